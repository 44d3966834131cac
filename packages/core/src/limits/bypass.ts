import type { Next } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { Waiter } from './wait-queue.ts';

/**
 * Makes a call that finds no free permit wait for one, unless its `onFull` lets it by.
 * `join` queues it, and `withPermit` runs it once it is admitted.
 */
export function waitForPermit(
  next: Next,
  context: Context,
  join: (start: () => Promise<unknown>) => Waiter,
  withPermit: () => Promise<unknown>,
): Promise<unknown> {
  const { onFull } = context;
  if (!onFull) return join(withPermit).outcome;

  let waiter: Waiter | undefined;
  let isBypassing = false;
  onFull(() => {
    if (waiter && !waiter.queue) return;
    isBypassing = true;
    waiter?.admit();
  });
  if (isBypassing) return next(context);
  waiter = join(() => (isBypassing ? next(context) : withPermit()));
  return waiter.outcome;
}
