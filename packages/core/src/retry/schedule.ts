import type { GiveUpReason } from '../engine/events.ts';

export type NamedJitter = 'full' | 'equal' | 'decorrelated';

/** A failed attempt, as hooks see it. */
export interface Failure {
  /** What the attempt threw. */
  error: unknown;
  /** This policy's count of attempts, from 1. */
  attempt: number;
  /** Milliseconds since the first attempt began. */
  elapsed: number;
}

/** The checked options that decide waits. All times are in milliseconds. */
export interface Schedule {
  tries: number;
  /** The first wait, which later ones grow from; or the wait for each failure. */
  delay: number | ((failure: Failure) => number);
  backoff: number;
  maxDelay: number;
  jitter: NamedJitter | readonly [min: number, max: number];
  maxElapsed: number;
  maxRetryAfter: number;
}

export interface Wait {
  /** How long to wait. */
  delay: number;
  /** The schedule's own share of it, which the next wait builds on. */
  computed: number;
  /** The server's share of it. */
  asked: number;
}

type Chance = { random(): number };

function between(chance: Chance, min: number, max: number): number {
  return min === max ? min : min + chance.random() * (max - min);
}

// Growth stops short of Infinity, since 0 × Infinity is NaN.
function capped({ maxDelay }: Schedule, ms: number): number {
  return Math.min(ms, maxDelay, Number.MAX_SAFE_INTEGER);
}

function compute(schedule: Schedule, failure: Failure, last: number | undefined, chance: Chance): number {
  const { delay, backoff, jitter } = schedule;
  if (typeof jitter !== 'string') {
    if (typeof delay === 'number' && last === undefined) return capped(schedule, delay);
    const grown = typeof delay === 'number' ? (last as number) * backoff : delay(failure);
    return capped(schedule, grown + between(chance, jitter[0], jitter[1]));
  }
  const grown = typeof delay === 'number' ? delay && delay * backoff ** (failure.attempt - 1) : delay(failure);
  const base = capped(schedule, grown);
  if (jitter === 'decorrelated') return capped(schedule, between(chance, delay as number, 3 * (last ?? base)));
  return between(chance, jitter === 'equal' ? base / 2 : 0, base);
}

/** The whole decision after a failure that may be retried: how long to wait, or why not to. It has no effects. */
export function decide(
  schedule: Schedule,
  failure: Failure,
  asked: number,
  last: Wait | undefined,
  chance: Chance,
): Wait | GiveUpReason {
  if (failure.attempt >= schedule.tries) return 'tries';
  if (asked > schedule.maxRetryAfter) return 'retryAfter';
  const computed = compute(schedule, failure, last?.computed, chance);
  // Clients that were all told the same time would otherwise return together.
  const delay = typeof schedule.jitter === 'string' ? asked + computed : Math.max(asked, computed);
  return failure.elapsed + delay > schedule.maxElapsed ? 'maxElapsed' : { delay, computed, asked };
}
