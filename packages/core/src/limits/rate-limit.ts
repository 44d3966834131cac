import type { Rule } from '../engine/chain.ts';
import type { Named } from '../engine/events.ts';
import { definePolicy, type Policy, withMembers } from '../engine/policy.ts';
import { Reporter } from '../engine/reporter.ts';
import { RateLimitError } from '../errors/classes.ts';
import { readOptions } from '../options/read-options.ts';
import { callback, countFrom, number, numberFrom, text } from '../options/readers.ts';
import { getClock } from '../time/clock.ts';
import { type Duration, duration, finiteDuration, period } from '../time/duration.ts';
import { Gcra, ROUNDING } from './gcra.ts';
import { WaitQueue } from './wait-queue.ts';

/** The options of `rateLimit`. */
export interface RateLimitOptions extends Named {
  /** The turns in each `per`. A call takes one, unless there is a `cost`. */
  limit: number;
  /** The time that `limit` applies to. */
  per: Duration;
  /** The turns that may be taken together after a quiet time. Default: 1. */
  burst?: number | undefined;
  /** A call that would wait longer gets `RateLimitError` at once. Default: no limit, on the wait or on the queue. */
  maxWait?: Duration | undefined;
  /** The turns that a call takes, from its arguments, whose types you write. Those behind it wait for them. Default: 1. */
  cost?: ((...args: never[]) => number) | undefined;
}

/** What `rateLimit` returns. */
export interface RateLimit extends Policy {
  /** Charges more turns, or gives some back if the amount is negative: for when a call's real use is known. */
  adjust(amount: number): void;
  /** Holds all calls for this long, those in the queue too. */
  pause(time: Duration): void;
}

interface Ticket {
  turns: number;
  /** The call's deadline. */
  until: number;
}

const positive = (value: unknown, subject: string) =>
  number(value, subject, (n) => n > 0 && n < Infinity, 'write a number above 0');

/**
 * Starts calls evenly spaced, in order.
 *
 * @example
 * const github = rateLimit({ limit: 5000, per: '1h', burst: 10, maxWait: '30s' });
 * const tokens = rateLimit({ limit: 90_000, per: '1m', cost: (prompt: string) => prompt.length / 4 });
 */
export function rateLimit(options: RateLimitOptions): RateLimit {
  const readers = { limit: positive, per: period, burst: countFrom(1), maxWait: duration, cost: callback, name: text };
  const given = readOptions('rateLimit', options, readers, ['limit', 'per']);
  const { burst = 1, maxWait = Infinity, cost, name } = given;
  const gcra = new Gcra(given.limit, given.per, burst);
  const reporter = new Reporter('rateLimit', name);
  const readCost = numberFrom(0);
  let turnsQueued = 0;
  let deadlinesQueued = 0;
  let cancelTimer: (() => void) | undefined;

  const line = new WaitQueue<Ticket>(reporter, ({ turns, until }) => {
    turnsQueued = line.size && turnsQueued - turns;
    if (until < Infinity) deadlinesQueued--;
    if (!line.size) cancelTimer?.();
  });

  const refusal = (wait: number) => new RateLimitError(Math.ceil(wait - ROUNDING));

  function admitThoseDue() {
    const now = getClock().now();
    for (let { first } = line; first && gcra.untilTurn(now) < ROUNDING; first = line.first) {
      gcra.takeLate(first.ticket.turns, now);
      first.leave();
    }
    if (line.size) cancelTimer = getClock().timer(admitThoseDue, gcra.untilTurn(now));
  }

  /** After the pace has changed: refuses those whose deadline it now passes, and sets the timer anew. */
  function replan(now: number) {
    let wait = gcra.untilTurn(now);
    if (deadlinesQueued) {
      line.dismiss(({ turns, until }) => {
        if (now + wait >= until) return refusal(wait);
        wait += turns * gcra.spacing;
      });
    }
    cancelTimer?.();
    admitThoseDue();
  }

  const rule: Rule = (next, context) => {
    const turns = cost ? readCost(cost(...context.args), "rateLimit: cost's result") : 1;
    const now = getClock().now();
    const wait = gcra.untilTurn(now) + turnsQueued * gcra.spacing;
    if (!line.size && wait < ROUNDING) {
      gcra.take(turns, now);
      return next(context);
    }
    const { timeLeft } = context;
    if (wait > maxWait + ROUNDING || wait >= timeLeft) return reporter.reject(context, refusal(wait));
    if (!line.size) cancelTimer = getClock().timer(admitThoseDue, wait);
    turnsQueued += turns;
    if (timeLeft < Infinity) deadlinesQueued++;
    return line.join(context, { turns, until: now + timeLeft }, () => next(context));
  };

  return withMembers(definePolicy(rule, { name, isAtRest: () => !line.size && gcra.isAtRest(getClock().now()) }), {
    adjust(amount: number) {
      const now = getClock().now();
      gcra.take(number(amount, 'adjust: the amount', Number.isFinite, 'write a finite number'), now);
      replan(now);
    },
    pause(time: Duration) {
      const now = getClock().now();
      const ms = finiteDuration(time, 'pause: the time');
      if (ms) gcra.pause(now + ms);
      replan(now);
    },
  });
}
