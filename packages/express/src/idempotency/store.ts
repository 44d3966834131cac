import type { StoredResponse } from '../http/stored-response.ts';

export type { StoredResponse };

/** One request's bid for a key. */
export interface IdempotencyClaim {
  /** A SHA-256 of the scope and the client's key, in base64url. */
  readonly key: string;
  /** A random token that tells this request from others with the same key. */
  readonly owner: string;
  /** A SHA-256 of the method, URL, body and any `fingerprint`, in base64url. */
  readonly fingerprint: string;
}

/** Who has a key: the claim that just asked, a request that still runs, or one that has ended. */
export type ClaimResult =
  | { readonly state: 'claimed' }
  | { readonly state: 'running'; readonly fingerprint: string }
  | { readonly state: 'completed'; readonly fingerprint: string; readonly response: StoredResponse | undefined };

/**
 * Where `idempotency` keeps its keys. A key is free, held by one owner, or completed. Each method is one atomic step,
 * and rejects if the store is full or out of reach. Times are whole milliseconds, from 1.
 *
 * @example
 * declare const store: IdempotencyStore;
 * const claim = { key: 'k', owner: 'me', fingerprint: 'f' };
 * const { state } = await store.claim(claim, 30_000);
 * if (state === 'claimed') await store.complete(claim, { status: 204, headers: [], body: new Uint8Array() }, 60_000);
 */
export interface IdempotencyStore {
  /** Holds the key for `lease`, if it is free or this owner's already. Otherwise says who has it. */
  claim(claim: IdempotencyClaim, lease: number): Promise<ClaimResult>;
  /** Holds the key for `lease` from now, also if it has lapsed. False if another owner has it, or it is completed. */
  renew(claim: IdempotencyClaim, lease: number): Promise<boolean>;
  /**
   * Keeps the outcome for `ttl`, also if the lease has lapsed. Without a response it only records that the request
   * ran. False, with nothing changed, if another owner has the key, or it is completed.
   */
  complete(claim: IdempotencyClaim, response: StoredResponse | undefined, ttl: number): Promise<boolean>;
  /** Frees the key, if this owner holds it and it is not completed. */
  release(claim: IdempotencyClaim): Promise<void>;
}
