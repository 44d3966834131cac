import { getClock, TimeoutError } from '@retry/core';
import { emit, sleep } from '@retry/core/kit';
import type { ClaimResult, IdempotencyClaim, IdempotencyStore, StoredResponse } from './store.ts';

const STORE_TIMEOUT = 5000;
const FIRST_BACKOFF = 100;
// Two renewals in a row may fail before the key is lost.
const RENEWALS_PER_LEASE = 3;

export const report = (error: unknown) => emit({ type: 'storeFailed', name: 'idempotency', error });

/** A key that is kept taken until one of these is called. Each resolves after its first try, and never rejects. */
export interface Lease {
  /** Without a response, it only records that the request ran. */
  complete(response: StoredResponse | undefined): Promise<void>;
  release(): Promise<void>;
}

/**
 * Takes keys from a store and keeps them, also when the store is slow or fails. It does without core's `timeout` and
 * `retry`, each use of which would count among the app's own calls.
 */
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

  /** Renews a claim until its run has an outcome, and calls `onEnd` once the store has been told of that. */
  keepAlive(claim: IdempotencyClaim, onEnd: () => void): Lease {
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
    const stopAndTell = () => {
      stopRenewing();
      onEnd();
    };

    return {
      complete: (response) =>
        new Promise((resolve) => {
          this.complete(claim, response, resolve).catch(report).then(stopAndTell);
        }),
      release: () => {
        isReleased = true;
        stopRenewing();
        return this.release(claim).then(onEnd);
      },
    };
  }

  private complete(claim: IdempotencyClaim, response: StoredResponse | undefined, onTry: () => void): Promise<void> {
    return this.withRetry(async (isFirst) => {
      const stored = await this.withTimeout(() => this.store.complete(claim, response, this.ttl)).finally(onTry);
      // A later try also hears false when an earlier one has landed.
      if (!stored && isFirst) report(new Error('idempotency: the lease lapsed, and another request took the key'));
    });
  }

  private release(claim: IdempotencyClaim): Promise<void> {
    const release = () => this.withTimeout(() => this.store.release(claim));
    return release().catch(() => void this.withRetry(release).catch(report));
  }

  private withTimeout<Result>(call: () => Promise<Result>): Promise<Result> {
    const ms = Math.min(this.lease, STORE_TIMEOUT);
    return new Promise((resolve, reject) => {
      const cancel = getClock().timer(() => reject(new TimeoutError(ms)), ms);
      (async () => call())().then(resolve, reject).finally(cancel);
    });
  }

  /** Repeats a call that fails, with exponential backoff and full jitter, for up to a lease. */
  private async withRetry(call: (isFirst: boolean) => Promise<void>): Promise<void> {
    const clock = getClock();
    const deadline = clock.now() + this.lease;
    for (let failures = 0; ; failures++) {
      try {
        return await call(failures === 0);
      } catch (error) {
        const backoff = FIRST_BACKOFF * 2 ** failures * clock.random();
        if (clock.now() + backoff >= deadline) throw error;
        await sleep(backoff);
      }
    }
  }
}
