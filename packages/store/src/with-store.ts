import type { Duration } from '@retry/core';
import { readOptions } from '@retry/core/kit';
import { checkedName, memoizedBy, positiveLifetime, type SharedMemoized, TwoTierMemo } from '@retry/two-tier';
import { Connection } from './connection/connection.ts';
import { checkedStore, type KeyValueStore } from './key-value-store.ts';
import { Namespace } from './memo/namespace.ts';
import { type StoredMemoizeOptions, toSettings } from './memo/options.ts';
import { sharedStoreOf } from './memo/shared-store.ts';

/** The options of `withStore`. */
export interface WithStoreOptions {
  /** How long a call waits for a store that does not answer. Default: `'1s'`. */
  timeout?: Duration | undefined;
}

/** What `withStore` returns. */
export interface Saved {
  /**
   * Core's `memoize` with the store behind it, so that entries outlast the process. `ttl` is required. `name` tells
   * the memo's entries from others in the store, and is the name in events.
   *
   * @example
   * declare const saved: Saved;
   * const getRepo = saved.memoize('repo', async (name: string) => ({ name }), { ttl: '1h', staleIfError: '7d' });
   * await getRepo.forget('nodejs/node');
   */
  memoize<F extends (...args: never[]) => unknown>(
    name: string,
    fn: F,
    options: StoredMemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>>,
  ): SharedMemoized<F>;
}

/**
 * Keeps memos in any key-value store: `diskStore`, `browserStore`, a `Keyv`, or your own. A store that fails costs a
 * `storeFailed` event, and no call.
 *
 * @example
 * import { diskStore } from '@retry/store/disk';
 *
 * const saved = withStore(diskStore('.cache'));
 * const getRate = saved.memoize('rate', async (currency: string) => ({ currency }), { ttl: '1h' });
 */
export function withStore(store: KeyValueStore, options?: WithStoreOptions): Saved {
  const { timeout = 1000 } = readOptions('withStore', options, { timeout: positiveLifetime });
  const connection = new Connection(checkedStore(store), timeout);
  const namespaces = new Map<string, Namespace>();

  return {
    memoize(name, fn, given) {
      const settings = toSettings(checkedName(name, 'memoize'), given);
      const namespace = namespaces.get(name) ?? new Namespace(connection, name);
      namespaces.set(name, namespace);
      return memoizedBy(new TwoTierMemo(fn, settings, sharedStoreOf(namespace, settings)), fn);
    },
  };
}
