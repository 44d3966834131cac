import type { Next, Rule } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { BulkheadFullError, isRejection, RateLimitError } from '../errors/classes.ts';
import { choiceReaders, type ErrorChoice, errorFilter } from '../errors/matcher.ts';
import { statusOf } from '../errors/reading.ts';
import { isOverload, isTimeout, quotaWaitOf } from '../errors/transient.ts';
import { readOptions } from '../options/read-options.ts';
import { countFrom, text } from '../options/readers.ts';
import { getClock } from '../time/clock.ts';
import { type Duration, duration } from '../time/duration.ts';
import { Hold } from './hold.ts';
import { LimitRule, type Sample } from './limit-rule.ts';
import { WaitQueue } from './wait-queue.ts';

/** The options of `adaptiveLimit`. By default, overload is a timeout, a 429, 503 or 504, or a client's throttling. */
export interface AdaptiveLimitOptions extends Named, ErrorChoice {
  /** The most calls that ever run at once, and the limit while the service is well. Default: 1,000. */
  max?: number | undefined;
  /** The most calls that wait for a place; `Infinity` for no limit. Default: 10,000. */
  queue?: number | undefined;
  /** The longest that a call waits. Default: `'60s'`. */
  maxWait?: Duration | undefined;
}

/** What `adaptiveLimit` and `resilient` return. */
export interface AdaptiveLimit extends Policy {
  /** The calls that may now run at once. */
  readonly limit: number;
  /** The calls that are running. */
  readonly running: number;
  /** The calls that wait for a place. */
  readonly queued: number;
}

const SHORTEST_LULL = 1000;
const LULLS_TO_FORGET = 10;

/**
 * Finds how many calls at once a service can take. It holds nobody back until the service shows overload, then lowers
 * the limit and queues the rest, and comes back by itself. Put a `timeout` inside it.
 *
 * @example
 * const search = compose(adaptiveLimit({ max: 200, maxWait: '2s' }), timeout('1s'));
 */
export function adaptiveLimit(options?: AdaptiveLimitOptions): AdaptiveLimit {
  const readers = { max: countFrom(1), queue: countFrom(0), maxWait: duration, ...choiceReaders, name: text };
  const {
    max = 1000,
    queue = 10_000,
    maxWait = 60_000,
    name,
    ...choice
  } = readOptions('adaptiveLimit', options, readers);
  const showsOverload = errorFilter(choice, isOverload);
  const reporter = new Reporter('adaptiveLimit', name);
  const hold = new Hold();
  let rule = new LimitRule(max);
  let limit = max;
  let running = 0;
  let lastEndedAt = 0;
  let lullsCounted = 0;
  let cancelTimer: (() => void) | undefined;

  const line: WaitQueue = new WaitQueue(reporter, { onLeave: () => line.size || cancelTimer?.() });

  const timeNeeded = () => rule.timeout || 2 * rule.latency;

  function followRule(context?: Context) {
    if (limit === Math.floor(rule.limit)) return;
    limit = Math.floor(rule.limit);
    reporter.emit({ type: 'limit', limit }, context);
  }

  /** A quiet client gets few answers to raise its limit with, so each lull doubles it for the next burst. */
  function forgetOldTrouble(context?: Context) {
    if (limit === max || running || line.size) return;
    const lulls = Math.floor((getClock().now() - lastEndedAt) / Math.max(SHORTEST_LULL, timeNeeded()));
    if (lulls >= LULLS_TO_FORGET) rule = new LimitRule(max);
    else rule.limit = Math.min(max, rule.limit * 2 ** (lulls - lullsCounted));
    lullsCounted = lulls;
    followRule(context);
  }

  function admit() {
    cancelTimer?.();
    while (line.first && running < limit) {
      const clock = getClock();
      const wait = Math.max(0, rule.restUntil - clock.now()) || hold.pass(line.size, clock);
      if (wait) {
        cancelTimer = clock.timer(admit, wait);
        return;
      }
      running++;
      line.first.admit();
    }
  }

  function outcomeOf(error: unknown, context: Context): Sample['outcome'] | undefined {
    // A caller who left, or a policy that refused, says nothing of the service.
    if (!showsOverload(error)) return context.aborted || isRejection(error) ? undefined : 'failed';
    const wait = quotaWaitOf(error);
    if (wait) {
      const now = getClock().now();
      hold.extend(now, wait);
      line.rejectLate(hold.until, () => new RateLimitError(Math.ceil(hold.until - now)));
    }
    // One request that hangs each time is one sign, and says little of the rest.
    if (!context.once(line) && limit === max) return;
    return isTimeout(error) || statusOf(error) === 504 ? 'timedOut' : 'refused';
  }

  function run(next: Next, context: Context): Promise<unknown> {
    const startedAt = getClock().now();
    const end = (outcome: Sample['outcome'] | undefined) => {
      const now = getClock().now();
      if (outcome) rule.record({ outcome, took: now - startedAt, now, running });
      lastEndedAt = now;
      lullsCounted = 0;
      running--;
      followRule(context);
      if (line.size) admit();
    };
    return next(context).then(
      (value) => {
        end('succeeded');
        return value;
      },
      (error: unknown) => {
        let outcome: Sample['outcome'] | undefined;
        try {
          outcome = outcomeOf(context.aborted ? context.reason : error, context);
        } finally {
          end(outcome);
        }
        throw error;
      },
    );
  }

  function wait(next: Next, context: Context, held: number): Promise<unknown> {
    // An attempt that cannot end before its deadline would only add to the load.
    const { timeLeft } = context;
    const patience = Math.min(maxWait, Math.max(timeLeft / 2, timeLeft - timeNeeded()));
    if (held && held >= patience) return reporter.reject(context, new RateLimitError(Math.ceil(held)));
    if (line.size >= queue || patience <= 0) return reporter.reject(context, new BulkheadFullError());

    const { outcome } = line.join(context, { priority: 0, maxWait: patience }, () => run(next, context));
    if (line.size === 1) admit();
    return outcome;
  }

  const enter: Rule = (next, context) => {
    forgetOldTrouble(context);
    const held = hold.left(getClock());
    if (held || line.size || running >= limit) return wait(next, context, held);
    running++;
    return run(next, context);
  };

  return withMembers(definePolicy(enter, { name, isAtRest: () => !running && !line.size && !hold.left(getClock()) }), {
    get limit() {
      forgetOldTrouble();
      return limit;
    },
    get running() {
      return running;
    },
    get queued() {
      return line.size;
    },
  });
}
