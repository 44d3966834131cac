import { definePolicy, duration, type Policy, type RateLimitOptions, type Rule, rateLimit } from '@retry/core';
import type { Link } from '../connection/link.ts';
import { LONGEST, lifetime } from '../format/lifetime.ts';
import { Line } from './line.ts';

export function sharedRateLimit(link: Link, sharedName: string, options: RateLimitOptions): Policy {
  // Checked as given, so that core's message shows what the user wrote.
  rateLimit(options);
  const { limit, per, burst = 1, name = sharedName } = options;
  const maxWait = duration(options.maxWait ?? Infinity);
  const spacing = Math.min(lifetime(per, 'rateLimit: per') / limit, LONGEST);
  const line = new Line(link, sharedName, { name, spacing, headStart: Math.min((burst - 1) * spacing, LONGEST) });

  const rule: Rule = (next, context) => line.join(context, spacing, maxWait).then(() => next(context));
  return definePolicy(rule, { name, isAtRest: () => line.isAtRest });
}
