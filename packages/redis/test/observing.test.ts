import { setTimeout as sleep } from 'node:timers/promises';
import { observe } from '@retry/core';
import { installClock } from '@retry/testing';
import { expect, it, onTestFinished } from 'vitest';
import { counter, describeWithServer, heldFunction, useServer } from './setup.ts';

const down = new Error('down');

describeWithServer('for an observer of calls', () => {
  const redis = useServer('ioredis');
  const memoOf = async (fn, options = {}) => (await redis.join()).memoize('user', fn, { ttl: '1h', ...options });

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
    await (await memoOf(counter(), { ...options, ttl: 1 })).prime([], 'old');
    await sleep(5);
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

  it('a call is one miss, and then one hit, when Redis cannot be asked', async () => {
    const shared = await redis.join();
    const get = shared.memoize('user', counter(), { ttl: '1h' });
    await shared.close();
    const events = heard();
    expect([await get(), await get()]).toEqual(['v1', 'v1']);
    expect(events).toEqual(['user storeFailed', 'user miss', 'user hit']);
  });

  it('a call is one miss when Redis is full', async () => {
    const get = await memoOf(counter());
    await redis.server.fill();
    onTestFinished(() => redis.server.makeRoom());
    const events = heard();
    await get();
    expect(events.sort()).toEqual(['user miss', 'user storeFailed']);
  });

  it.each([{}, { staleWhileRevalidate: '1h' }, { staleIfError: '1h', cooldown: 5 }, { rememberErrors: true }])(
    'hits and misses add up to the calls, among failures, aborts and controls, with %o',
    async (options) => {
      using clock = installClock({ seed: 1 });
      const pick = (items) => items[Math.floor(clock.random() * items.length)];
      clock.restore();
      const load = async (id, _signal?) => {
        await sleep(pick([0, 3]));
        return pick([() => id, () => id, () => undefined, () => Promise.reject(down)])();
      };
      const settings = { ttl: 10, tags: (_value, id) => [`tag ${id}`], ...options };
      const memos = [await memoOf(load, settings), await memoOf(load, settings)];
      const events = heard();
      const outcomes: Promise<unknown>[] = [];
      for (let n = 0; n < 300; n++) {
        const [memo, id, leaver] = [pick(memos), pick([1, 2, 3]), new AbortController()];
        const control = pick([memo.forget, memo.refresh, () => memo.forgetTag(`tag ${id}`), () => leaver.abort()]);
        outcomes.push(Promise.allSettled([memo(id, leaver.signal), n % 5 || control(id)]));
        if (n % 2) await sleep(1);
      }
      await Promise.all(outcomes);
      await Promise.all(memos.map((memo) => memo.clear()));
      expect(events.filter((event) => /(hit|miss)$/.test(event))).toHaveLength(300);
    },
  );

  it.each([undefined, 'label'])('a limit and a breaker each report under one name, with the name %s', async (name) => {
    const shared = await redis.join();
    const limiter = shared.rateLimit('quota', { limit: 1, per: '1h', maxWait: 0, name });
    const breaker = shared.circuitBreaker('api', { failures: 1, name });
    const [first, second] = [async () => {}, () => Promise.reject(down)];
    const events = heard();
    const named = (sharedName: string, types: string) =>
      types.split(' ').map((type) => `${name ?? sharedName} ${type}`);

    for (const work of [first, second]) await limiter(work)().catch(() => {});
    for (const work of [second, first]) await breaker(work)().catch(() => {});
    expect(events.splice(0)).toEqual([
      ...named('quota', 'call rejected call'),
      ...named('api', 'circuit call rejected call'),
    ]);

    await shared.close();
    await limiter(first)().catch(() => {});
    breaker.close();
    await expect
      .poll(() => events)
      .toEqual([...named('quota', 'storeFailed rejected call'), ...named('api', 'circuit storeFailed')]);
  });
});
