import type { Redis } from 'ioredis';
import type { Contestant } from '../harness/row.ts';
import type { Lookup } from '../memo/memoizers.ts';

/** Remembers what `lookup` answers for an hour. With `from: 'redis'`, memory must not answer the row's calls. */
export type Cache = (lookup: (key: string) => Promise<string>, client: Redis, from: 'memory' | 'redis') => Lookup;

export const ours: Contestant<Cache> = {
  name: 'retry',
  role: 'ours',
  setup: '`shared.memoize`; for a shared hit `max: 1`, so each call also evicts a copy',
  packages: ['@retry/redis', 'ioredis'],
  async load() {
    const { withRedis } = await import('@retry/redis');
    // A timeout on a busy machine would be a load, and so a wrong result.
    return (lookup, client, from) =>
      withRedis(client, { timeout: '10s' }).memoize('bench', lookup, {
        ttl: '1h',
        max: from === 'redis' ? 1 : undefined,
      });
  },
};

export const core: Contestant<Cache> = {
  name: 'core',
  role: 'peer',
  setup: '`memoize` with the same `ttl`',
  packages: ['@retry/core'],
  async load() {
    const { memoize } = await import('@retry/core');
    return (lookup) => memoize(lookup, { ttl: '1h' });
  },
};

/** `room` gives the entries of its memory layer, and 0 for no layer. */
async function loadBentocache(room: (from: 'memory' | 'redis') => number): Promise<Cache> {
  const { BentoCache, bentostore } = await import('bentocache');
  const { memoryDriver } = await import('bentocache/drivers/memory');
  const { redisDriver } = await import('bentocache/drivers/redis');
  return (lookup, client, from) => {
    const store = bentostore().useL2Layer(redisDriver({ connection: client }));
    if (room(from)) store.useL1Layer(memoryDriver({ maxItems: room(from), serialize: false }));
    const cache = new BentoCache({ default: 'bench', stores: { bench: store }, ttl: '1h' }).use('bench');
    return (key) => cache.getOrSet({ key, factory: () => lookup(key) });
  };
}

export const bentocache: Contestant<Cache> = {
  name: 'bentocache',
  role: 'peer',
  setup: '`getOrSet`; for a local hit with a memory layer that does not serialize, for a shared hit with none',
  packages: ['bentocache'],
  load: () => loadBentocache((from) => (from === 'memory' ? 2048 : 0)),
};

export const bentocacheWithCopy: Contestant<Cache> = {
  name: 'bentocache-copy',
  role: 'reference',
  setup: '`getOrSet` with a memory layer of one entry, so each call also evicts a copy, as ours does',
  packages: ['bentocache'],
  load: () => loadBentocache(() => 1),
};

export const bareScript: Contestant<Cache> = {
  name: 'script',
  role: 'reference',
  setup: 'a bare `EVALSHA` that reads what ours must: the time, a generation and a hash',
  async load() {
    const source = `
      local time, generation = redis.call('TIME'), redis.call('GET', KEYS[2])
      local entry = redis.call('HMGET', KEYS[1], 'generation', 'value', 'staleAt')
      return entry[2] and entry[1] == generation and { entry[2], entry[3] - time[1] * 1000 } or {}`;
    return (lookup, client) => {
      let sha: string | undefined;
      return async (key) => {
        sha ??= String(await client.script('LOAD', source));
        const [stored] = (await client.evalsha(sha, 2, key, 'generation')) as string[];
        if (stored !== undefined) return stored;
        const value = await lookup(key);
        await client.set('generation', 'first');
        await client.hset(key, { generation: 'first', value, staleAt: Date.now() + 3_600_000 });
        return value;
      };
    };
  },
};

export const bareGet: Contestant<Cache> = {
  name: 'get',
  role: 'reference',
  setup: 'a bare `GET`, and `SET` on a miss',
  async load() {
    return (lookup, client) => async (key) => {
      const stored = await client.get(key);
      if (stored !== null) return stored;
      const value = await lookup(key);
      await client.set(key, value, 'EX', 3600);
      return value;
    };
  },
};
