import type { Latency } from './latency.ts';
import type { UsualFailures } from './overload-signals.ts';
import type { Sample } from './sample.ts';

// What is left of the calls in flight after a cut. The first timeouts come late, when the service has a long queue to
// work off. Later ones mean that steering overshot a little. A quick rejection costs the service little.
const AFTER_FIRST_TIMEOUTS = 0.1;
const AFTER_MORE_TIMEOUTS = 0.4;
const AFTER_SHEDDING = 0.7;
// The share of its distance from the target latency that the limit makes up in a round trip. At 1 it would swing.
const GAIN = 0.5;
// Around the load at which the service sheds, each answer adds only this much, so few attempts are spent on finding it.
const CAUTIOUS_STEP = 0.1;
const NEAR_CAPACITY = { from: 0.5, to: 1.2 };
// Up to this share of that load, a rejection is not ours.
const WELL_UNDER_CAPACITY = 0.85;
// The usual load follows about a hundred answers.
const USUAL_LOAD_WEIGHT = 0.01;
// An answer that shows no queue adds at least this much.
const STEP_WITH_NO_QUEUE = 0.4;
// A limit that is more than this many times the calls in flight holds nobody back, and gets out of the way faster.
const UNUSED = 2;
// The limit makes room for hanging attempts up to this share of them.
const MOST_HUNG = 0.7;
// For this many timeouts after one, attempts that hang fill the permits, and their count says nothing of the load.
const HANGS_LINGER = 3;

/** Why the limit is where it is. */
type State =
  | { kind: 'open' }
  /** Attempts timed out, so the limit follows latency. */
  | { kind: 'queueing' }
  /** Attempts were rejected while `capacity` others were not. */
  | { kind: 'shedding'; capacity: number };

/**
 * How many calls may run at once: `max` until there is an overload signal, which cuts it, at most once a round trip.
 * Each answer then moves it, by up to 1, towards the target latency. It has no clock and no queue.
 */
export class ConcurrencyLimit {
  readonly #max: number;
  readonly #latency: Latency;
  readonly #usual: () => UsualFailures;
  #state: State = { kind: 'open' };
  #limit: number;
  /** Attempts up to this serial were sent before the last cut, and tell of the old limit. */
  #cutAfter = 0;
  #usualLoad = 0;
  #hangsUntil = -Infinity;

  constructor(max: number, latency: Latency, usual: () => UsualFailures) {
    this.#usual = usual;
    this.#limit = this.#max = max;
    this.#latency = latency;
  }

  get value(): number {
    return Math.floor(this.#limit);
  }

  get isLowered(): boolean {
    return this.#limit < this.#max;
  }

  /** Whether an attempt was sent since the last cut. */
  isCurrent({ serial }: Sample): boolean {
    return serial > this.#cutAfter;
  }

  /** Whether our own load is too light to make the service reject an attempt. */
  isLight(inFlight: number, hasBacklog: boolean): boolean {
    const state = this.#state;
    if (state.kind !== 'shedding' || !hasBacklog) return true;
    return inFlight <= Math.max(1, WELL_UNDER_CAPACITY * state.capacity);
  }

  /** What the limit would be if it grew by a factor. */
  times(factor: number): number {
    return Math.floor(Math.min(this.#max, this.#limit * factor));
  }

  grow(factor: number): void {
    this.#set(this.#limit * factor);
  }

  answer(sample: Sample): void {
    const state = this.#state;
    if (state.kind === 'open') this.#usualLoad += (sample.inFlight - this.#usualLoad) * USUAL_LOAD_WEIGHT;
    else if (this.isCurrent(sample)) this.#set(this.#limit + this.#step(sample));
    // The first cut came at the start of the rejections. Only now is it known how many attempts were let in.
    else if (state.kind === 'shedding' && state.capacity) this.#set(Math.min(this.#limit, state.capacity));
  }

  /** An attempt timed out, be that a signal or not. */
  noteTimeout({ now, took }: Sample): void {
    this.#hangsUntil = now + HANGS_LINGER * took;
    if (this.#state.kind === 'shedding') this.#set(this.#max);
  }

  cutForTimeouts(sample: Sample): void {
    const factor = this.#state.kind === 'queueing' ? AFTER_MORE_TIMEOUTS : AFTER_FIRST_TIMEOUTS;
    this.#cut(sample, factor, { kind: 'queueing' });
  }

  cutForShedding(sample: Sample): void {
    if (sample.outcome === 'shed' && sample.now < this.#hangsUntil) return;
    const state = { kind: 'shedding', capacity: sample.inFlight - 1 } as const;
    if (this.isCurrent(sample)) this.#cut(sample, AFTER_SHEDDING, state);
    else if (this.#state.kind === 'shedding') this.#state = state;
  }

  #cut({ inFlight, lastSerial }: Sample, factor: number, state: State): void {
    this.#state = state;
    this.#limit = Math.min(this.#limit, Math.max(this.#permitsForAnswer, Math.min(this.#limit, inFlight) * factor));
    this.#cutAfter = lastSerial;
  }

  /** What one answer adds to the limit. A step of 1 doubles it in a round trip. */
  #step(sample: Sample): number {
    const [state, limit] = [this.#state, this.#limit];
    if (state.kind === 'shedding' && isNear(limit, state.capacity)) return CAUTIOUS_STEP + this.#usual().shed;
    const step = state.kind === 'queueing' ? this.#stepToTarget(sample) : 1;
    if (step <= 0) return step;

    // A service that is its old self gets its old load back, once.
    if (this.#usualLoad > limit && this.#latency.isUsual(sample.took)) {
      const back = this.#usualLoad - limit;
      this.#usualLoad = 0;
      return step + back;
    }
    return sample.hasBacklog ? step : step * Math.max(1, limit / sample.inFlight / UNUSED);
  }

  #stepToTarget({ took, now }: Sample): number {
    const latency = this.#latency;
    const step = Math.min(1, GAIN * (latency.target / took - 1));
    // Holding back does nothing for a service that shows no queue, however slow it is.
    const showsNoQueue = latency.isUsual(took) || (now > this.#hangsUntil && latency.isBest(took));
    return showsNoQueue ? Math.max(step, STEP_WITH_NO_QUEUE) * this.#permitsForAnswer : step;
  }

  /** Attempts that hang hold their permits for long and are no load, so where they are common an answer takes several. */
  get #permitsForAnswer(): number {
    return 1 / (1 - Math.min(MOST_HUNG, this.#usual().hung)) ** 2;
  }

  #set(limit: number): void {
    this.#limit = Math.max(1, Math.min(this.#max, limit));
    if (!this.isLowered) this.#state = { kind: 'open' };
  }
}

const isNear = (limit: number, capacity: number) =>
  limit > NEAR_CAPACITY.from * capacity && limit < NEAR_CAPACITY.to * capacity;
