import type { Clock } from '../time/clock.ts';

// Those who were held start one by one over a quarter of the wait, and over at most this long.
const LONGEST_SPREAD = 1000;

/** A wait that the server named for all callers, and their way back afterwards. All times are in milliseconds. */
export class Hold {
  until = -Infinity;
  #spreadUntil = -Infinity;
  #nextAt = -Infinity;

  extend(now: number, wait: number): void {
    if (now + wait <= this.until) return;
    this.until = this.#nextAt = now + wait;
    this.#spreadUntil = this.until + Math.min(wait / 4, LONGEST_SPREAD);
  }

  /** What is left of the wait. A limit that was never held reads no clock for it. */
  left(clock: Clock): number {
    return this.until > -Infinity ? Math.max(0, this.until - clock.now()) : 0;
  }

  /** Lets one of `waiting` calls start and returns 0, or returns the time until it may. */
  pass(waiting: number, clock: Clock): number {
    const now = clock.now();
    if (now < this.#nextAt) return this.#nextAt - now;
    // At random, so that processes which were told the same time do not move in step either.
    if (now < this.#spreadUntil)
      this.#nextAt += ((this.#spreadUntil - this.#nextAt) / waiting) * (0.5 + clock.random());
    return 0;
  }
}
