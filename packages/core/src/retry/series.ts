import { abandon } from '../basics/promises.ts';
import type { Context } from '../engine/context.ts';
import type { GiveUpReason } from '../engine/events.ts';
import { functionName } from '../engine/scope.ts';
import { isControlFlow } from '../errors/control-flow.ts';
import { wasNeverSent } from '../errors/never-sent.ts';
import { retryAfterOf } from '../errors/retry-after.ts';
import { getClock } from '../time/clock.ts';
import type { RetryBudget } from './budget.ts';
import { logLine } from './log.ts';
import type { Plan } from './options.ts';
import { decide, type Failure, type Schedule, type Wait } from './schedule.ts';

/** Pays a call into the budget, and returns its starting time. */
export function begin({ budget, timed }: Plan, context: Context): number {
  if (budget && context.once(budget)) budget.deposit();
  return timed ? getClock().now() : 0;
}

/** How the time between two attempts passes. One driver awaits what another must block on, or refuse. */
export interface Gap {
  /** Ends this wait alone, also before it has begun. */
  readonly retryNow: () => void;
  /** Goes on when a hook has answered. */
  afterHook(answer: unknown, proceed: (answer: unknown) => unknown): unknown;
  wait(ms: number): unknown;
}

/** The terms of one retry. */
export interface RetryTerms {
  schedule: Schedule;
  budget?: RetryBudget | undefined;
}

/** Lets the policy around a retry set the terms after each failure of a call. Or it says why to give up. */
export interface RetryGuide {
  termsAfter(error: unknown): RetryTerms | GiveUpReason;
}

/** The failures of one call, and what follows each: checks, hooks, events and log lines. */
export class Series {
  attempt = 0;
  /** The wait after the latest failure. */
  wait: Wait | undefined;
  readonly #startedAt: number;
  readonly #guide: RetryGuide | undefined;
  #terms: RetryTerms;

  constructor(
    readonly plan: Plan,
    readonly context: Context,
    startedAt: number,
    guide?: RetryGuide,
  ) {
    this.#startedAt = startedAt;
    this.#guide = guide;
    this.#terms = plan;
  }

  /** Ends in the gap's wait, or in throwing the error. `rejected` says that the error stands for a result. */
  afterFailure(error: unknown, rejected: boolean, gap: Gap): unknown {
    if (isControlFlow(error)) throw error;
    const { stopIf } = this.plan;
    const failure = { error, attempt: ++this.attempt, elapsed: this.#elapsed() };
    const terms = this.#guide ? this.#guide.termsAfter(error) : this.plan;
    if (typeof terms === 'string') return this.#giveUp(failure, terms, gap);
    if (!this.#mayRetry(error, rejected)) return this.#giveUp(failure, 'unmatched', gap);
    this.#terms = terms;

    const next = decide(terms.schedule, failure, retryAfterOf(error) ?? 0, this.wait, getClock());
    if (typeof next === 'string') return this.#giveUp(failure, next, gap);
    if (next.delay >= this.context.timeLeft) return this.#giveUp(failure, 'maxElapsed', gap);
    this.wait = next;

    const { isFinal } = this.context;
    if (isFinal || !stopIf) return this.#retryUnless(isFinal, failure, next.delay, gap);
    return gap.afterHook(stopIf(failure), (stop) => this.#retryUnless(stop, failure, next.delay, gap));
  }

  #retryUnless(stop: unknown, failure: Failure, delay: number, gap: Gap): unknown {
    const { onRetry } = this.plan;
    if (stop) return this.#giveUp(failure, 'stopped', gap);
    if (this.#terms.budget?.withdraw() === false) return this.#giveUp(failure, 'budget', gap);
    if (!onRetry) return this.#retry(failure, delay, gap);
    return gap.afterHook(onRetry({ ...failure, delay, retryNow: gap.retryNow }), () =>
      this.#retry(failure, delay, gap),
    );
  }

  #retry(failure: Failure, delay: number, gap: Gap): unknown {
    const { name, schedule, stopIf, onRetry } = this.plan;
    // The hooks may have used up the time that was left.
    if ((stopIf || onRetry) && (this.#elapsed() + delay > schedule.maxElapsed || delay >= this.context.timeLeft)) {
      return this.#giveUp(failure, 'maxElapsed', gap);
    }
    const { error, attempt } = failure;
    this.#log(failure, delay);
    this.context.emit({ type: 'retry', name, error, attempt, delay, retryNow: gap.retryNow });
    return gap.wait(delay);
  }

  #giveUp(failure: Failure, reason: GiveUpReason, gap: Gap): unknown {
    const { name, onGiveUp } = this.plan;
    const { error, attempt } = failure;
    this.#log(failure);
    this.context.emit({ type: 'giveUp', name, error, attempt, reason });
    if (!onGiveUp) throw error;
    return gap.afterHook(onGiveUp({ ...failure, reason }), () => {
      throw error;
    });
  }

  #elapsed(): number {
    return this.plan.timed ? getClock().now() - this.#startedAt : 0;
  }

  #mayRetry(error: unknown, rejected: boolean): boolean {
    const { repeatable, isFinal } = this.context;
    // A final call is not repeatable either, but has a reason of its own: `stopped`.
    if (!repeatable && !isFinal && !wasNeverSent(error)) return false;
    return rejected || this.plan.matches(error);
  }

  #log(failure: Failure, delay?: number): void {
    const { logger, logStack, name } = this.plan;
    if (!logger) return;
    const subject = name ?? functionName(this.context);
    abandon(logger.warn(logLine(subject, failure, this.#terms.schedule.tries, delay, logStack)));
  }
}
