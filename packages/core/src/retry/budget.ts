import { readOptions } from '../options/read-options.ts';
import { numberFrom } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { getClock } from '../time/clock.ts';

/** The options of `retryBudget`. */
export interface RetryBudgetOptions {
  /** Retries earned by each call. Default: 0.1. */
  ratio?: number | undefined;
  /** The most retries that can be saved up, and the number at the start. Default: 20. */
  burst?: number | undefined;
  /** Retries earned by each second, so that a quiet client can still retry. Default: 1. */
  perSecond?: number | undefined;
}

/** A store of retries, for any number of `retry` and `hedge` policies. */
export interface RetryBudget {
  /** Pays in for one call. */
  deposit(): void;
  /** Takes one retry out, if there is one. */
  withdraw(): boolean;
}

// Ten times 0.1 is a little under 1.
const ROUNDING = 1e-9;

/**
 * Limits retries to `burst + ratio × calls + perSecond × seconds`, so that an outage does not multiply the traffic.
 *
 * @example
 * const budget = retryBudget({ ratio: 0.2 });
 * const reads = retry({ budget });
 */
export function retryBudget(options?: RetryBudgetOptions): RetryBudget {
  const amount = numberFrom(0);
  const readers = { ratio: amount, burst: amount, perSecond: amount };
  const { ratio = 0.1, burst = 20, perSecond = 1 } = readOptions('retryBudget', options, readers);
  const { deposit, withdraw } = refundableBudget(ratio, burst, perSecond);
  return { deposit, withdraw };
}

/** A budget that can also be given retries back. */
export interface RefundableBudget extends RetryBudget {
  refund(retries: number): void;
}

export function refundableBudget(ratio: number, burst: number, perSecond: number, atFirst = burst): RefundableBudget {
  let tokens = atFirst;
  let countedAt = Infinity;

  const earn = (earned: number) => {
    tokens = Math.min(burst, tokens + earned);
  };
  return {
    deposit: () => earn(ratio),
    refund: earn,
    withdraw() {
      const now = getClock().now();
      earn((Math.max(0, now - countedAt) / 1000) * perSecond);
      countedAt = now;
      if (tokens < 1 - ROUNDING) return false;
      tokens--;
      return true;
    },
  };
}

export function budgetOption(value: unknown, subject: string): RetryBudget {
  const budget = value as RetryBudget | null;
  return budget && 'withdraw' in Object(budget) ? budget : refuse(subject, value, 'pass a retryBudget()');
}
