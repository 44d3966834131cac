import { setTimeout as sleep } from 'node:timers/promises';
import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { counter, describeWithServer, eventsOf, useServer } from '../../test/setup.ts';

const down = new Error('down');

describeWithServer('in each process', () => {
  const redis = useServer('ioredis');
  const memoOf = async (fn, options = {}) => (await redis.join()).memoize('user', fn, { ttl: '1h', ...options });
  /** Leaves a stale `'old'` in Redis. */
  async function makeStale(options: object) {
    await (await memoOf(counter(), { ...options, ttl: 1 })).prime([], 'old');
    await sleep(5);
  }

  it('maxSize bounds the copies, and Redis keeps the rest', async () => {
    const load = vi.fn(async (size: number) => 'x'.repeat(size));
    const get = await memoOf(load, { maxSize: 10, sizeOf: (text: string) => text.length });
    for (const size of [6, 7, 11, 6, 7, 11]) await get(size);
    expect([get.stats().size, get.peek(11), load.mock.calls.length]).toEqual([1, undefined, 3]);
  });

  it.each(['staleIfError', 'staleWhileRevalidate'])('cooldown spares a failing source, under %s', async (option) => {
    using clock = installClock();
    const options = { [option]: '1h', cooldown: 500 };
    await makeStale(options);
    const failures = eventsOf(option === 'staleIfError' ? 'fallback' : 'refreshFailed');
    const load = vi.fn(() => Promise.reject(down));
    const get = await memoOf(load, options);
    for (const loads of [1, 2]) {
      await get();
      await expect.poll(() => failures.length).toBe(loads);
      for (let n = 0; n < 20; n++) expect(await get()).toBe('old');
      expect(load).toHaveBeenCalledTimes(loads);
      await clock.advance(500);
    }
  });

  it('cooldown serves no value that has been forgotten', async () => {
    const options = { staleIfError: '1h', cooldown: '1h' };
    await makeStale(options);
    const get = await memoOf(() => Promise.reject(down), options);
    await get();
    await get.forget();
    await expect(get()).rejects.toBe(down);
  });
});
