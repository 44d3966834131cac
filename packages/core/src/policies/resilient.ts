import type { Named } from '../engine/events.ts';
import { compose, isPolicy, type Policy, withMembers } from '../engine/policy.ts';
import { isTransient } from '../errors/transient.ts';
import { type AdaptiveLimit, adaptiveLimit } from '../limits/adaptive-limit.ts';
import { watchLimits } from '../limits/limit-watch.ts';
import { type RateLimitOptions, rateLimit } from '../limits/rate-limit.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type RetryBudget, retryBudget } from '../retry/budget.ts';
import { type OneCount, type RetryOptions, retryReaders, toPlan } from '../retry/options.ts';
import { retryPolicy } from '../retry/retry.ts';
import { type Duration, duration } from '../time/duration.ts';
import { timeout } from './timeout.ts';

/** The options of `resilient`. `Result` is the type that the `until` of `retry` sees. */
export interface ResilientOptions<Result = unknown> extends Named {
  /** The time for each attempt. Default: `'10s'`. */
  timeout?: Duration | undefined;
  /** The time for the whole call, with its waits and queues. Default: 3 × `timeout`. */
  deadline?: Duration | undefined;
  /** Options of `retry`. Those left out default to `on: isTransient`, under a budget of its own. */
  retry?: RetryOptions<Result> | undefined;
  /** The most calls that ever run at once. Default: 1,000. */
  concurrency?: number | undefined;
  /** The options of a `rateLimit`, or a policy such as a shared one. Default: none. */
  rateLimit?: RateLimitOptions | Policy | undefined;
}

const readers = {
  timeout: duration,
  deadline: duration,
  retry: (value: unknown, subject: string) => readOptions(subject, value, retryReaders),
  concurrency: /* @__PURE__ */ countFrom(1),
  rateLimit: (value: unknown, subject: string) =>
    isPolicy(value) || (typeof value === 'object' && value)
      ? (value as RateLimitOptions | Policy)
      : refuse(subject, value, 'write { limit, per }, or pass a policy'),
  name: text,
};

function budgetFor(timeout: number, isQuiet: () => boolean): RetryBudget {
  // Enough to hide errors in a fifth of the attempts. Little comes with time, since many quiet clients would add up.
  const budget = retryBudget({ ratio: 0.215, burst: 10, perSecond: timeout && 100 / timeout });
  // A wait that holds every caller already spares the service, and it has said when to come back.
  return { ...budget, withdraw: () => isQuiet() || budget.withdraw() };
}

/** The default waits of `retry`, or shorter ones where those would use up a short deadline. */
const waitsFor = (timeout: number) =>
  timeout < 1000 && { delay: timeout / 10, backoff: 2, jitter: 'full' as const, maxDelay: 30_000 };

/**
 * The policy to use when in doubt. It times each attempt and the whole call, retries what is transient within a
 * budget, and sends fewer calls at once while the service is overloaded. Make one for each service, and keep it.
 *
 * @example
 * const api = resilient({ timeout: '2s', deadline: '10s' });
 * const response = await api.run(({ signal }) => fetch('https://example.com/rates', { signal }).then(ensureOk));
 */
export function resilient<Result = unknown, Tries = unknown, Retries = unknown>(
  options?: ResilientOptions<Result> & { retry?: OneCount<Tries, Retries> | undefined },
): AdaptiveLimit {
  const given = readOptions('resilient', options, readers);
  const { timeout: perAttempt = 10_000, deadline = 3 * perAttempt, concurrency, retry = {}, name } = given;
  const limit = adaptiveLimit({ max: concurrency, maxWait: deadline < Infinity ? deadline : undefined, name });
  const quota = isPolicy(given.rateLimit)
    ? (given.rateLimit as Policy)
    : given.rateLimit && rateLimit({ name, ...given.rateLimit });
  const watch = watchLimits(quota);

  const plan = toPlan('resilient: retry', {
    on: isTransient,
    budget: budgetFor(perAttempt, watch.isQuiet),
    name,
    ...(retry.delay === undefined && waitsFor(perAttempt)),
    ...retry,
    except: (error) => watch.refused(error) || !!retry.except?.(error),
  });

  // The rate limit comes after the queue, so that the rate also holds when the queue drains.
  const policy = compose(
    timeout(deadline, { deadline: true, unref: retry.unref, name }),
    retryPolicy(plan),
    watch.before,
    limit,
    quota,
    watch.after,
    timeout(perAttempt, { name }),
  );
  return withMembers(policy, {
    get limit() {
      return limit.limit;
    },
    get running() {
      return limit.running;
    },
    get queued() {
      return limit.queued;
    },
  });
}
