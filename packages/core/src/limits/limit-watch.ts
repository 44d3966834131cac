import { abandon } from '../basics/promises.ts';
import type { Rule } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import { definePolicy, type Policy } from '../engine/policy.ts';
import { isRejection, RateLimitError } from '../errors/classes.ts';
import { quotaWaitOf } from '../errors/transient.ts';
import { getClock } from '../time/clock.ts';
import type { RateLimit } from './rate-limit.ts';

/**
 * Stands around the limits of `resilient`, and makes them act as one. The adaptive limit holds calls for a 429's wait,
 * but not those that have passed it and wait for a turn in `quota`.
 */
export function watchLimits(quota: (Policy & Partial<RateLimit>) | undefined) {
  const ownRefusals = new WeakSet<object>();
  const lastErrors = new WeakMap<Context, unknown>();
  const sentBack = quota && new RateLimitError(0);
  let quietUntil = -Infinity;
  const isQuiet = () => getClock().now() < quietUntil;

  /** A refused retry must not pass for a call that was never sent, so it carries the error before it. */
  function asOwn(refusal: Error, context: Context): Error {
    ownRefusals.add(refusal);
    if (lastErrors.has(context)) refusal.cause = lastErrors.get(context);
    return refusal;
  }

  const enter: Rule = (next, context) => {
    const { attempt } = context;
    return next(context).catch((error: unknown) => {
      if (sentBack && error === sentBack) return enter(next, context);
      // No attempt began, so this is no refusal from inside the task.
      if (context.attempt === attempt && isRejection(error)) throw asOwn(error as Error, context);
      lastErrors.set(context, error);
      const wait = quotaWaitOf(error);
      if (wait) {
        quietUntil = Math.max(quietUntil, getClock().now() + wait);
        abandon(quota?.pause?.(wait));
      }
      throw error;
    });
  };

  return {
    before: definePolicy(enter),
    /** A quota that cannot pause, such as a composition, lets calls out during the wait. They go back to the start. */
    after: quota && definePolicy((next, context) => (isQuiet() ? Promise.reject(sentBack) : next(context))),
    /** Whether a wait that the server named is running. */
    isQuiet,
    refused: (error: unknown) => ownRefusals.has(error as object),
  };
}
