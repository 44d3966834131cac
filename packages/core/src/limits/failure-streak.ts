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

/** A run of failures. */
interface Run {
  /** All of them, those that count towards a signal, and those that our own load cannot have caused. */
  all: number;
  counted: number;
  typical: number;
  /** The lowest serial among them. */
  first: number;
}

const emptyRun = (): Run => ({ all: 0, counted: 0, typical: 0, first: Infinity });

/**
 * Tells a service that has begun to fail from one that always fails some share of its attempts, as when one replica or
 * endpoint is broken. That usual rate is learnt from the failures that were no signal, so no outage can inflate it.
 */
export class FailureStreak {
  /** When the first failure since the last answer was sent. */
  since = 0;
  /** The share of attempts that fail when nothing is amiss. */
  usualRate = 0;
  #seen = SEEN_AT_FIRST;
  /** The failures since the last answer, and those since the last gap in their serials. */
  #whole = emptyRun();
  #tail = emptyRun();
  #last = 0;

  /** The failures in a row that count. */
  get length(): number {
    return this.#unbroken.counted;
  }

  /** How often chance alone would give this streak. */
  get chance(): number {
    return Math.min(HIGHEST_RATE, Math.max(LOWEST_RATE, this.usualRate)) ** this.length;
  }

  /** Whether the streak is too long to be chance. */
  get isSignal(): boolean {
    return this.length > 0 && this.chance < BY_CHANCE;
  }

  /** Whether it began with an attempt that was sent after this one. */
  beganAfter(serial: number): boolean {
    return this.#whole.all > 0 && this.#whole.first > serial;
  }

  /** Unless a failure `isTypical`, our own load may have caused it, and it teaches nothing. */
  fail(serial: number, sentAt: number, counts: boolean, isTypical = true): void {
    if (!this.#whole.all) this.since = sentAt;
    if (serial > this.#last + 1) this.#tail = emptyRun();
    for (const run of serial >= this.#last ? [this.#whole, this.#tail] : [this.#whole]) {
      run.all++;
      run.counted += Number(counts);
      run.typical += Number(counts && isTypical);
      run.first = Math.min(run.first, serial);
    }
    this.#last = Math.max(this.#last, serial);
  }

  /** Notes a failure that is known to be one of the usual ones. */
  failAsUsual(): void {
    this.#learn(1);
  }

  /** Ends the streak. */
  answer(isTypical = true): void {
    if (this.#whole.all) {
      const byChance = this.#whole.typical - (this.isSignal ? this.#unbroken.typical : 0);
      for (let failure = 0; failure < byChance; failure++) this.#learn(1);
      this.#whole = emptyRun();
      this.#tail = emptyRun();
      this.#last = 0;
    }
    if (isTypical) this.#learn(0);
  }

  get #unbroken(): Run {
    const { all, first } = this.#whole;
    return all >= NEARLY_ALL * (this.#last - first + 1) ? this.#whole : this.#tail;
  }

  #learn(failed: 0 | 1): void {
    if (this.#seen < MEMORY) this.#seen++;
    this.usualRate += (failed - this.usualRate) / this.#seen;
  }
}
