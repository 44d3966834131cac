import type { Clock } from '../time/clock.ts';

// After a wait that the server named, those who waited start one by one: over a quarter of it, and at most a second.
const SPREAD_SHARE = 0.25;
const LONGEST_SPREAD = 1000;

/** Nothing is sent before `until`. After that, those who waited go one by one. */
type State =
  | { kind: 'none' }
  /** The server said how long to wait. All should have gone by `slowUntil`. */
  | { kind: 'named'; until: number; slowUntil: number }
  /** It did not, so probes go out this far apart, until one is no longer rejected. */
  | { kind: 'backoff'; until: number; spacing: number };

/** One pause for all callers, and the slow start after it. All times are in milliseconds, on the clock. */
export class Pause {
  #state: State = { kind: 'none' };
  #nextAt = -Infinity;

  /** When it ends. */
  get until(): number {
    return this.#state.kind === 'none' ? -Infinity : this.#state.until;
  }

  /** The same, if the server named that time. Any other pause may end sooner. */
  get namedUntil(): number {
    return this.#state.kind === 'named' ? this.#state.until : -Infinity;
  }

  /** Obeys a `Retry-After`. A later one does not shorten it. */
  obey(now: number, wait: number): void {
    const until = now + wait;
    if (until <= this.namedUntil) return;
    this.#begin({ kind: 'named', until, slowUntil: until + Math.min(SPREAD_SHARE * wait, LONGEST_SPREAD) });
  }

  /** Pauses for `wait`, and then probes. */
  backOff(now: number, wait: number, spacing: number): void {
    if (now < this.until) return;
    this.#begin({ kind: 'backoff', until: now + wait, spacing });
  }

  /** Ends a pause that the server did not name, and the probing after it. */
  endBackoff(): void {
    if (this.#state.kind === 'backoff') this.#begin({ kind: 'none' });
  }

  /** Lets one of `waiting` calls start and returns 0, or returns the time until it may. */
  pass(waiting: number, clock: Clock): number {
    const state = this.#state;
    if (state.kind === 'none') return 0;
    const now = clock.now();
    if (now < this.#nextAt) return this.#nextAt - now;
    if (state.kind === 'backoff') this.#nextAt = now + state.spacing;
    else if (now >= state.slowUntil) this.#begin({ kind: 'none' });
    // At random, so that processes which were told the same time do not move in step either.
    else this.#nextAt += ((state.slowUntil - this.#nextAt) / waiting) * (0.5 + clock.random());
    return 0;
  }

  #begin(state: State): void {
    this.#state = state;
    this.#nextAt = this.until;
  }
}
