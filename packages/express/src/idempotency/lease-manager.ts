import { emit, getClock } from '@retry/core';
import type { ClaimResult, IdempotencyClaim, IdempotencyStore, StoredResponse } from './store.ts';
import { within, withRetry } from './store-calls.ts';

const LONGEST_WAIT = 5000;
// Two renewals in a row may fail before the key is lost.
const RENEWALS_PER_LEASE = 3;

export const report = (error: unknown) => emit({ type: 'storeFailed', name: 'idempotency', error });

/** A key that is kept taken until one of these is called. Neither rejects. */
interface Lease {
  complete(response: StoredResponse | undefined): Promise<void>;
  release(): Promise<void>;
}

/** Takes keys from a store and keeps them, also when the store is slow or fails. */
export class LeaseManager {
  constructor(
    private readonly store: IdempotencyStore,
    private readonly lease: number,
    private readonly ttl: number,
  ) {}

  /** Resolves with nothing if the store fails. */
  async claim(claim: IdempotencyClaim): Promise<ClaimResult | undefined> {
    const asking = (async () => this.store.claim(claim, this.lease))();
    try {
      return await this.withTimeout(() => asking);
    } catch (error) {
      report(error);
      // The claim may land all the same, and would block the client's next try for a whole lease.
      const release = () => this.store.release(claim);
      asking.then(release, release).catch(report);
    }
  }

  /** Renews a claim until its run has an outcome. */
  keepAlive(claim: IdempotencyClaim): Lease {
    let isReleased = false;
    const schedule = () => getClock().timer(renew, this.lease / RENEWALS_PER_LEASE);
    const renew = () => {
      stopRenewing = schedule();
      this.withTimeout(async () => {
        await this.store.renew(claim, this.lease);
        // A renewal also takes a key that is free, so one that lands late would undo the release.
        if (isReleased) await this.release(claim);
      }).catch(report);
    };
    let stopRenewing = schedule();

    return {
      complete: (response) => this.complete(claim, response).finally(() => stopRenewing()),
      release: () => {
        isReleased = true;
        stopRenewing();
        return this.release(claim);
      },
    };
  }

  private async complete(claim: IdempotencyClaim, response: StoredResponse | undefined): Promise<void> {
    try {
      await withRetry(this.lease, async (isFirst) => {
        const stored = await this.withTimeout(() => this.store.complete(claim, response, this.ttl));
        // A later try also hears false when an earlier one has landed.
        if (!stored && isFirst) report(new Error('idempotency: the lease lapsed, and another request took the key'));
      });
    } catch (error) {
      report(error);
    }
  }

  /** Resolves after the first try, since a client may wait for it. It never rejects. */
  release(claim: IdempotencyClaim): Promise<void> {
    const release = () => this.withTimeout(() => this.store.release(claim));
    return release().catch(() => void withRetry(this.lease, release).catch(report));
  }

  private withTimeout<Result>(call: () => Promise<Result>): Promise<Result> {
    return within(Math.min(this.lease, LONGEST_WAIT), call);
  }
}
