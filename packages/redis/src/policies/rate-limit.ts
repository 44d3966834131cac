import {
  type Duration,
  definePolicy,
  duration,
  getClock,
  type Policy,
  type RateLimitOptions,
  type Rule,
} from '@retry/core';
import { Reporter, readRateLimitOptions, refuse, withMembers } from '@retry/core/kit';
import { LONGEST, lifetime } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import { Limiter } from './limiter.ts';

/** Core's `RateLimit`, whose controls act on all processes. Each resolves when Redis has been told, or is away. */
export interface SharedRateLimit extends Policy {
  /** Charges this many more tokens once the real use is known, or with a negative number gives some back. */
  adjust(amount: number): Promise<void>;
  /** Holds all calls for this long, also those that wait already. */
  pause(time: Duration): Promise<void>;
}

function checkedAmount(amount: unknown): number {
  if (Number.isFinite(amount)) return amount as number;
  const kind = typeof amount === 'number' ? RangeError : TypeError;
  return refuse('adjust: the amount', amount, 'write a finite number', kind);
}

/** Too long a time is cut short and not refused, since it may come straight from a server's header. */
function pauseLength(time: unknown): number {
  const subject = 'pause: the time';
  const ms = duration(time, subject);
  return ms < Infinity ? Math.min(ms, LONGEST) : refuse(subject, time, 'write a duration that ends', RangeError);
}

export function sharedRateLimit(link: Link, sharedName: string, options: RateLimitOptions): SharedRateLimit {
  const { limit, burst, maxWait, costOf, priorityOf, name = sharedName } = readRateLimitOptions(options);
  const per = lifetime(options.per, 'rateLimit: per');
  const spacing = Math.min(per / limit, LONGEST);
  const lengthOf = (tokens: number) => Math.max(-LONGEST, Math.min(tokens * spacing, LONGEST));
  const settings = { sharedName, per, spacing, headStart: lengthOf(burst - 1), maxWait };
  const limiter = new Limiter(link, settings, new Reporter('rateLimit', name));

  const rule: Rule = (next, context) =>
    limiter.run(context, lengthOf(costOf(context)), priorityOf(context), () => next(context));

  return withMembers(definePolicy(rule, { name, isAtRest: () => limiter.isAtRest }), {
    adjust: (amount: number) => limiter.adjust(lengthOf(checkedAmount(amount))),
    pause: (time: Duration) => limiter.pause(getClock().now() + pauseLength(time)),
  });
}
