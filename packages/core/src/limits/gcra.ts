// Sums of fractions of a millisecond do not come out even.
export const ROUNDING = 1e-3;
// Timers fire late, and at most once a millisecond. Waiters make up for this much, and for no longer stall.
const CATCH_UP = 4;
// Paying that back more often than this would cost too much of the rate.
const SHORTEST_SPAN = 100;
// A burst of over thirty years' tokens is as good as endless, and sums with it are still exact to well under `ROUNDING`.
const LONGEST_LEAD = 2 ** 40;

/**
 * The generic cell rate algorithm: a token bucket, kept as the time when the next token is due. It has no clock and no
 * queue. All times are in milliseconds.
 *
 * @example
 * const gcra = new Gcra(10, 1000, 1);
 * if (gcra.untilNext(getClock().now()) <= 0) gcra.take(1, getClock().now());
 */
export class Gcra {
  /** The time between two tokens. */
  readonly spacing: number;
  readonly #span: number;
  /** How far ahead of the even spacing a burst may run. */
  readonly #lead: number;
  /** When the next token would be due if there were no burst. */
  #dueAt = -Infinity;
  #pausedUntil = -Infinity;
  /** Time that waiters made up for, and when it must be paid back. */
  #madeUp = 0;
  #payAt = Infinity;

  constructor(limit: number, per: number, burst: number) {
    this.spacing = per / limit;
    this.#span = Math.max(per, SHORTEST_SPAN);
    this.#lead = Math.min((burst - 1) * this.spacing, LONGEST_LEAD);
  }

  /** The time until the next token. It is below 0 while a burst is saved up. */
  untilNext(now: number): number {
    if (now >= this.#payAt) {
      this.#dueAt += this.#madeUp;
      this.#madeUp = 0;
      this.#payAt = Infinity;
    }
    return Math.max(0, this.#dueAt - now) - this.#lead;
  }

  /** Takes tokens, or gives them back. That shortens no pause. */
  take(tokens: number, now: number): void {
    this.#dueAt = Math.max(Math.max(this.#dueAt, now) + tokens * this.spacing, this.#pausedUntil + this.#lead);
  }

  /** Takes tokens for a call that waited, and whose timer may have been late. */
  takeLate(tokens: number, now: number): void {
    const late = Math.min(CATCH_UP, now - this.#dueAt + this.#lead);
    // Calls that start late bunch up with those after them. Paid back within one `per`, that overfills no such span.
    if (late >= this.spacing) {
      this.#madeUp = Math.max(this.#madeUp, late);
      this.#payAt = Math.min(this.#payAt, now + this.#span - CATCH_UP);
    }
    this.take(tokens, now - CATCH_UP);
  }

  /** No burst follows a pause. */
  pause(until: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, until);
    this.#dueAt = Math.max(this.#dueAt, until + this.#lead);
  }

  /** Whether it is as good as new. */
  isAtRest(now: number): boolean {
    return this.#dueAt + this.#madeUp < now + ROUNDING;
  }
}
