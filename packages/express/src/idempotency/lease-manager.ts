import { getClock, TimeoutError } from '@retry/core';
import { emit, sleep } from '@retry/core/kit';
import type { ClaimResult, IdempotencyClaim, IdempotencyStore, StoredResponse } from './store.ts';

const STORE_TIMEOUT = 5000;
const FIRST_BACKOFF = 100;
// Two renewals in a row may fail before the key is lost.
const RENEWALS_PER_LEASE = 3;

export const report = (error: unknown) => emit({ type: 'storeFailed', name: 'idempotency', error });

/** On a claim, this tells a store that sends its own `storeFailed` events, as that of Redis does, to leave them to us. */
export const REPORTS_FAILURES = Symbol.for('@retry/express/reports-failures');

/** Nothing, if the store failed. */
type Answer<Result> = { result: Result } | undefined;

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
    const answer = await this.tryOnce(() => asking);
    // A claim that failed may land all the same, and would block the client's next try for a whole lease.
    const release = () => this.tryOnce(() => this.store.release(claim));
    if (!answer) asking.then(release, release);
    return answer?.result;
  }

  /** Renews a claim until its run has an outcome, and calls `onEnd` once the store has been told of that. */
  keepAlive(claim: IdempotencyClaim, onEnd: () => void): Lease {
    const { store, lease, ttl } = this;
    let isReleased = false;
    const release = () => this.keepTrying(() => store.release(claim), onEnd);
    const schedule = () => getClock().timer(renew, lease / RENEWALS_PER_LEASE);
    const renew = () => {
      stopRenewing = schedule();
      // A renewal also takes a key that is free, so one that lands late would undo the release.
      this.tryOnce(async () => {
        await store.renew(claim, lease);
        if (isReleased) release();
      });
    };
    let stopRenewing = schedule();

    return {
      complete: async (response) => {
        const end = () => {
          stopRenewing();
          onEnd();
        };
        // Only the first try can tell: a later one also hears false when an earlier one has landed.
        const first = await this.keepTrying(() => store.complete(claim, response, ttl), end);
        if (first && !first.result)
          report(new Error('idempotency: the lease lapsed, and another request took the key'));
      },
      async release() {
        isReleased = true;
        stopRenewing();
        await release();
      },
    };
  }

  /** Every call of the store goes through here, so that one which fails or stays silent is one event. */
  private tryOnce<Result>(call: () => Promise<Result>): Promise<Answer<Result>> {
    const ms = Math.min(this.lease, STORE_TIMEOUT);
    return new Promise<Answer<Result>>((resolve, reject) => {
      const cancel = getClock().timer(() => reject(new TimeoutError(ms)), ms);
      (async () => resolve({ result: await call() }))().catch(reject).finally(cancel);
    }).catch((error) => void report(error));
  }

  /** Resolves with the first try's answer. After a failure it goes on for up to a lease, with jittered backoff. */
  private keepTrying<Result>(call: () => Promise<Result>, onEnd: () => void): Promise<Answer<Result>> {
    const clock = getClock();
    const deadline = clock.now() + this.lease;
    const first = this.tryOnce(call);
    first.then(async (answer) => {
      for (let failures = 0; !answer; failures++) {
        const backoff = FIRST_BACKOFF * 2 ** failures * clock.random();
        if (clock.now() + backoff >= deadline) break;
        await sleep(backoff);
        answer = await this.tryOnce(call);
      }
      onEnd();
    });
    return first;
  }
}
