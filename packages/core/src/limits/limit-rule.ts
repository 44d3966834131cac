/** How one attempt went. Times are in milliseconds. */
export interface Sample {
  /** `refused` and `timedOut` are signs of overload. `failed` is any other error. */
  outcome: 'succeeded' | 'failed' | 'refused' | 'timedOut';
  took: number;
  now: number;
  /** The attempts in flight, this one included. */
  running: number;
}

/** Moves an average by a share of its distance to `value`. The first value is taken whole. */
const blend = (average: number, value: number, share: number) => average + (value - average) * (average ? share : 1);

/** How many calls may run at once, from how attempts went. It has no clock and no queue. */
export class LimitRule {
  limit: number;
  /** The limit cannot go below 1, so a service that times out even then gets a rest. */
  restUntil = -Infinity;
  /** The time after which attempts time out, or 0 while that is unknown. */
  timeout = 0;
  /** The latency of successes since the last cut, and its lowest. */
  latency = 0;
  #best = Infinity;
  #strain = 0;
  /** How many timeouts the successes so far can excuse, and when the latest of those began. */
  #credit = 0;
  #answeredFrom = -Infinity;
  #cutAt = -Infinity;
  /** The calls at once with which timeouts last came back. */
  #edge = 0;
  readonly #usual = { latency: 0, running: 0 };
  readonly #max: number;

  constructor(max: number) {
    this.limit = this.#max = max;
  }

  record(sample: Sample): void {
    if (sample.outcome === 'timedOut' || sample.outcome === 'refused') this.#cutIfStrained(sample);
    else this.#recover(sample);
  }

  #recover(sample: Sample): void {
    const { outcome, took, now, running } = sample;
    this.#strain = Math.max(0, this.#strain - 0.6);
    if (took > this.timeout) this.timeout = 0;
    // An attempt from before a cut tells of the old limit.
    if (now - took < this.#cutAt) return;
    if (outcome === 'succeeded') this.latency = blend(this.latency, took, 0.2);
    if (this.limit < this.#max) this.limit = Math.max(1, Math.min(this.#max, this.limit + this.#step(sample)));
    else if (outcome === 'succeeded') {
      if (!this.#strain) this.#credit = Math.min(10, this.#credit + 0.6);
      this.#answeredFrom = now - took;
      this.#usual.latency = blend(this.#usual.latency, took, 0.01);
      // From 0, so that a few answers vouch for little.
      this.#usual.running += (running - this.#usual.running) * 0.01;
    }
  }

  /** Cuts on a run of signs, never on one, and at most once a round trip. A refusal costs little, and weighs less. */
  #cutIfStrained({ outcome, took, now, running }: Sample): void {
    const timedOut = outcome === 'timedOut';
    if (timedOut) this.timeout = Math.max(this.timeout, took);
    if (now - took < this.#cutAt + (timedOut ? 0 : this.latency)) return;
    // An attempt that much later ones have overtaken was stuck by itself, and in no queue.
    if (timedOut && this.#credit >= 1 && this.#answeredFrom > now - took / 2) return void this.#credit--;
    this.#strain += timedOut ? 1 : 0.35;
    if (this.#strain < 2 + (running - 1) / 10) return;
    const used = Math.min(this.limit, running);
    const isRelapse = timedOut && this.#best < Infinity;
    if (isRelapse) this.#edge = used;
    if (timedOut && this.limit < 2) this.restUntil = now + took / 2;
    this.limit = Math.max(1, used * (isRelapse ? 0.5 : timedOut ? 0.35 : 0.7));
    [this.#cutAt, this.#strain, this.#best] = [now, 1, Infinity];
    if (timedOut) this.latency = 0;
  }

  /** What one answer adds to the limit. A step of 1 doubles it in a round trip. */
  #step({ outcome, took, running }: Sample): number {
    const { limit } = this;
    const [timeout, usual] = [this.timeout || Infinity, this.#usual];
    const seen = outcome === 'succeeded' ? took : Math.max(took, this.latency);
    this.#best = Math.min(this.#best, this.latency || Infinity);
    // Latency may rise to well short of the timeout, or a little above the best if the service is always that slow.
    const target = Math.max(0.7 * timeout, Math.min(1.2 * this.#best, (this.#best + timeout) / 2));
    const room = 0.4 * (target / seen - 1);
    if (room <= 0) return room;
    // A service that is its old self gets its old load back at once, but one such try only.
    if (outcome === 'succeeded' && took < 1.15 * usual.latency && usual.latency < 0.7 * timeout) {
      const back = 1.15 * usual.running - limit;
      usual.running = 0;
      if (back > 1) return back;
    }
    // A limit that holds nobody back goes quickly out of the way.
    if (limit > 2 * running) return limit / running / 2;
    if (limit > this.#edge / 2 && limit < 1.1 * this.#edge) return Math.min(room, 0.05);
    return Math.min(1, Math.max(room, seen < 1.15 * this.#best ? 0.5 : 0));
  }
}
