import { FailureStreak } from './failure-streak.ts';
import type { Sample } from './sample.ts';

// An answer overtakes an attempt that timed out if it was sent later or only this share of the timeout before, and took
// under that share of it.
const ABOUT_THEN = 0.1;
const QUICK = 0.5;
// This many retries in a row that are rejected, while half as many other calls are answered, is no chance.
const FRUITLESS = 8;
// In a crowd some always time out together, so a streak of timeouts must be at least this share of those in flight.
const SHARE_OF_CROWD = 0.1;

/** A streak of failures of one kind that is too long to be chance. */
export interface Signal {
  kind: 'timedOut' | 'shed' | 'throttled' | 'unreachable';
  /** When the first of its attempts was sent. */
  since: number;
}

/** The shares of attempts that are shed, and that hang, at any load. */
export interface UsualFailures {
  shed: number;
  hung: number;
}

/** Reads the outcomes of attempts, and says when they show a service that is overloaded or away. */
export class OverloadSignals {
  readonly #streaks = {
    timedOut: new FailureStreak(),
    shed: new FailureStreak(),
    throttled: new FailureStreak(),
    unreachable: new FailureStreak(),
  };
  /** The last to be sent, of the attempts that were answered. */
  #newestAnswer = { sentAt: -Infinity, took: 0 };

  #sinceRetryHelped = { answers: 0, rejectedRetries: 0 };

  get usual(): UsualFailures {
    return { shed: this.#streaks.shed.usualRate, hung: this.#streaks.timedOut.usualRate };
  }

  /** Whether the service is still away, or its quota still used up, as far as is known. */
  get isShut(): boolean {
    return this.#streaks.throttled.isSignal || this.#streaks.unreachable.isSignal;
  }

  answer(sample: Sample): void {
    const { timedOut, shed, throttled, unreachable } = this.#streaks;
    timedOut.answer();
    shed.answer(sample.isLight);
    if (sample.isRepeat) this.#sinceRetryHelped = { answers: 0, rejectedRetries: 0 };
    else this.#sinceRetryHelped.answers++;
    // An attempt that got in before the door was shut says nothing of the door.
    for (const streak of [throttled, unreachable]) if (!streak.beganAfter(sample.serial)) streak.answer();
    if (sample.sentAt >= this.#newestAnswer.sentAt) this.#newestAnswer = sample;
  }

  /** `isLowered` says that the limit is lowered already. */
  fail(kind: Signal['kind'], sample: Sample, isLowered: boolean): Signal | undefined {
    const streak = this.#streaks[kind];
    if (kind === 'timedOut' && this.#wasOvertaken(sample)) return void streak.failAsUsual();

    if (kind !== 'timedOut' && kind !== 'unreachable' && this.#isRejectedForItself(sample))
      return void streak.failAsUsual();

    // A request can be at fault for a hang or a 503, so its retries alone never begin a cut.
    const counts = !sample.isRepeat || kind === 'throttled' || kind === 'unreachable' || isLowered;
    // Timeouts come in the order of sending, and need no serial to show that.
    streak.fail(kind === 'timedOut' ? 0 : sample.serial, sample.sentAt, counts, kind !== 'shed' || sample.isLight);
    if (!streak.isSignal || (kind === 'timedOut' && streak.length < SHARE_OF_CROWD * sample.inFlight)) return;
    return { kind, since: streak.since };
  }

  /** If other calls get through and retries never do, the trouble is that of one endpoint or tenant, and not of all. */
  #isRejectedForItself({ isRepeat }: Sample): boolean {
    const since = this.#sinceRetryHelped;
    if (isRepeat && !since.rejectedRetries++) since.answers = 0;
    return since.rejectedRetries >= FRUITLESS && since.answers >= FRUITLESS / 2;
  }

  /** Timeouts show a queue only if nothing gets past them. */
  #wasOvertaken({ sentAt, took }: Sample): boolean {
    const answer = this.#newestAnswer;
    return answer.sentAt >= sentAt - ABOUT_THEN * took && answer.took < QUICK * took;
  }
}
