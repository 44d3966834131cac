import type { Signal } from './overload-signals.ts';

/** The times that a `resilient` gives an attempt and a call, in milliseconds. */
export interface Timeouts {
  timeout: number;
  deadline: number;
}

// The defaults of `resilient`. Where it has no timeout to go by, its pauses are those of the default one.
export const DEFAULT_TIMEOUT = 10_000;
export const ATTEMPTS_IN_DEADLINE = 3;
// The first pause is about a round trip, since a token bucket may fill that soon. It is never less than a timer's tick,
// nor more than this share of the timeout.
const SHORTEST_PAUSE = 1;
const LONGEST_PAUSE = 1 / 2;

/**
 * How long all callers pause for a service that rejects everything and names no wait. Each pause is as long as the
 * trouble has lasted, and so they double. It is 0 once waiting has not helped: after a deadline under a quota, and else
 * after one timeout, so that a restart loses no call and a dead service still fails fast.
 */
export function pauseFor({ kind, since }: Signal, now: number, { timeout, deadline }: Timeouts): number {
  const unit = Math.min(timeout < Infinity ? timeout : DEFAULT_TIMEOUT, deadline / ATTEMPTS_IN_DEADLINE);
  const lasted = now - since;
  const left = (kind === 'throttled' ? deadline : unit) - lasted;
  return Math.max(0, Math.min(Math.max(lasted, SHORTEST_PAUSE), LONGEST_PAUSE * unit, left));
}
