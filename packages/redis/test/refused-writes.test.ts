import { setTimeout as sleep } from 'node:timers/promises';
import { CircuitOpenError, RateLimitError } from '@retry/core';
import { installClock } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { proxyTo } from './proxy.ts';
import { counter, describeWithServer, eventsOf, heldFunction, join, LIBRARIES, ownServer } from './setup.ts';

const HOUR = 3_600_000;
const ok = () => 'ok';
const down = new Error('down');
const ann = { key: 'k', owner: 'ann', fingerprint: 'f' };
const bob = { ...ann, owner: 'bob' };
const entryOf = async ({ admin }) => (await admin.keys('*}:undefined'))[0];

describeWithServer.each(LIBRARIES)('a write that is refused or lost, with %s', (library) => {
  async function setUp() {
    const server = await ownServer();
    const memoOf = async (fn, options = {}) =>
      (await join(library, server)).memoize('user', fn, { ttl: '1h', lease: '1h', ...options });
    return { server, memoOf, shared: await join(library, server) };
  }

  describe('when Redis is full', () => {
    it('a running request keeps its key and stores its response, and no new one starts', async () => {
      const { server, shared } = await setUp();
      const store = shared.idempotencyStore();
      await store.claim(ann, 20);
      await server.fill();
      expect(await store.renew(ann, HOUR)).toBe(true);
      await sleep(40);
      expect(await store.claim(bob, HOUR)).toEqual({ state: 'running', fingerprint: 'f' });
      const response = { status: 201, headers: [], body: Buffer.from('paid') };
      expect(await store.complete(ann, response, HOUR)).toBe(true);
      expect(await store.claim(bob, HOUR)).toEqual({ state: 'completed', fingerprint: 'f', response });
      await expect(store.claim({ ...bob, key: 'new' }, HOUR)).rejects.toThrow('OOM');
    });

    it('a loader keeps its lease, and gives it up when its value is refused', async () => {
      using clock = installClock();
      const { server, memoOf } = await setUp();
      const failures = eventsOf('storeFailed');
      const load = heldFunction();
      const first = (await memoOf(load.fn, { lease: 1500 }))();
      const loading = await load.call(1);
      const entry = await entryOf(server);
      await server.admin.pexpire(entry, HOUR);
      const leaseEnd = Date.now() + HOUR;
      await server.admin.hset(entry, 'leaseEnd', leaseEnd);
      await server.fill();
      await clock.advance(500);
      await expect.poll(async () => Number(await server.admin.hget(entry, 'leaseEnd'))).toBeLessThan(leaseEnd);

      loading.resolve('first');
      expect([await first, await entryOf(server)]).toEqual(['first', undefined]);
      expect(failures).toMatchObject([{ name: 'user', error: { message: expect.stringContaining('OOM') } }]);
    });

    it.each(['refresh', 'prime'])('%s takes the old value away everywhere', async (how) => {
      const { server, memoOf } = await setUp();
      const load = counter();
      const [a, b] = [await memoOf(load), await memoOf(load)];
      expect([await a(), await b()]).toEqual(['v1', 'v1']);
      await server.fill();
      await (how === 'refresh' ? a.refresh() : a.prime([], await load()));
      expect([a.peek(), await entryOf(server)]).toEqual(['v2', undefined]);
      await expect.poll(() => b()).toBe('v3');
    });

    it('hits, stale values, forget and clear still work', async () => {
      const { server, memoOf } = await setUp();
      const a = await memoOf(counter(), { staleIfError: '1h' });
      await Promise.all([a(), a(1), a(2)]);
      await server.admin.hset(await entryOf(server), 'staleAt', Date.now() - 1);
      await server.fill();
      const b = await memoOf(() => Promise.reject(down), { staleIfError: '1h' });
      expect([await b(), await b(1)]).toEqual(['v1', 'v2']);
      await b.forget(1);
      await expect(b(1)).rejects.toBe(down);
      await b.clear();
      await expect(b(2)).rejects.toBe(down);
    });

    it('the rate limit and the breaker are still shared', async () => {
      const { server, shared } = await setUp();
      const other = await join(library, server);
      await server.fill();
      const [first, second] = [shared, other].map((side) => side.rateLimit('api', { limit: 1, per: '1h', maxWait: 0 }));
      await first.run(ok);
      await expect(second.run(ok)).rejects.toThrow(RateLimitError);

      const [a, b] = [shared, other].map((side) => side.circuitBreaker('api'));
      a.open(0);
      await expect.poll(() => b.state).toBe('half-open');
      const work = heldFunction();
      void a.run(work.fn);
      await work.call(1);
      await expect(b.run(ok)).rejects.toThrow(CircuitOpenError);
    });
  });

  describe('a refresh that has lost its lease', () => {
    async function refreshing() {
      const scene = await setUp();
      const load = heldFunction();
      const [a, b] = [await scene.memoOf(load.fn), await scene.memoOf(load.fn)];
      await a.prime([], 'old');
      await b();
      const refreshed = a.refresh();
      const loading = await load.call(1);
      async function finish() {
        loading.resolve('new');
        expect(await refreshed).toBe('new');
        return (await scene.memoOf(async () => 'loaded again'))();
      }
      return { ...scene, b, load, finish };
    }

    it.each(['the entry', 'the generation'])('drops the copies of the old value if %s was evicted', async (what) => {
      const { server, b, finish } = await refreshing();
      await server.admin.del(await server.admin.keys(what === 'the entry' ? '*:undefined' : '*:generation'));
      expect(await finish()).toBe('loaded again');
      await expect.poll(() => b.peek()).toBeUndefined();
    });

    it('deletes the old value if Redis never kept the lease, as after a failover', async () => {
      const { server, finish } = await refreshing();
      await server.admin.hdel(await entryOf(server), 'lease', 'leaseEnd', 'since');
      expect(await finish()).toBe('loaded again');
    });

    it('stores its value if a later refresh is still loading, which then stores its own', async () => {
      const { b, load, finish, memoOf } = await refreshing();
      const later = b.refresh();
      await load.call(2);
      expect(await finish()).toBe('new');
      (await load.call(2)).resolve('newer');
      await later;
      expect(await (await memoOf(counter()))()).toBe('newer');
    });

    it('leaves a newer value alone', async () => {
      const { b, finish } = await refreshing();
      await b.prime([], 'newer');
      expect(await finish()).toBe('newer');
    });

    it.each(['forget', 'clear'])('stores nothing after %s, though another refresh has begun', async (control) => {
      const { server, b, load } = await refreshing();
      await b[control]();
      void b.refresh();
      await load.call(2);
      const published = await server.calls('publish');
      (await load.call(1)).resolve('new');
      await expect.poll(() => server.calls('publish')).toBe(published + 1);
      expect(await server.admin.hget(await entryOf(server), 'value')).toBeNull();
    });
  });

  describe('when Redis has lost its scripts', () => {
    it.each(['forget', 'clear'])('a prime still comes before the %s that follows it', async (control) => {
      const { server, memoOf } = await setUp();
      const a = await memoOf(counter());
      await a.prime([], 'warm');
      await server.admin.script('FLUSH');
      await a[control]('other');
      await Promise.all([a.prime([], 'outdated'), a[control]()]);
      expect(await (await memoOf(counter()))()).toBe('v1');
    });

    it('a renewal still comes before the release that follows it', async () => {
      const { server, shared } = await setUp();
      const store = shared.idempotencyStore();
      await store.claim(ann, HOUR);
      await server.admin.script('FLUSH');
      await store.release(bob);
      await Promise.all([store.renew(ann, HOUR), store.release(ann)]);
      expect(await store.claim(bob, HOUR)).toEqual({ state: 'claimed' });
    });
  });

  describe('when the connection breaks', () => {
    async function behindProxy(timeout) {
      const scene = await setUp();
      const proxy = await proxyTo(scene.server);
      const near = await join(library, proxy, { timeout }, { autoResendUnfulfilledCommands: false });
      return { ...scene, proxy, near };
    }

    it('a lease whose answer was lost is given up', async () => {
      const { server, proxy, near } = await behindProxy('1s');
      const get = near.memoize('user', counter(), { ttl: '1h', lease: '1h' });
      await get('warm');
      proxy.losesNextReply = true;
      expect(await get()).toBe('v2');
      await expect.poll(() => entryOf(server)).toBeUndefined();
    });

    it('a response, a forget and a refresh reach Redis when it is back', async () => {
      const { memoOf, shared, proxy, near } = await behindProxy('250ms');
      const there = await memoOf(counter());
      await Promise.all([there(1), there(2), shared.idempotencyStore().claim(ann, HOUR)]);
      const here = near.memoize('user', async (_id) => 'new', { ttl: '1h' });
      proxy.isShut = true;
      proxy.cut();
      await expect(near.idempotencyStore().complete(ann, undefined, HOUR)).rejects.toThrow();
      await expect(here.forget(1)).rejects.toThrow();
      await here.refresh(2);

      proxy.isShut = false;
      await expect.poll(() => there.stats().size).toBe(0);
      expect([await there(1), await there(2)]).toEqual(['v3', 'v4']);
      expect(await shared.idempotencyStore().claim(bob, HOUR)).toMatchObject({ state: 'completed' });
    });
  });
});
