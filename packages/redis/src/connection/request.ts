import type { Command } from './script.ts';

/** Gives back what a failed command took, if it has run after all. It gets the reply, or nothing if that was lost. */
export type Undo = (reply: string[] | undefined) => Promise<unknown> | undefined;

/** Whether a command skips a silent node, is tried once, or is sent again until it has run. */
export type Mode = 'ifHealthy' | 'once' | 'withRetry';

/** One try of a command. A retry is a new request, since the client may yet settle the old one. */
export interface Request {
  /**
   * - `queued`: in one of its node's queues.
   * - `sent`: with the client, and its caller waits.
   * - `unattended`: with the client, and nobody waits, since it has timed out or is a retry.
   * - `ended`: settled by the client, given up as lost, or timed out before it was sent.
   */
  state: 'queued' | 'sent' | 'unattended' | 'ended';
  readonly command: Command;
  readonly mode: Mode;
  /** The tries before this one. */
  readonly earlierTries: number;
  /** A retry has none. */
  readonly caller?: { resolve(reply: string[]): void; reject(error: unknown): void; undo: Undo | undefined };
}
