// Latency is slow from this many times the usual, and this many milliseconds more.
const SLOW = { factor: 1.5, margin: 60 };
// It takes this many cohorts in a row to show a new level of latency, or a trend.
const RUN = 3;
// The usual load is that of about this many milliseconds. With less of a past than `least`, any load is a surge.
const MEMORY = { usual: 10_000, least: 1000 };
// In good times the usual latency moves this share of the way to the present one, so that one lucky spell wears off.
const DRIFT = 0.03;
// A slowdown that has lasted this many of its latencies is no queue, which would have grown faster.
const SETTLED_AFTER = 20;
// Work that has become slower steps to a new latency. A queue goes on, to this many times its first.
const RISE = 1.25;
const SURGE = 1.1;
// A count shows something when it is this many standard deviations from what chance gives.
const BEYOND_CHANCE = 2;

interface Traffic {
  since: number;
  starts: number;
  answers: number;
  /** The latency that first looked worse than usual. */
  firstLatency?: number;
}

const exceeds = (count: number, expected: number) => count > expected + BEYOND_CHANCE * Math.sqrt(expected);

/**
 * Knows the usual latency and load, and says when a slowdown looks like a full pool. A dependency that has merely become
 * slow, under the same load and for clients who can wait, does not.
 */
export class Slowdown {
  #usualLatency = Infinity;
  /** The usual latency, but for what `accept` has added. */
  #bestLatency = Infinity;
  /** The latencies of the last cohorts, oldest first. */
  #recent: number[] = [];
  /** Requests in good times, and the milliseconds of those. Both fade. */
  readonly #usualLoad = { starts: 0, ms: 0 };
  /** What has happened since latency was last seen to be good. */
  #traffic: Traffic | undefined;

  get latency(): number {
    return this.#recent.at(-1) ?? 0;
  }

  /** The latency above which requests are taken to be queueing. */
  get threshold(): number {
    return SLOW.factor * this.#usualLatency + SLOW.margin;
  }

  start(now: number): void {
    this.#traffic ??= { since: now, starts: 0, answers: 0 };
    this.#traffic.starts++;
  }

  answer(): void {
    if (this.#traffic) this.#traffic.answers++;
  }

  record(latency: number): void {
    this.#recent = [...this.#recent.slice(1 - RUN), latency];
    this.#usualLatency = Math.min(this.#usualLatency, Math.max(...this.#recent));
    this.#bestLatency = Math.min(this.#bestLatency, this.#usualLatency);
  }

  /** Takes the present latency for the work's own. */
  accept(): void {
    this.#usualLatency = Math.max(this.#usualLatency, this.latency);
  }

  /** A cut has helped, so some of what was accepted may have been a queue after all. */
  doubt(share: number): void {
    this.#usualLatency = Math.max(this.#bestLatency, share * this.#usualLatency);
  }

  /** Whether a surge is filling a pool. Ask after each cohort that ran without a limit. */
  isSurge(floor: number, now: number): boolean {
    const traffic = this.#traffic;
    if (!traffic) return false;
    const { starts, answers, since } = traffic;
    const load = this.#usualLoad;
    const isGood = this.latency <= (this.#usualLatency + this.threshold) / 2;
    if (isGood || now - since > SETTLED_AFTER * this.latency) {
      this.#usualLatency += DRIFT * (Math.max(...this.#recent) - this.#usualLatency);
      this.#bestLatency += DRIFT * (this.#usualLatency - this.#bestLatency);
      const kept = Math.exp((since - now) / MEMORY.usual);
      load.starts = kept * load.starts + starts;
      load.ms = kept * load.ms + now - since;
      this.#traffic = { since: now, starts: 0, answers: 0 };
      return false;
    }
    const isMoreThanUsual = load.ms < MEMORY.least || exceeds(starts, (SURGE * (now - since) * load.starts) / load.ms);
    traffic.firstLatency ??= this.latency;
    const isRising = floor > RISE * traffic.firstLatency && this.latency === Math.max(...this.#recent);
    return isRising && isMoreThanUsual && exceeds(starts, answers);
  }

  /** Forgets the traffic under a limit, which says nothing of the load. */
  restart(): void {
    this.#traffic = undefined;
  }
}
