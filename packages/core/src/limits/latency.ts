// The weight of each answer in the recent latency: a handful of them are enough to see a queue build.
const RECENT_WEIGHT = 0.2;
// The usual latency drops with the recent one, but rises this slowly, so that a queue does not pass for usual.
const USUAL_RISE = 0.002;
// Under overload, latency is steered to this share of the timeout. That keeps the service busy, with room for spread.
const TARGET_SHARE = 0.45;
// A service that is slower than that even with no queue may rise to this much of its best.
const ABOVE_BEST = 1.2;
// An answer within this many times the usual latency, or the best, shows no queue.
const AS_USUAL = 1.3;
const AS_BEST = 1.15;
// Most answers come within this many times the average.
const SPREAD = 2;

/** What is known of how long a service takes. All times are in milliseconds, and 0 while unknown. */
export class Latency {
  /** The average of the latest answers. */
  recent = 0;
  /** That of the service with no queue. */
  usual = 0;
  /** The time after which attempts are lost: to a timeout, or to callers who left. */
  lostAfter = 0;
  /** The lowest that `recent` has been since the last overload. */
  #best = Infinity;

  /** The latency to steer to. */
  get target(): number {
    const { lostAfter } = this;
    if (!lostAfter) return Infinity;
    return Math.max(TARGET_SHARE * lostAfter, Math.min(ABOVE_BEST * this.#best, (this.#best + lostAfter) / 2));
  }

  /** The time that an attempt should have left when it is sent, or `Infinity` if nothing is known. */
  get needed(): number {
    return Math.min(this.lostAfter || Infinity, SPREAD * this.recent || Infinity);
  }

  /** Whether an answer came as soon as the service's did before any trouble. */
  isUsual(took: number): boolean {
    return took < AS_USUAL * this.usual;
  }

  /** Whether it came as soon as any has since the overload. */
  isBest(took: number): boolean {
    return took < AS_BEST * this.#best;
  }

  /** While `isSteered`, latency is our own doing, and cannot become the usual. */
  answer(took: number, isSteered: boolean): void {
    this.recent += (took - this.recent) * (this.recent ? RECENT_WEIGHT : 1);
    const risen = isSteered ? this.usual : this.usual + (this.recent - this.usual) * USUAL_RISE;
    this.usual = this.usual ? Math.min(this.recent, risen) : this.recent;
    this.#best = Math.min(this.#best, this.recent);
    if (this.lostAfter) this.lostAfter = Math.max(this.lostAfter, took);
  }

  /** Attempts are being lost after this long. What was measured before tells of another load. */
  overload(took: number, isSteered: boolean): void {
    this.lostAfter = isSteered ? Math.max(this.lostAfter, took) : took;
    this.recent = 0;
    this.#best = Infinity;
  }
}
