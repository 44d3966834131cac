import {
  type Duration,
  definePolicy,
  duration,
  getClock,
  type Policy,
  type RateLimitOptions,
  type Rule,
  rateLimit,
  refuse,
} from '@retry/core';
import { LONGEST, lifetime } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import { Limiter } from './limiter.ts';

/** Core's `RateLimit`, whose controls act on all processes. Each resolves when Redis has been told, or is away. */
export interface SharedRateLimit extends Policy {
  /** Charges this many more turns once the real use is known, or with a negative number gives some back. */
  adjust(amount: number): Promise<void>;
  /** Holds all calls for this long, also those that wait already. */
  pause(time: Duration): Promise<void>;
}

function finite(value: unknown, subject: string, least: number): number {
  if (Number.isFinite(value) && (value as number) >= least) return value as number;
  const advice = least ? 'write a finite number' : 'write a number from 0';
  return refuse(subject, value, advice, typeof value === 'number' ? RangeError : TypeError);
}

/** Too long a time is cut short and not refused, since it may come straight from a server's header. */
function pauseLength(time: unknown): number {
  const subject = 'pause: the time';
  const ms = duration(time, subject);
  return ms < Infinity ? Math.min(ms, LONGEST) : refuse(subject, time, 'write a duration that ends', RangeError);
}

export function sharedRateLimit(link: Link, sharedName: string, options: RateLimitOptions): SharedRateLimit {
  // Checked as given, so that core's message shows what the user wrote.
  rateLimit(options);
  const { limit, per, burst = 1, cost, name = sharedName } = options;
  const maxWait = duration(options.maxWait ?? Infinity);
  const spacing = Math.min(lifetime(per, 'rateLimit: per') / limit, LONGEST);
  const lengthOf = (turns: number) => Math.max(-LONGEST, Math.min(turns * spacing, LONGEST));
  const line = new Limiter(link, sharedName, { name, spacing, headStart: lengthOf(burst - 1) });

  const rule: Rule = async (next, context) => {
    const turns = cost ? finite(cost(...(context.args as never[])), "rateLimit: cost's result", 0) : 1;
    await line.join(context, lengthOf(turns), maxWait);
    return next(context);
  };
  return Object.assign(definePolicy(rule, { name, isAtRest: () => line.isAtRest }), {
    adjust: (amount: number) => line.adjust(lengthOf(finite(amount, 'adjust: the amount', -Infinity))),
    pause: (time: Duration) => line.pause(getClock().now() + pauseLength(time)),
  });
}
