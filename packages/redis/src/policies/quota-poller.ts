import { emit, getClock } from '@retry/core';
import type { Link } from '../connection/link.ts';

// A call that has waited looks this long before its start whether another process has called `pause` or `adjust`.
const LAST_LOOK = 25;
const BETWEEN_LOOKS = 1000;

/** Knows how old a rate limit's news from Redis is, and so when a waiting call must look again. */
export class QuotaPoller {
  /** When Redis last answered. After a failure it is endless, since a look would only hold calls up. */
  private heardAt = -Infinity;
  private isLooking = false;

  constructor(
    private readonly link: Link,
    /** The name in events. */
    private readonly name: string,
  ) {}

  heard(): void {
    this.heardAt = getClock().now();
  }

  /** No call looks until Redis has answered again. */
  standDown(): void {
    this.heardAt = Infinity;
  }

  /** The time until the next look for a call that has `wait` to go, or nothing if it may start on what is known. */
  untilLook(wait: number): number | undefined {
    const age = getClock().now() - this.heardAt;
    if (age + wait <= 2 * LAST_LOOK) return;
    return Math.min(wait - LAST_LOOK, Math.max(BETWEEN_LOOKS, wait / 8) - age);
  }

  /** One look at a time. */
  look(exchange: () => Promise<void>, onEnd: () => void): void {
    if (this.isLooking) return;
    this.isLooking = true;
    void this.attempt(exchange).then(() => {
      this.isLooking = false;
      onEnd();
    });
  }

  /** Says whether the exchange with Redis succeeded. */
  async attempt(exchange: () => Promise<void>): Promise<boolean> {
    try {
      if (!this.link.isClosed) await exchange();
      else this.standDown();
      return !this.link.isClosed;
    } catch (error) {
      this.standDown();
      this.report(error);
      return false;
    }
  }

  readonly report = (error: unknown): void => emit({ type: 'storeFailed', name: this.name, error });
}
