import type Keyv from 'keyv';
import type { Contestant } from '../harness/row.ts';

/** Remembers what `lookup` answers for an hour. With `from: 'store'`, memory must not answer the row's calls. */
export type StoredCache = <Value>(
  lookup: (key: string) => Promise<Value>,
  keyv: Keyv,
  from: 'memory' | 'store',
) => (key: string) => Promise<Value>;

export const ours: Contestant<StoredCache> = {
  name: 'retry',
  role: 'ours',
  setup: '`withStore(keyv).memoize`; for a hit in the store `memory: false`, as cache-manager keeps no copy',
  packages: ['@retry/store', 'keyv'],
  async load() {
    const { withStore } = await import('@retry/store');
    // A timeout on a busy machine would be a load, and so a wrong result.
    return (lookup, keyv, from) =>
      withStore(keyv, { timeout: '10s' }).memoize('bench', lookup, { ttl: '1h', memory: from === 'memory' });
  },
};

export const cacheManager: Contestant<StoredCache> = {
  name: 'cache-manager',
  role: 'peer',
  setup: '`wrap`, with the Keyv as its only store',
  packages: ['cache-manager', 'keyv'],
  async load() {
    const { createCache } = await import('cache-manager');
    return (lookup, keyv) => {
      const cache = createCache({ stores: [keyv], ttl: 3_600_000 });
      return (key) => cache.wrap(key, () => lookup(key));
    };
  },
};
