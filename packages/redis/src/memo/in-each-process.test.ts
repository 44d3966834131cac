import { setTimeout as sleep } from 'node:timers/promises';
import { observe } from '@retry/core';
import { installClock } from '@retry/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { counter, describeWithServer, eventsOf, heldFunction, useServer } from '../../test/setup.ts';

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

  it('keeps what reflect-metadata knows of the function', async () => {
    const [load, filed] = [counter(), new Map()];
    filed.set(load, 'admin');
    const metadata = {
      getMetadataKeys: (target) => (filed.has(target) ? ['role'] : []),
      getMetadata: (_key, target) => filed.get(target),
      defineMetadata: (_key, value, target) => filed.set(target, value),
    };
    Object.assign(Reflect, metadata);
    onTestFinished(() => {
      for (const name in metadata) Reflect.deleteProperty(Reflect, name);
    });
    expect(filed.get(await memoOf(load))).toBe('admin');
  });

  describe('for an observer of calls', () => {
    function heard() {
      const events: string[] = [];
      const note = (event) => events.push(`${event.name} ${event.stale ? 'stale ' : ''}${event.type}`);
      onTestFinished(observe(note, { calls: true }));
      return events;
    }

    it('each call is one hit or one miss, and a hit in Redis is a hit', async () => {
      const events = heard();
      const [a, b] = [await memoOf(counter()), await memoOf(counter())];
      await Promise.all([a(), a()]);
      expect(events.splice(0)).toEqual(['user miss', 'user miss']);
      await Promise.all([b(), b()]);
      expect(b()).toBe(b());
      await Promise.all([a.refresh(), a.prime([1], 'one'), a.forget(2)]);
      expect(events).toEqual(Array(4).fill('user hit'));
    });

    it("a wait for another process's load is a miss", async () => {
      const load = heldFunction();
      const [a, b] = [await memoOf(load.fn), await memoOf(load.fn)];
      const first = a();
      const loading = await load.call(1);
      const events = heard();
      const second = b();
      await expect.poll(() => events).toEqual(['user miss']);
      loading.resolve('loaded');
      await Promise.all([first, second]);
      expect(events).toEqual(['user miss']);
    });

    it('a stale value says so, from Redis or from memory', async () => {
      using clock = installClock();
      const options = { staleWhileRevalidate: '1h' };
      await makeStale(options);
      const get = await memoOf(heldFunction().fn, { ...options, ttl: 500 });
      await get.prime([1], 'one');
      await clock.advance(500);
      const events = heard();
      expect([await get(), await get(1)]).toEqual(['old', 'one']);
      expect(events).toEqual(['user stale hit', 'user stale hit']);
    });

    it('a remembered error is a hit, and a silent memo says nothing', async () => {
      const events = heard();
      const get = await memoOf(() => Promise.reject(down), { rememberErrors: true, staleIfError: 1 });
      for (const _ of [1, 2]) await expect(get()).rejects.toBe(down);
      await (await memoOf(counter(), { silent: true }))();
      expect(events).toEqual(['user miss', 'user hit']);
    });

    it('a limit and a breaker report under their own names, and commands are no calls', async () => {
      const events = heard();
      const shared = await redis.join();
      const [limiter, breaker] = [
        shared.rateLimit('quota', { limit: 1, per: '1h', maxWait: 0 }),
        shared.circuitBreaker('api'),
      ];
      breaker.open();
      const work = async () => {};
      for (const policy of [limiter, limiter, breaker]) await policy(work)().catch(() => {});
      expect(events).toEqual(['api circuit', 'quota call', 'quota rejected', 'quota call', 'api rejected', 'api call']);
    });
  });
});
