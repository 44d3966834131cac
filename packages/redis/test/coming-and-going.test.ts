import { setTimeout as sleep } from 'node:timers/promises';
import { CircuitOpenError } from '@retry/core';
import { installClock } from '@retry/testing';
import { describe, expect, it, vi } from 'vitest';
import { proxyTo } from './proxy.ts';
import { ALL_LIBRARIES, counter, describeWithServer, join, LIBRARIES, ownServer, replies } from './setup.ts';

const ok = () => 'ok';
const fail = () => Promise.reject(new Error('down'));
const stored = ({ admin }) => admin.hget('retry:v1:breaker:api:state', 'state');

describeWithServer.each(LIBRARIES)('coming and going, with %s', (library) => {
  describe('a rate limit', () => {
    it('keeps one rate, and the order of calls, when Redis goes away under a backlog', async () => {
      using clock = installClock();
      const server = await ownServer();
      const shared = await join(library, server, { timeout: '250ms' });
      const limiter = shared.rateLimit('api', { limit: 1, per: '1h' });
      await limiter.run(ok);
      const queue = () => Array.from({ length: 5 }, () => limiter.run(() => Math.round(clock.now() / 3_600_000)));
      const before = queue();
      await replies(shared);
      await server.kill();
      expect(await clock.run(Promise.all([...before, ...queue()]))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    });

    it.each([
      ['dies', 1, 4],
      ['dies', 10 * 3600, 11],
      ['closes', 1, 1],
    ])('a process that %s, at %i calls an hour, holds the others up for %i turns', async (how, limit, turns) => {
      using _clock = installClock();
      const server = await ownServer();
      const options = { limit, per: '1h' } as const;
      const leaving = await join(library, server);
      const limiter = leaving.rateLimit('api', options);
      await limiter.run(ok);
      const due = async () => Number(await server.admin.get('retry:v1:limit:{api}:due'));
      // Far enough ahead that no turn comes while the test runs.
      const start = (await due()) + 60e6;
      await server.admin.set('retry:v1:limit:{api}:due', start);
      for (let n = 0; n < 500; n++) void limiter.run(ok);
      await replies(leaving);
      if (how === 'closes') await leaving.close();

      const [spare] = await server.admin.zrange('retry:v1:limit:{api}:returned', 0, 0);
      expect(1 + (Number(spare ?? (await due())) - start) / (3600e6 / limit)).toBe(turns);
    });
  });

  describe('a breaker', () => {
    /** One breaker behind a proxy, and another that always reaches Redis. */
    async function setUp() {
      const server = await ownServer();
      const proxy = await proxyTo(server);
      const near = await join(library, proxy, { timeout: '500ms' });
      const [here, there] = [near, await join(library, server)].map((side) =>
        side.circuitBreaker('api', { failures: 1, cooldown: '1h' }),
      );
      await Promise.all([here.run(ok), there.run(ok)]);
      function cutOff() {
        proxy.isShut = true;
        proxy.cut();
      }
      return { server, proxy, here, there, cutOff };
    }
    const refusalOf = (breaker) => breaker.run(ok).catch((error) => `${error.name}, ${error.retryAfterMs}`);

    it('tells an empty Redis without a call, though commands come back after messages', async () => {
      const server = await ownServer();
      const slowly = { retryStrategy: () => 2000, socket: { reconnectStrategy: 2000 } };
      const breaker = (await join(library, server, { timeout: '250ms' }, slowly)).circuitBreaker('api');
      breaker.open(Infinity);
      await expect.poll(() => stored(server)).toBe('open');
      await server.kill();
      await server.boot();
      await expect.poll(() => stored(server)).toBe('open');
      expect(await refusalOf((await join(library, server)).circuitBreaker('api'))).toBe('CircuitOpenError, undefined');
    });

    it.each(['evicted', 'traded for an older one'])('puts back an opening that Redis has %s', async (how) => {
      using clock = installClock();
      const server = await ownServer();
      const shared = await join(library, server);
      const breaker = shared.circuitBreaker('api');
      breaker.close();
      await replies(shared);
      const key = 'retry:v1:breaker:api:state';
      const older = await vi.waitUntil(async () => (await stored(server)) && server.admin.hgetall(key));
      await sleep(5);
      await clock.advance(5);
      breaker.open(Infinity);
      await replies(shared);
      await (how === 'evicted' ? server.admin.del(key) : server.admin.hset(key, older));
      await clock.advance('5s');
      await expect.poll(() => stored(server)).toBe('open');
    });

    it.each([
      ['its failures', (breaker) => breaker.run(fail).catch(() => {})],
      ['open()', (breaker) => breaker.open('1m')],
      ['close()', (breaker) => breaker.close()],
    ])('never lets %s in an outage undo a later open(Infinity)', async (_, decide) => {
      const { proxy, here, there, cutOff } = await setUp();
      cutOff();
      await decide(here);
      await sleep(600);
      there.open(Infinity);
      proxy.isShut = false;
      await expect.poll(() => refusalOf(here)).toBe('CircuitOpenError, undefined');
      expect(await refusalOf(there)).toBe('CircuitOpenError, undefined');
    });

    it('never lets its failures shorten an opening that it had not heard of', async () => {
      const { server, proxy, here, there, cutOff } = await setUp();
      cutOff();
      there.open(Infinity);
      await expect.poll(() => stored(server)).toBe('open');
      await here.run(fail).catch(() => {});
      proxy.isShut = false;
      await expect.poll(() => refusalOf(here)).toBe('CircuitOpenError, undefined');
    });

    it('does not open again after a later close()', async () => {
      const { proxy, here, there, cutOff } = await setUp();
      cutOff();
      here.open(Infinity);
      await sleep(600);
      there.close();
      proxy.isShut = false;
      await expect.poll(() => here.state).toBe('closed');
      expect(there.state).toBe('closed');
    });

    it('lets a decision by hand in an outage replace an earlier one', async () => {
      const { server, proxy, here, there, cutOff } = await setUp();
      cutOff();
      there.open(Infinity);
      await expect.poll(() => stored(server)).toBe('open');
      await sleep(600);
      here.close();
      await sleep(600);
      proxy.isShut = false;
      await expect.poll(() => there.state).toBe('closed');
    });
  });

  describe('a process that cannot hear messages', () => {
    async function setUp() {
      const server = await ownServer();
      await server.admin.call('ACL', 'SETUSER', 'deaf', 'on', 'nopass', '~*', '&*', '+@all', '-subscribe');
      const proxy = await proxyTo(server);
      const deaf = await join(library, proxy, { timeout: '1s' }, { username: 'deaf', password: 'any' });
      return { server, proxy, deaf, other: await join(library, server) };
    }

    it('keeps no copies until it can, and follows the breaker', async () => {
      const { server, deaf, other } = await setUp();
      const load = counter();
      const [here, there] = [deaf, other].map((side) => side.memoize('user', load, { ttl: '1h' }));
      expect([await here(), await there(), await here()]).toEqual(['v1', 'v1', 'v1']);
      await there.forget();
      expect([await here(), here.peek()]).toEqual(['v2', undefined]);

      const breaker = deaf.circuitBreaker('api');
      await breaker.run(ok);
      other.circuitBreaker('api').open();
      await expect.poll(() => breaker.run(ok).catch((error) => error)).toBeInstanceOf(CircuitOpenError);

      await server.admin.call('ACL', 'SETUSER', 'deaf', '+subscribe');
      await expect.poll(() => here().then(() => here.peek())).toBe('v2');
    });

    it('keeps what it loads in an outage, and drops that when Redis answers again', async () => {
      const { proxy, deaf } = await setUp();
      const get = deaf.memoize('user', counter(), { ttl: '1h' });
      proxy.isShut = true;
      proxy.cut();
      expect([await get(), await get()]).toEqual(['v1', 'v1']);
      proxy.isShut = false;
      await expect.poll(() => get.peek()).toBeUndefined();
    });
  });
});

describeWithServer.each(ALL_LIBRARIES)('shutting down while Redis is down, with %s', (library) => {
  it("leaves nothing in the client's queue for its own goodbye to wait behind", async () => {
    const server = await ownServer();
    const shared = await join(library, server, { timeout: '250ms' }, { maxRetriesPerRequest: null });
    const get = shared.memoize('user', counter(), { ttl: '1h' });
    await get(1);
    const away = new Promise((resolve) => shared.client.once('reconnecting', resolve));
    await server.kill();
    await away;
    shared.circuitBreaker('api').open();
    await Promise.allSettled([get(2), get.forget(1), shared.rateLimit('api', { limit: 1, per: 1 }).run(ok)]);
    await shared.close();
    const goodbye = library.startsWith('ioredis') ? shared.client.quit() : shared.client.close().then(() => 'OK');
    expect(await goodbye).toBe('OK');
  });
});
