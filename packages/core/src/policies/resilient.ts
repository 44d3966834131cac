import type { Next, Rule } from '../engine/chain.ts';
import type { Health, Named } from '../engine/events.ts';
import { definePolicy, isPolicy, nameOfPolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { abortAfter, runWithin, timedChild } from '../engine/time-limit.ts';
import { untilAborted } from '../engine/until-aborted.ts';
import { DrainingError } from '../errors/classes.ts';
import { isOverload } from '../errors/transient.ts';
import { type AdaptiveLimit, DEFAULT_LIMITS, withLimits } from '../limits/adaptive-limit.ts';
import { Admission } from '../limits/admission.ts';
import { ATTEMPTS_IN_DEADLINE, DEFAULT_TIMEOUT } from '../limits/backoff.ts';
import { HealthMonitor } from '../limits/health.ts';
import { type Prioritized, priorityOption } from '../limits/priority.ts';
import { type RateLimitOptions, rateLimit } from '../limits/rate-limit.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type OneCount, type RetryOptions, retryReaders } from '../retry/options.ts';
import { retrier } from '../retry/retry.ts';
import { type Duration, duration } from '../time/duration.ts';
import { ActiveCalls } from './active-calls.ts';
import { ResilientCall } from './resilient-call.ts';
import { RetryAllowance } from './retry-allowance.ts';

/** The options of `resilient`. `Result` is the type that the `until` of `retry` sees. */
export interface ResilientOptions<Result = unknown> extends Named, Prioritized {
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

/** What `resilient` returns. */
export interface Resilient extends AdaptiveLimit {
  /** How the service is doing, as far as the latest calls have shown. Each change is a `health` event. */
  readonly health: Health;
  /**
   * Stops for good. New and queued calls get `DrainingError`, and a call between attempts ends with its last error.
   * Running attempts finish, or are aborted with `TimeoutError` after `grace`. It resolves when no call is left.
   * Default: they have all their time.
   */
  drain(grace?: Duration): Promise<void>;
}

export const resilientReaders = {
  timeout: duration,
  deadline: duration,
  retry: (value: unknown, subject: string) => readOptions(subject, value, retryReaders),
  concurrency: /* @__PURE__ */ countFrom(1),
  rateLimit: (value: unknown, subject: string) =>
    isPolicy(value) || (typeof value === 'object' && value)
      ? (value as RateLimitOptions | Policy)
      : refuse(subject, value, 'write { limit, per }, or pass a policy'),
  priority: priorityOption,
  name: text,
};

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
): Resilient {
  const given = readOptions('resilient', options, resilientReaders);
  const { timeout = DEFAULT_TIMEOUT, deadline = ATTEMPTS_IN_DEADLINE * timeout, retry = {}, name } = given;
  const { concurrency = DEFAULT_LIMITS.max, priority: priorityOf } = given;
  const quota = isPolicy(given.rateLimit)
    ? (given.rateLimit as Policy)
    : given.rateLimit && rateLimit({ name, ...given.rateLimit });

  const reporter = new Reporter('resilient', name);
  const monitor = new HealthMonitor(ATTEMPTS_IN_DEADLINE * timeout, (health, context) =>
    reporter.emit({ type: 'health', health }, context),
  );
  const admission = new Admission(
    {
      max: concurrency,
      capacity: DEFAULT_LIMITS.capacity,
      maxWait: deadline < Infinity ? deadline : DEFAULT_LIMITS.maxWait,
      showsOverload: isOverload,
      timeouts: { timeout, deadline },
      quota,
      monitor,
    },
    reporter,
  );
  const allowance = new RetryAllowance(
    timeout,
    { ...(name !== undefined && { name }), ...retry },
    () => admission.isPaused,
  );
  const retrying = retrier(allowance.plan);
  const calls = new ActiveCalls<ResilientCall>();
  const wholeCall = { ms: deadline, deadline: true, unref: retry.unref, name };
  const eachAttempt = { ms: timeout, name };

  const rule: Rule = (next, context) => {
    if (monitor.health === 'draining') return reporter.reject(context, new DrainingError());
    const priority = priorityOf ? priorityOf(context) : context.priority;
    const scope = timedChild(context, wholeCall);
    // So that a rate limit further in keeps the same order.
    scope.priority = priority;
    const call = new ResilientCall(scope, allowance, reporter);
    const stopTimer = deadline < Infinity ? abortAfter(scope, wholeCall) : undefined;
    calls.add(call);

    const send: Next = (inner) => {
      call.noteSent();
      return runWithin(eachAttempt, next, inner);
    };
    const attempt: Next = (inner) => call.watch(admission.run(send, inner, call));
    return untilAborted(scope, retrying.run(attempt, scope, call), () => {
      stopTimer?.();
      calls.remove(call);
    });
  };

  const policy = definePolicy(rule, {
    name: name ?? nameOfPolicy(quota),
    isAtRest: () => admission.isAtRest && monitor.health !== 'draining',
  });
  return withMembers(withLimits(policy, admission), {
    get health() {
      return monitor.health;
    },
    drain(grace: Duration = Infinity) {
      const ms = duration(grace, 'drain: the grace');
      monitor.drain();
      return calls.drain(ms);
    },
  });
}
