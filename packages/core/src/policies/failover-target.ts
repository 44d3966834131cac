import type { Rule } from '../engine/chain.ts';

// After this many failed calls in a row a target goes last. That costs little, since the targets are equal.
const FAILURES_TO_DEMOTE = 3;
// It gets a trial call this often, as a breaker's service does by default.
const TIME_BETWEEN_TRIALS = 30_000;

/** How a target is called. */
export interface Route {
  readonly rules: readonly Rule[];
  /** Whether a call would now be held back for the target's sake. */
  isBackedUp?(): boolean;
}

/** One target of a `failover`, and what its latest calls have shown. Times are in milliseconds, on the clock. */
export class FailoverTarget<Value> {
  #failures = 0;
  #demotedUntil = -Infinity;

  constructor(
    readonly value: Value,
    readonly route: Route,
  ) {}

  /** Whether it keeps its place in the order. */
  isPreferred(now: number): boolean {
    return now >= this.#demotedUntil && !this.route.isBackedUp?.();
  }

  /** A call to one that keeps failing is its trial, and others need not wait for it too. */
  noteTried(now: number): void {
    if (this.#failures >= FAILURES_TO_DEMOTE) this.#demote(now);
  }

  noteAnswered(): void {
    this.#failures = 0;
    this.#demotedUntil = -Infinity;
  }

  noteFailed(now: number): void {
    if (++this.#failures >= FAILURES_TO_DEMOTE) this.#demote(now);
  }

  #demote(now: number): void {
    this.#demotedUntil = now + TIME_BETWEEN_TRIALS;
  }
}
