import { setImmediate as nextTurn } from 'node:timers/promises';
import { CircuitOpenError, TimeoutError } from '@retry/core';
import { expect, it, vi } from 'vitest';
import { proxyTo } from './proxy.ts';
import { describeWithServer, eventsOf, join, LIBRARIES, stall, useServer } from './setup.ts';

const HOUR = 3_600_000;
const claimOf = (key: unknown) => ({ key: String(key), owner: 'ann', fingerprint: 'f' });

// The timeout is long enough for a busy machine to run the server. Our own load outlasts it all the same.
describeWithServer.each(LIBRARIES)('our own load, with %s', (library) => {
  const redis = useServer(library);

  it.each(['before', 'after'])('a stall %s the commands are written fails none of them', async (when) => {
    const store = (await redis.join({ timeout: '1s' })).idempotencyStore();
    const claims = [1, 2, 3, 4].map((key) => store.claim(claimOf(key), HOUR));
    if (when === 'after') await nextTurn();
    stall(1200);
    claims.push(store.claim(claimOf(5), HOUR));
    expect(await Promise.all(claims)).toEqual(Array(5).fill({ state: 'claimed' }));
  });

  it('10,000 misses at once are all stored, and a keyed request does not wait for them', async () => {
    const failures = eventsOf('storeFailed');
    const shared = await redis.join({ timeout: '1s' });
    const work = vi.fn(async (id: number) => stall(0.1) && id);
    const get = shared.memoize('user', work, { ttl: '1h', lease: '1h' });
    const ids = Array.from({ length: 10_000 }, (_, id) => id);
    const misses = Promise.all(ids.map((id) => get(id)));
    expect(await shared.idempotencyStore().claim(claimOf('k'), HOUR)).toEqual({ state: 'claimed' });
    expect(work.mock.calls.length).toBeLessThan(5000);
    expect([await misses, failures]).toEqual([ids, []]);
    expect(await redis.keys('*}:[0-9]*')).toHaveLength(10_000);
  });

  it('a Redis that answers each command late still counts as down', async () => {
    const proxy = await proxyTo(redis.server);
    const store = (await join(library, proxy, { prefix: redis.prefix, timeout: '250ms' })).idempotencyStore();
    proxy.delay = 2000;
    const errors = await Promise.all([1, 2, 3].map((key) => store.claim(claimOf(key), HOUR).catch((error) => error)));
    expect(errors).toEqual(Array(3).fill(expect.any(TimeoutError)));
    await expect(store.claim(claimOf(4), HOUR)).rejects.toThrow(CircuitOpenError);
    proxy.cut();
  });
});
