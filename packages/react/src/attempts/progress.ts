/**
 * What the hooks add to TanStack's results.
 *
 * @example
 * const label = ({ attempt, nextRetryAt }: RetryState) => (nextRetryAt ? `Try ${attempt} failed` : 'Loading');
 */
export interface RetryState {
  /** The running or last attempt, from 1. It is 0 before any. */
  readonly attempt: number;
  /** When the current wait ends, in milliseconds since the Unix epoch, or `undefined` outside a wait. */
  readonly nextRetryAt: number | undefined;
  /** Ends the current wait of this query or mutation alone. Outside a wait it does nothing. */
  readonly retryNow: () => void;
}

/** How far one fetch, one page or one `mutate` has come. Each change is a new object. */
export interface Progress extends RetryState {
  /** The failures that led to a retry. TanStack counts the last one itself. */
  readonly failureCount: number;
  readonly failureReason: unknown;
  /** Whether an attempt is due, but waits for the network. */
  readonly isPaused: boolean;
  /** Whether an attempt is due, and only a policy such as `rateLimit` still holds it back. */
  readonly isQueued: boolean;
  /** For the client, when it lets its paused work go on. */
  readonly resume: () => void;
}

export const NOT_WAITING = { nextRetryAt: undefined, retryNow: () => {} };

export const NOT_STARTED: Progress = {
  attempt: 0,
  failureCount: 0,
  failureReason: null,
  isPaused: false,
  isQueued: false,
  resume: () => {},
  ...NOT_WAITING,
};
