import type { Rule } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { RateLimitError } from '../errors/classes.ts';
import { readOptions } from '../options/read-options.ts';
import { callback, countFrom, finiteNumber, number, numberFrom, text } from '../options/readers.ts';
import { Alarm } from '../time/alarm.ts';
import { getClock } from '../time/clock.ts';
import { type Duration, duration, finiteDuration, period } from '../time/duration.ts';
import { Gcra, ROUNDING } from './gcra.ts';
import { defaultPriority, type Prioritized, priorityOption } from './priority.ts';
import { WaitQueue } from './wait-queue.ts';

/** The options of `rateLimit`. */
export interface RateLimitOptions extends Named, Prioritized {
  /** The tokens in each `per`. A call takes one, unless there is a `cost`. */
  limit: number;
  /** The time that `limit` applies to. */
  per: Duration;
  /** The tokens that may be taken together after a quiet time. Default: 1. */
  burst?: number | undefined;
  /** A call that would wait longer gets `RateLimitError` at once. Default: no limit, on the wait or on the queue. */
  maxWait?: Duration | undefined;
  /** The tokens that a call takes, from its arguments, whose types you write. Those behind it wait for them. Default: 1. */
  cost?: ((...args: never[]) => number) | undefined;
}

/** What `rateLimit` returns. */
export interface RateLimit extends Policy {
  /** Charges more tokens, or gives some back if the amount is negative: for when a call's real use is known. */
  adjust(amount: number): void;
  /** Holds all calls for this long, those in the queue too. */
  pause(time: Duration): void;
}

/** The checked options of a rate limit. Times are in milliseconds. */
export interface RateLimitSettings {
  limit: number;
  per: number;
  burst: number;
  maxWait: number;
  /** The tokens that a call takes. It throws if `cost` gives no number from 0. */
  costOf(context: Context): number;
  /** A call's priority. It throws if `priority` gives no finite number. */
  priorityOf(context: Context): number;
  name: string | undefined;
}

const positive = (value: unknown, subject: string) =>
  number(value, subject, (n) => n > 0 && n < Infinity, 'write a number above 0');

function costOption(value: unknown, subject: string): RateLimitSettings['costOf'] {
  const cost = callback(value, subject);
  const amount = numberFrom(0);
  return (context) => amount(cost(...context.args), `${subject}'s result`);
}

/**
 * Checks the options of `rateLimit`, for a limit of your own that takes the same.
 *
 * @example
 * const { limit, per, burst } = readRateLimitOptions({ limit: 10, per: '1s' });
 */
export function readRateLimitOptions(options: RateLimitOptions): RateLimitSettings {
  const readers = {
    limit: positive,
    per: period,
    burst: countFrom(1),
    maxWait: duration,
    cost: costOption,
    priority: priorityOption,
    name: text,
  };
  const given = readOptions('rateLimit', options, readers, ['limit', 'per']);
  const { limit, per, burst = 1, maxWait = Infinity, cost = () => 1, priority = defaultPriority, name } = given;
  return { limit, per, burst, maxWait, costOf: cost, priorityOf: priority, name };
}

/**
 * Starts calls evenly spaced, by priority and then in order.
 *
 * @example
 * const github = rateLimit({ limit: 5000, per: '1h', burst: 10, maxWait: '30s' });
 * const tokens = rateLimit({ limit: 90_000, per: '1m', cost: (prompt: string) => prompt.length / 4 });
 */
export function rateLimit(options: RateLimitOptions): RateLimit {
  const { limit, per, burst, maxWait, costOf, priorityOf, name } = readRateLimitOptions(options);
  const gcra = new Gcra(limit, per, burst);
  const reporter = new Reporter('rateLimit', name);
  const alarm = new Alarm(admitThoseDue);
  /** Each waiter's `data` is its tokens. */
  const queue = new WaitQueue<number>(reporter, {
    onLeave: () => queue.size || alarm.clear(),
    onPoll: alarm.ringIfOverdue,
  });

  const rejection = (wait: number) => new RateLimitError(Math.ceil(wait - ROUNDING));

  function admitThoseDue() {
    const now = getClock().now();
    for (let { first } = queue; first && gcra.untilNext(now) < ROUNDING; first = queue.first) {
      gcra.takeLate(first.data, now);
      first.admit();
    }
    if (queue.size) alarm.set(gcra.untilNext(now), now);
  }

  /** After waiters were set back: rejects those who would now start past their deadline. */
  function rejectLate(now: number) {
    queue.rejectLate(now + gcra.untilNext(now), (startsAt) => rejection(startsAt - now));
  }

  const rule: Rule = (next, context) => {
    const tokens = costOf(context);
    const priority = priorityOf(context);
    const now = getClock().now();
    const wait = gcra.untilNext(now) + queue.costAhead(priority);
    if (!queue.size && wait < ROUNDING) {
      gcra.take(tokens, now);
      return next(context);
    }
    const { timeLeft } = context;
    if (wait > maxWait + ROUNDING || wait >= timeLeft) return reporter.reject(context, rejection(wait));
    if (!queue.size) alarm.set(wait, now);
    const terms = { priority, cost: tokens * gcra.spacing, startBy: now + timeLeft, data: tokens };
    const waiter = queue.join(context, terms, () => next(context));
    if (queue.last !== waiter) rejectLate(now);
    return waiter.outcome;
  };

  return withMembers(definePolicy(rule, { name, isAtRest: () => !queue.size && gcra.isAtRest(getClock().now()) }), {
    adjust(amount: number) {
      const now = getClock().now();
      gcra.take(finiteNumber(amount, 'adjust: the amount'), now);
      rejectLate(now);
      admitThoseDue();
    },
    pause(time: Duration) {
      const now = getClock().now();
      const ms = finiteDuration(time, 'pause: the time');
      if (ms) gcra.pause(now + ms);
      rejectLate(now);
      admitThoseDue();
    },
  });
}
