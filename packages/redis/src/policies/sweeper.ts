import { getClock } from '@retry/core';

// Calls that can no longer start in time hear of it when the queue has been set back by this many milliseconds.
const NOTABLE_DELAY = 50;
// A sweep takes about a microsecond for each waiter, so this keeps sweeps to a twentieth of the time.
const WAITERS_PER_MS_OF_REST = 50;

/** Decides when to look through a whole queue, so that setting a long one back many times is not quadratic. */
export class Sweeper {
  private isWanted = false;
  private delay = 0;
  private restUntil = -Infinity;

  /** The time until the next sweep. */
  get untilDue(): number {
    return this.isWanted ? Math.max(0, this.restUntil - getClock().now()) : Infinity;
  }

  request(): void {
    this.isWanted = true;
  }

  addDelay(ms: number): void {
    this.delay += ms;
    if (this.delay > NOTABLE_DELAY) this.request();
  }

  onSweep(waiters: number): void {
    this.isWanted = false;
    this.delay = 0;
    this.restUntil = getClock().now() + Math.floor(waiters / WAITERS_PER_MS_OF_REST);
  }
}
