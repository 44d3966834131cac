import { isRejection } from '../errors/classes.ts';
import { isTransient } from '../errors/transient.ts';
import { type RefundableBudget, refundableBudget } from '../retry/budget.ts';
import { type GivenRetryOptions, type Plan, toPlan } from '../retry/options.ts';
import type { RetryTerms } from '../retry/series.ts';

// Retries that succeed are refunded, so this ratio hides errors in up to two fifths of the attempts.
const RATIO = 0.25;
const BURST = 10;
// Little comes with time, since many quiet clients would add up: one retry in this many timeouts.
const TIMEOUTS_FOR_A_RETRY = 10;
// Where retries have lately helped, a call may make this many tries that it pays for.
const MOST_PAID_TRIES = 6;
// The first few retries that succeed show no more than a blip, and earn none.
const HELPED_BY_CHANCE = 3;
// Each call may wait out this many pauses. More come from a store that all share, enough for a long wait by a few.
const PAUSES_FOR_EACH = 2;
const PAUSES_IN_STORE = 40;

// Under a shorter timeout than this, the default waits of `retry` would use up the deadline.
const SHORT_TIMEOUT = 1000;
const SHORT_WAITS = { backoff: 2, jitter: 'full', maxDelay: 30_000 } as const;

const budgetFor = (timeout: number) =>
  refundableBudget(RATIO, BURST, timeout && 1000 / (TIMEOUTS_FOR_A_RETRY * timeout));

const defaultsFor = (timeout: number, { delay }: GivenRetryOptions) => ({
  on: isTransient,
  ...(delay === undefined && timeout < SHORT_TIMEOUT && { delay: timeout / 10, ...SHORT_WAITS }),
});

/** How a `failover` goes through its targets again, after all have failed. */
export function planForRounds(timeout: number, given: GivenRetryOptions): Plan {
  const except = (error: unknown) => isRejection(error) || !!given.except?.(error);
  return toPlan('failover: retry', { ...defaultsFor(timeout, given), budget: budgetFor(timeout), ...given, except });
}

/** What one call's retries have been so far. */
export interface Retries {
  free: number;
  paid: number;
  /** Whether the latest was paid for. */
  isPaid: boolean;
}

/**
 * What `resilient` lets a call retry, wherever its options leave that open. A retry that waits out a pause adds no load,
 * and is free. Others are paid from a budget, and refunded if they succeed. Each such success also earns one try beyond
 * the usual three, so that a call outlasts a replica that fails, and does not insist on a request that always will.
 */
export class RetryAllowance {
  /** The options of the retry, with the defaults of `resilient`. */
  readonly plan: Plan;
  readonly #given: GivenRetryOptions;
  readonly #isPaused: () => boolean;
  readonly #budget: RefundableBudget;
  readonly #extraPauses: RefundableBudget;
  readonly #extraTries = refundableBudget(0, BURST, 0, -HELPED_BY_CHANCE);

  constructor(timeout: number, given: GivenRetryOptions, isPaused: () => boolean) {
    this.#given = given;
    this.#isPaused = isPaused;
    this.#budget = budgetFor(timeout);
    this.#extraPauses = refundableBudget(0, PAUSES_IN_STORE, timeout && 1000 / timeout);
    this.plan = toPlan('resilient: retry', { ...defaultsFor(timeout, given), ...given });
  }

  /** The terms of a call's next retry. */
  termsFor(retries: Retries): RetryTerms {
    const { plan } = this;
    const given = this.#given;
    const isFree =
      !given.budget && this.#isPaused() && (retries.free < PAUSES_FOR_EACH || this.#extraPauses.withdraw());
    retries.isPaid = !isFree;
    if (isFree) retries.free++;
    else retries.paid++;

    const schedule = { ...plan.schedule };
    if ((given.tries ?? given.retries) === undefined) {
      schedule.tries = retries.free + this.#paidTries(retries, schedule.tries);
    }
    // The pause has done the backing off.
    if ((given.delay ?? given.backoff) === undefined && retries.free) schedule.backoff = 1;
    return { schedule, budget: isFree ? undefined : (given.budget ?? this.#budget) };
  }

  /** Each attempt that was not paid for pays in, as it is sent. A burst would overfill the budget as it came. */
  sent(retries: Retries | undefined): void {
    if (!retries?.isPaid) this.#budget.deposit();
  }

  succeeded({ isPaid, free }: Retries): void {
    this.#extraPauses.refund(free);
    if (!isPaid) return;
    this.#budget.refund(1);
    this.#extraTries.refund(1);
  }

  #paidTries({ paid, isPaid }: Retries, usual: number): number {
    if (paid < usual) return usual;
    return !isPaid || (paid < MOST_PAID_TRIES && this.#extraTries.withdraw()) ? paid + 1 : paid;
  }
}
