import { pauseFor, type Timeouts } from './backoff.ts';
import { ConcurrencyLimit } from './concurrency-limit.ts';
import { Latency } from './latency.ts';
import { OverloadSignals, type Signal } from './overload-signals.ts';
import { Pause } from './pause.ts';
import type { Sample } from './sample.ts';

// A caller who leaves has given the service its time after this many usual latencies. Where the usual latency may
// itself be a queue's, this share of the timeout is enough.
const LONG_AFTER_USUAL = 2.5;
const LONG_SHARE_OF_TIMEOUT = 0.25;
// The limit cannot go below 1, so a service that times out even then gets a rest of this share of the timeout.
const REST = 0.5;
// If nothing is answered for this many timeouts, the limit may be the cause: calls that hold the permits can be waiting
// for calls in the queue. Newcomers then pass it for a share of a timeout, and an answer to one of them lifts it.
const FUTILE_AFTER = 8;
const TRIAL = 0.5;
// A probe's rejection should be back before the next probe goes: they are this many round trips apart, or 1 ms.
const PROBE_SPACING = 2;
// A quiet client gets few answers to raise its limit with. So each idle period doubles it, and ten undo the cut.
const SHORTEST_IDLE_PERIOD = 1000;
const IDLE_PERIODS_TO_FORGET = 10;

/**
 * Decides from how attempts went how many may run at once, and when none may. It has no timer and no queue.
 * With `timeouts`, which only a policy that retries gives, it also pauses where the server names no wait.
 */
export class CongestionControl {
  readonly latency = new Latency();
  readonly limit: ConcurrencyLimit;
  readonly pause = new Pause();
  /** Whether pausing has been given up, and nothing was answered since. */
  hasWaitedInVain = false;
  readonly #signals = new OverloadSignals();
  readonly #timeouts: Timeouts | undefined;
  #hasAnswered = false;
  #trial = { from: 0, until: -Infinity };
  /** When the first timeout since the last answer or trial came. */
  #futileSince: number | undefined;

  constructor(max: number, timeouts: Timeouts | undefined) {
    this.limit = new ConcurrencyLimit(max, this.latency, () => this.#signals.usual);
    this.#timeouts = timeouts;
  }

  /** Whether a newcomer may pass the limit and the queue. */
  isOnTrial(now: number): boolean {
    return now < this.#trial.until;
  }

  /** Whether nothing may be sent now. */
  isPaused(now: number): boolean {
    return now < (this.isOnTrial(now) ? this.pause.namedUntil : this.pause.until);
  }

  /** The factor by which the limit grows in an idle time. */
  growthIn(idleTime: number): number {
    const { lostAfter, recent } = this.latency;
    const periods = Math.floor(idleTime / Math.max(SHORTEST_IDLE_PERIOD, lostAfter, recent));
    return periods < IDLE_PERIODS_TO_FORGET ? 2 ** periods : Infinity;
  }

  /** `namedWait` is what a 429 asked for. */
  record(sample: Sample, namedWait?: number): void {
    const { outcome } = sample;
    if (namedWait) this.pause.obey(sample.now, namedWait);
    switch (outcome) {
      case 'answered':
        this.#answer(sample);
        break;
      case 'timedOut':
        this.#timeout(sample);
        break;
      case 'abandoned':
        if (this.#wasPatient(sample)) this.#timeout(sample);
        break;
      case 'failed':
        this.pause.endBackoff();
        break;
      default:
        this.#rejection(outcome, sample);
    }
  }

  #answer(sample: Sample): void {
    const { limit } = this;
    this.#hasAnswered = true;
    this.hasWaitedInVain = false;
    this.#futileSince = undefined;
    if (sample.sentAt >= this.#trial.from && this.isOnTrial(sample.sentAt)) limit.grow(Infinity);
    this.#signals.answer(sample);
    if (!this.#signals.isShut) this.pause.endBackoff();
    if (limit.isCurrent(sample)) this.latency.answer(sample.took, limit.isLowered);
    limit.answer(sample);
  }

  /** One who leaves early says nothing of the service. */
  #wasPatient({ took }: Sample): boolean {
    const { usual } = this.latency;
    const enough = LONG_SHARE_OF_TIMEOUT * (this.#timeouts?.timeout ?? Infinity);
    return took > usual && took > Math.min(LONG_AFTER_USUAL * usual || Infinity, enough);
  }

  #timeout(sample: Sample): void {
    const { limit } = this;
    if (sample.outcome === 'timedOut') this.latency.lostAfter ||= sample.took;
    limit.noteTimeout(sample);
    this.#tryWithoutLimitIfFutile(sample);
    if (!this.#signals.fail('timedOut', sample, limit.isLowered) || !limit.isCurrent(sample)) return;
    if (limit.value === 1) this.pause.backOff(sample.now, REST * sample.took, 0);
    this.latency.overload(sample.took, limit.isLowered);
    limit.cutForTimeouts(sample);
  }

  #tryWithoutLimitIfFutile({ now, took }: Sample): void {
    this.#futileSince ??= now;
    if (!this.limit.isLowered || now - this.#futileSince < FUTILE_AFTER * took) return;
    this.#futileSince = now;
    this.#trial = { from: now, until: now + TRIAL * took };
  }

  #rejection(kind: Exclude<Signal['kind'], 'timedOut'>, sample: Sample): void {
    const signal = this.#signals.fail(kind, sample, this.limit.isLowered);
    if (!signal) return;
    if (kind !== 'unreachable') this.limit.cutForShedding(sample);

    // Nothing says that a service which has never answered a lone caller will soon do so.
    const { now, took, inFlight, hasBacklog } = sample;
    if (!this.#timeouts || !(this.#hasAnswered || inFlight > 1 || hasBacklog || now < this.pause.until)) return;
    const wait = pauseFor(signal, now, this.#timeouts);
    // A server that has named a time is taken at its word.
    this.hasWaitedInVain = !wait && now >= this.pause.namedUntil;
    if (wait) this.pause.backOff(now, wait, Math.max(1, PROBE_SPACING * took));
    else this.pause.endBackoff();
  }
}
