import type { Linked } from '../basics/linked-queue.ts';
import { getClock } from '../time/clock.ts';
import type { Gap, Series } from './series.ts';

// Attempts with no wait between them would otherwise starve timers and I/O, an abort among them.
const ATTEMPTS_BETWEEN_YIELDS = 100;

/** The time between two attempts of an asynchronous call. */
export class RetryWait implements Gap, Linked<RetryWait> {
  before: RetryWait | undefined;
  after: RetryWait | undefined;
  #woken = false;
  #cancelTimer: (() => void) | undefined;
  #stopListening: (() => void) | undefined;
  #endSleep: (() => void) | undefined;

  constructor(readonly series: Series) {}

  /** Every way out of the wait: a hook's wish, the timer, or an abort, which the loop then sees. */
  readonly retryNow = (): void => {
    this.#woken = true;
    this.#cancelTimer?.();
    this.#stopListening?.();
    this.#endSleep?.();
  };

  /** Returns what to await until the next attempt is due, or an abort comes. Throws if there is to be no attempt. */
  take(error: unknown, rejected: boolean): unknown {
    return this.series.context.aborted ? undefined : this.series.afterFailure(error, rejected, this);
  }

  afterHook(answer: unknown, proceed: (answer: unknown) => unknown): unknown {
    return Promise.resolve(answer).then((settled) => this.series.context.aborted || proceed(settled));
  }

  wait(delay: number): unknown {
    const ms = this.#woken ? 0 : delay;
    const { context, attempt } = this.series;
    const { beforeRetry } = context;
    const slept = ms > 0 || attempt % ATTEMPTS_BETWEEN_YIELDS === 0 ? this.#sleep(ms) : undefined;
    return beforeRetry ? Promise.resolve(slept).then(() => context.aborted || beforeRetry()) : slept;
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      this.#endSleep = resolve;
      this.#cancelTimer = getClock().timer(this.retryNow, ms, this.series.plan.unref);
      this.#stopListening = this.series.context.onAbort(this.retryNow);
    });
  }
}
