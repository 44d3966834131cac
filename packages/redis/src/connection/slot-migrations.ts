import { getClock } from '@retry/core';
import { sleep } from '@retry/core/kit';
import { isSlotMoving } from './error-replies.ts';
import type { Node } from './node.ts';
import type { Mode, Undo } from './request.ts';
import { type Command, script } from './script.ts';

// A slot with few keys moves in about this long.
const POLL_INTERVAL = 20;

const probe = script('return {}', { needsWholeSlot: true, whenFull: true, isUrgent: true });

interface Held {
  arrival: number;
  deadline: number;
  send(): void;
}

interface Host {
  readonly timeoutMs: number;
  readonly isClosed: boolean;
}

/** The start of a key up to the end of its hash tag, which the keys of one memo shard or rate limit share. */
const groupOf = (key: string) => key.slice(0, key.indexOf('}') + 1) || key;

/**
 * Holds commands back while a cluster moves their slot, and then sends them in their order. One that has waited for
 * the timeout gets a last try.
 */
export class SlotMigrations {
  private readonly held = new Map<string, Held[]>();
  private readonly polls = new Set<Promise<void>>();
  private arrivals = 0;

  constructor(
    private readonly host: Host,
    private readonly nodeOf: (command: Command) => Node,
  ) {}

  /** Resolves when the commands that are held now have been sent. */
  get busy(): Promise<unknown> {
    return Promise.all(this.polls);
  }

  send(command: Command, mode: Mode, undo?: Undo): Promise<string[]> {
    return new Promise((resolve, reject) => {
      const onError = (error: unknown) => {
        if (!isSlotMoving(error)) return reject(error);
        if (this.mayWait(request)) return this.hold(command.key, request);
        if (mode === 'withRetry') this.nodeOf(command).sendInBackground(command);
        reject(error);
      };
      const request: Held = {
        arrival: this.arrivals++,
        deadline: getClock().now() + this.host.timeoutMs,
        send: () => void this.nodeOf(command).send(command, mode, undo).then(resolve, onError),
      };
      if (this.held.has(groupOf(command.key))) this.hold(command.key, request);
      else request.send();
    });
  }

  private mayWait({ deadline }: Held): boolean {
    return !this.host.isClosed && getClock().now() < deadline;
  }

  private hold(key: string, request: Held): void {
    const held = this.held.get(groupOf(key));
    if (held) return void held.push(request);
    const poll = this.poll(key, [request]).finally(() => this.polls.delete(poll));
    this.polls.add(poll);
  }

  private async poll(key: string, held: Held[]): Promise<void> {
    this.held.set(groupOf(key), held);
    while (held.length) {
      await sleep(POLL_INTERVAL);
      const isMoving = await this.isMoving(key);
      // Those that were on their way when the move began have come back late.
      held.sort((a, b) => a.arrival - b.arrival);
      const firstToStay = isMoving ? held.findIndex((request) => this.mayWait(request)) : -1;
      for (const request of held.splice(0, firstToStay < 0 ? held.length : firstToStay)) request.send();
    }
    this.held.delete(groupOf(key));
  }

  /** A key without a hash tag has no neighbour to probe with, so its commands find out for themselves. */
  private async isMoving(key: string): Promise<boolean> {
    if (!key.includes('}')) return false;
    const command = probe([key]);
    const answer = this.nodeOf(command).send(command, 'once');
    return answer.then(() => false, isSlotMoving);
  }
}
