// A streak that chance would give less often than this is a signal. A false one costs little.
const BY_CHANCE = 0.002;
// Failures are taken to be at least this common, so that one alone is never a signal, and at most that common, so that
// about 60 in a row always are.
const LOWEST_RATE = 0.02;
const HIGHEST_RATE = 0.9;
// The usual rate follows about this many outcomes. It starts as if it had seen a few answers.
const MEMORY = 50;
const SEEN_AT_FIRST = 2;
// Failures come back sooner than answers. So a gap in their serials breaks a streak, unless they are this share
// of all that was sent with them: over a network they do not come back in order.
const NEARLY_ALL = 0.75;

/**
 * Tells a service that has begun to fail from one that always fails some share of its attempts, as when one replica or
 * endpoint is broken. That usual rate is learnt from the streaks that ended short, so no outage can inflate it.
 */
export class FailureStreak {
  /** The failures that count, since the last answer. */
  length = 0;
  /** When the first of them was sent. */
  since = 0;
  /** The share of attempts that fail when nothing is amiss. */
  usualRate = 0;
  #seen = SEEN_AT_FIRST;
  /** All failures since the last answer, and the first and last serial among them. */
  #failures = 0;
  #first = Infinity;
  #last = 0;
  /** Those that count, since the last gap in their serials. */
  #tail = 0;

  /** How often chance alone would give this streak. */
  get chance(): number {
    const isUnbroken = this.#failures >= NEARLY_ALL * (this.#last - this.#first + 1);
    return Math.min(HIGHEST_RATE, Math.max(LOWEST_RATE, this.usualRate)) ** (isUnbroken ? this.length : this.#tail);
  }

  /** Whether the streak is too long to be chance. */
  get isSignal(): boolean {
    return this.chance < BY_CHANCE;
  }

  /** Whether it began with an attempt that was sent after this one. */
  beganAfter(serial: number): boolean {
    return this.#failures > 0 && this.#first > serial;
  }

  fail(serial: number, sentAt: number, counts: boolean): void {
    if (!this.#failures++) this.since = sentAt;
    this.#first = Math.min(this.#first, serial);
    if (serial > this.#last + 1) this.#tail = 0;
    this.#last = Math.max(this.#last, serial);
    if (!counts) return;
    this.length++;
    if (serial === this.#last) this.#tail++;
  }

  /** Notes a failure that is known to be one of the usual ones. */
  failAsUsual(): void {
    this.#learn(1);
  }

  /** Ends the streak. Unless it `isTypical`, our own load may have caused it, and it teaches nothing. */
  answer(isTypical: boolean): void {
    if (isTypical && !this.isSignal) this.#learn(this.length ? 1 : 0);
    this.length = this.#failures = this.#last = this.#tail = 0;
    this.#first = Infinity;
  }

  #learn(failed: 0 | 1): void {
    if (this.#seen < MEMORY) this.#seen++;
    this.usualRate += (failed - this.usualRate) / this.#seen;
  }
}
