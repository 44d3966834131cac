import { Queue } from '../basics/linked-queue.ts';
import type { Next } from '../engine/chain.ts';
import type { Context, RunOptions, TimedAttempt } from '../engine/context.ts';
import { leased } from '../engine/lease.ts';
import { fromRules, type Policy, runReaders } from '../engine/policy.ts';
import { isMisplaced, wrappable } from '../engine/wrapping.ts';
import { RejectedResultError } from '../errors/classes.ts';
import { readOptions } from '../options/read-options.ts';
import { type OneCount, type Plan, type RetryOptions, retryReaders, toPlan } from './options.ts';
import { RetryWait } from './retry-wait.ts';
import { begin, type RetryGuide, Series } from './series.ts';

/** What `retry` returns. */
export interface RetryPolicy extends Policy {
  /** Ends all current waits, as when the network is back, except those that a server asked for. */
  wake(): void;
}

/** How an attempt ended. Failures travel as values here, since a `throw` costs more than the rest of a retry. */
type Outcome = { failed: boolean; value: unknown };

const succeeded = (value: unknown): Outcome => ({ failed: false, value });
const failed = (value: unknown): Outcome => ({ failed: true, value });

/** The rule of `retry`, which a policy around it may give a guide for each call. */
export interface Retrier {
  run(next: Next, context: Context, guide?: RetryGuide): Promise<unknown>;
  wake(): void;
}

export function retrier(plan: Plan): Retrier {
  const { until } = plan;
  const waits = new Queue<RetryWait>();

  async function keepTrying(next: Next, series: Series, first: Outcome): Promise<unknown> {
    const { context } = series;
    for (let outcome = first; ; outcome = await next(context).then(succeeded, failed)) {
      if (context.aborted) throw context.reason;
      const { value } = outcome;
      if (!outcome.failed && (!until || (await until(value)))) return value;

      const wait = new RetryWait(series);
      waits.add(wait);
      const forget = leased(() => waits.remove(wait));
      try {
        const waiting = wait.take(outcome.failed ? value : new RejectedResultError(value), !outcome.failed);
        // With no wait and no hook there is nothing to await, and an `await` would still cost a promise.
        if (waiting) await waiting;
      } finally {
        forget();
      }
    }
  }

  function run(next: Next, context: Context, guide?: RetryGuide) {
    const startedAt = begin(plan, context);
    // A call that succeeds at once pays for this one `.then`, and nothing else.
    return next(context).then(
      until && ((value) => keepTrying(next, new Series(plan, context, startedAt, guide), succeeded(value))),
      (error: unknown) => keepTrying(next, new Series(plan, context, startedAt, guide), failed(error)),
    );
  }

  function wake() {
    for (let wait = waits.first; wait; wait = wait.after) if (!wait.series.wait?.asked) wait.retryNow();
  }
  return { run, wake };
}

export function retryPolicy(plan: Plan): RetryPolicy {
  const { run, wake } = retrier(plan);
  return Object.assign(fromRules([run], { name: plan.name }), { wake });
}

/**
 * Calls again after a failure. By default it makes 3 tries, with waits that start at 100 ms, double, and are
 * fully jittered, for any error but an open circuit, a 4xx such as 404, or a reply with `X-Should-Retry: false`.
 *
 * @example
 * const getUser = retry({ tries: 4, on: isTransient })(async (id: string) => ensureOk(await fetch(`/users/${id}`)));
 */
export function retry<Result = unknown, Tries = unknown, Retries = unknown>(
  options?: RetryOptions<Result> & OneCount<Tries, Retries>,
): RetryPolicy;
export function retry(...args: unknown[]): RetryPolicy {
  if (isMisplaced(args)) {
    throw new TypeError(
      'retry: this takes options; write retryCall(fn) to call now, @retry() to decorate, or retry({ on }) to choose errors',
    );
  }
  return retryPolicy(toPlan('retry', readOptions('retry', args[0], retryReaders)));
}

/**
 * Runs a task now, and retries it until a type guard accepts its result.
 *
 * @example
 * const find = async (): Promise<string | null> => localStorage.getItem('token');
 * const token: string = await retryCall(find, { until: (found) => found !== null });
 */
export function retryCall<Result, Accepted extends Awaited<Result>, Tries = unknown, Retries = unknown>(
  task: (attempt: TimedAttempt) => Result,
  options: Omit<RetryOptions, 'until'> &
    RunOptions &
    OneCount<Tries, Retries> & { until: (result: Awaited<Result>) => result is Accepted },
): Promise<Accepted>;
/**
 * Runs a task now, and retries it. It takes the options of `retry` and those of `run`, such as `signal`.
 *
 * @example
 * const response = await retryCall(({ signal }) => fetch('/rates', { signal }).then(ensureOk), { tries: 5 });
 */
export function retryCall<Result, Tries = unknown, Retries = unknown>(
  task: (attempt: TimedAttempt) => Result,
  options?: RetryOptions<Awaited<Result>> & RunOptions & OneCount<Tries, Retries>,
): Promise<Awaited<Result>>;
export function retryCall(task: (attempt: TimedAttempt) => unknown, options?: unknown): Promise<unknown> {
  wrappable(task, 'retryCall');
  const given = readOptions('retryCall', options, { ...retryReaders, ...runReaders });
  const ofRun = Object.entries(given).filter(([name]) => name in runReaders);
  return retryPolicy(toPlan('retryCall', given)).run(task, Object.fromEntries(ofRun));
}
