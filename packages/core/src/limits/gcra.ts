// Sums of fractions of a millisecond do not come out even.
export const ROUNDING = 1e-3;
// Timers fire late, and at most once a millisecond. Waiters make up for this much, and for no longer stall.
const CATCH_UP = 4;
// Paying that back more often than this would cost too much of the rate.
const SHORTEST_SPAN = 100;

/** When a rate limit's next turn is due. It has no clock and no queue. All times are in milliseconds. */
export class Gcra {
  /** The time between two turns. */
  readonly spacing: number;
  readonly #span: number;
  /** How far ahead of the even pace a burst may run. */
  readonly #lead: number;
  /** When the next turn would be due if there were no burst. */
  #dueAt = -Infinity;
  #pausedUntil = -Infinity;
  /** Time that waiters made up for, and when it must be paid back. */
  #madeUp = 0;
  #payAt = Infinity;

  constructor(limit: number, per: number, burst: number) {
    this.spacing = per / limit;
    this.#span = Math.max(per, SHORTEST_SPAN);
    this.#lead = (burst - 1) * this.spacing;
  }

  /** The time until the next turn. It is below 0 while a burst is saved up. */
  untilTurn(now: number): number {
    if (now >= this.#payAt) {
      this.#dueAt += this.#madeUp;
      this.#madeUp = 0;
      this.#payAt = Infinity;
    }
    return Math.max(0, this.#dueAt - now) - this.#lead;
  }

  /** Takes turns, or gives them back. That shortens no pause. */
  take(turns: number, now: number): void {
    this.#dueAt = Math.max(Math.max(this.#dueAt, now) + turns * this.spacing, this.#pausedUntil + this.#lead);
  }

  /** Takes turns for a call that waited, and whose timer may have been late. */
  takeLate(turns: number, now: number): void {
    const late = Math.min(CATCH_UP, now - this.#dueAt + this.#lead);
    // Turns that start late bunch up with those after them. Paid back within one `per`, that overfills no such span.
    if (late >= this.spacing) {
      this.#madeUp = Math.max(this.#madeUp, late);
      this.#payAt = Math.min(this.#payAt, now + this.#span - CATCH_UP);
    }
    this.take(turns, now - CATCH_UP);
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
