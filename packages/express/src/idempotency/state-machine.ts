import { createHash, randomUUID } from 'node:crypto';
import { keyText, type Problem } from '@retry/core/kit';
import { type Lease, type LeaseManager, REPORTS_FAILURES } from './lease-manager.ts';
import type { ClaimResult, IdempotencyClaim, StoredResponse } from './store.ts';
import type { Waiters } from './waiters.ts';

/** What a request with a key is to do. One that runs must end its lease. */
export type Decision =
  | { readonly action: 'run'; readonly lease: Lease }
  | { readonly action: 'replay'; readonly response: StoredResponse }
  | { readonly action: 'reject'; readonly problem: Problem };

export interface Fingerprints {
  readonly fingerprint: string;
  /** What earlier releases stored for the same request, where that differs. */
  readonly formerFingerprint?: string;
}

/** All that is asked of a request. */
export interface KeyedRequest extends Fingerprints {
  readonly key: string;
  readonly scope: string;
  /** Makes a signal that aborts when the client hangs up. Called only if the request has to wait. */
  hangUpSignal(): AbortSignal;
}

const SOON = { retryAfterMs: 1000, shouldRetry: true };

const reject = (problem: Problem): Decision => ({ action: 'reject', problem });

const REUSED = reject({ status: 422, detail: 'This Idempotency-Key was used for another request.' });
const RUNNING = reject({ status: 409, detail: 'The request with this Idempotency-Key is still running.', ...SOON });
const NOT_KEPT = reject({
  status: 409,
  detail: 'The request with this Idempotency-Key has run, but its response was not kept.',
  shouldRetry: false,
});
const NO_STORE = reject({ status: 503, detail: 'The Idempotency-Key could not be recorded.', ...SOON });

const LONGEST_KEY = 255;
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/;
// Node and proxies join a repeated header with commas.
const BARE = /^(?!")[^,]*$/;

/** The key in an `Idempotency-Key` header, which the draft quotes and most clients do not. */
export function parseKey(header: string): string | Problem {
  const key = BARE.test(header) ? header : QUOTED.exec(header)?.[1]?.replace(/\\(.)/g, '$1');
  if (key === undefined) return { status: 400, detail: 'Send one Idempotency-Key, and quote it if it has a comma.' };
  if (key && key.length <= LONGEST_KEY) return key;
  return { status: 400, detail: `The Idempotency-Key must have from 1 to ${LONGEST_KEY} characters.` };
}

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url');
}

/**
 * A key is free, running or completed. The first request takes it from free to running, and its lease ends by
 * completing the key or freeing it again. Any other request is answered from the state that it finds.
 */
export class KeyStateMachine {
  constructor(
    private readonly leases: LeaseManager,
    private readonly waiters: Waiters,
  ) {}

  async decide({ key, scope, fingerprint, formerFingerprint, hangUpSignal }: KeyedRequest): Promise<Decision> {
    const claim = { key: digest(keyText([scope, key])), owner: randomUUID(), fingerprint, [REPORTS_FAILURES]: true };
    const tryClaim = async () => this.decideBy(await this.leases.claim(claim), claim, formerFingerprint);
    return this.waiters.poll(claim.key, tryClaim, (decision) => decision === RUNNING, hangUpSignal);
  }

  private decideBy(found: ClaimResult | undefined, claim: IdempotencyClaim, formerFingerprint?: string): Decision {
    if (!found) return NO_STORE;
    if (found.state === 'claimed') {
      return { action: 'run', lease: this.leases.keepAlive(claim, () => this.waiters.wake(claim.key)) };
    }
    if (![claim.fingerprint, formerFingerprint].includes(found.fingerprint)) return REUSED;
    if (found.state === 'running') return RUNNING;
    return found.response ? { action: 'replay', response: found.response } : NOT_KEPT;
  }
}
