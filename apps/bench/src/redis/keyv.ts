import type { Redis } from 'ioredis';
import type { Contestant } from '../harness/row.ts';
import { cacheManager, ours, type StoredCache } from '../store/caches.ts';
import type { Cache } from './caches.ts';

/** A contestant of the store's rows, with a Keyv on the row's Redis. */
function overRedis(contestant: Contestant<StoredCache>): Contestant<Cache> {
  return {
    ...contestant,
    packages: [...(contestant.packages ?? []), '@keyv/redis'],
    async load() {
      const { createKeyv } = await import('@keyv/redis');
      const cache = await contestant.load();
      const keyvOn = ({ options }: Redis) =>
        createKeyv(`redis://${options.host}:${options.port}`).on('error', () => {});
      return (lookup, client, from) => cache(lookup, keyvOn(client), from === 'memory' ? 'memory' : 'store');
    },
  };
}

export const storeOnKeyv = overRedis(ours);
export const cacheManagerOnKeyv = overRedis(cacheManager);
