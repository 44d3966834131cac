import type { Named } from '../engine/events.ts';
import { isPolicy, type Policy } from '../engine/policy.ts';
import type { Reporter } from '../engine/reporter.ts';
import { isOverload } from '../errors/transient.ts';
import { DEFAULT_LIMITS } from '../limits/adaptive-limit.ts';
import { Admission } from '../limits/admission.ts';
import { DEFAULT_TIMEOUT } from '../limits/backoff.ts';
import type { HealthMonitor } from '../limits/health.ts';
import { type Prioritized, type PriorityOf, priorityOption } from '../limits/priority.ts';
import { type RateLimitOptions, rateLimit } from '../limits/rate-limit.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type GivenRetryOptions, type RetryOptions, retryReaders } from '../retry/options.ts';
import { type Duration, duration } from '../time/duration.ts';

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

/** Checked options, with the defaults filled in. Times are in milliseconds. */
export interface ResilientSettings {
  timeout: number;
  deadline: number;
  retry: GivenRetryOptions;
  concurrency: number;
  rateLimit: RateLimitOptions | Policy | undefined;
  priorityOf: PriorityOf | undefined;
  name: string | undefined;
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
  priority: priorityOption,
  name: text,
};

/** By default the deadline has room for this many `attempts`. */
export function readResilientOptions(owner: string, options: unknown, attempts: number): ResilientSettings {
  const given = readOptions(owner, options, readers);
  const { timeout = DEFAULT_TIMEOUT, deadline = attempts * timeout, concurrency = DEFAULT_LIMITS.max, name } = given;
  const retry = { ...(name !== undefined && { name }), ...given.retry };
  return { timeout, deadline, retry, concurrency, rateLimit: given.rateLimit, priorityOf: given.priority, name };
}

/** The limits for one service. */
export function admissionFor(settings: ResilientSettings, reporter: Reporter, monitor?: HealthMonitor): Admission {
  const { timeout, deadline, concurrency, rateLimit: quota, name } = settings;
  return new Admission(
    {
      max: concurrency,
      capacity: DEFAULT_LIMITS.capacity,
      maxWait: deadline < Infinity ? deadline : DEFAULT_LIMITS.maxWait,
      showsOverload: isOverload,
      timeouts: { timeout, deadline },
      quota: isPolicy(quota) ? (quota as Policy) : quota && rateLimit({ name, ...quota }),
      monitor,
    },
    reporter,
  );
}
