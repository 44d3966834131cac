import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { choiceReaders, type ErrorChoice, errorFilter } from '../errors/matcher.ts';
import { isOverload } from '../errors/transient.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { type Duration, duration } from '../time/duration.ts';
import { Admission } from './admission.ts';
import { defaultPriority, type Prioritized, priorityOption } from './priority.ts';

/** The options of `adaptiveLimit`. By default, overload is a timeout, a 429, 503 or 504, or a client's throttling. */
export interface AdaptiveLimitOptions extends Named, ErrorChoice, Prioritized {
  /** The most calls that ever run at once, and the limit while the service is well. Default: 1,000. */
  max?: number | undefined;
  /** The most calls that wait for a permit; `Infinity` for no limit. Default: 10,000. */
  queue?: number | undefined;
  /** The longest that a call waits. Default: `'60s'`. */
  maxWait?: Duration | undefined;
}

/** What `adaptiveLimit` returns. */
export interface AdaptiveLimit extends Policy {
  /** The calls that may now run at once. */
  readonly limit: number;
  /** The calls that are running. */
  readonly running: number;
  /** The calls that wait for a permit. */
  readonly queued: number;
}

export const DEFAULT_LIMITS = { max: 1000, capacity: 10_000, maxWait: 60_000 };

/**
 * Finds how many calls at once a service can take. It holds nobody back until the service shows overload, then lowers
 * the limit and queues the rest, and comes back by itself. Put a `timeout` inside it.
 *
 * @example
 * const search = compose(adaptiveLimit({ max: 200, maxWait: '2s' }), timeout('1s'));
 */
export function adaptiveLimit(options?: AdaptiveLimitOptions): AdaptiveLimit {
  const readers = {
    max: countFrom(1),
    queue: countFrom(0),
    maxWait: duration,
    priority: priorityOption,
    ...choiceReaders,
    name: text,
  };
  const given = readOptions('adaptiveLimit', options, readers);
  const {
    max = DEFAULT_LIMITS.max,
    queue: capacity = DEFAULT_LIMITS.capacity,
    maxWait = DEFAULT_LIMITS.maxWait,
  } = given;
  const { priority: priorityOf = defaultPriority, name } = given;
  const settings = { max, capacity, maxWait, showsOverload: errorFilter(given, isOverload) };
  const admission = new Admission(settings, new Reporter('adaptiveLimit', name));

  const policy = definePolicy((next, context) => admission.run(next, context, { priority: priorityOf(context) }), {
    name,
    isAtRest: () => admission.isAtRest,
  });
  return withLimits(policy, admission);
}

export function withLimits(policy: Policy, admission: Admission): AdaptiveLimit {
  return withMembers(policy, {
    get limit() {
      return admission.limit;
    },
    get running() {
      return admission.running;
    },
    get queued() {
      return admission.queued;
    },
  });
}
