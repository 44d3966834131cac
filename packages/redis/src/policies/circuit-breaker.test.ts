import { setTimeout as sleep } from 'node:timers/promises';
import { type CircuitBreaker, type CircuitBreakerOptions, CircuitOpenError, compose, retry } from '@retry/core';
import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { describeWithServer, eventsOf, heldFunction, LIBRARIES, replies, useServer } from '../../test/setup.ts';

const HOUR = 3_600_000;
const down = new Error('down');
const ok = () => 'ok';
const fail = () => Promise.reject(down);

describeWithServer.each(LIBRARIES)('a shared breaker, with %s', (library) => {
  const redis = useServer(library);

  async function breakerOf(options?: CircuitBreakerOptions) {
    const shared = await redis.join();
    return shared.circuitBreaker('api', { failures: 2, cooldown: '1h', ...options });
  }
  /** Three breakers that have each read the state. */
  async function threeOf(options?: CircuitBreakerOptions) {
    const all = await Promise.all([breakerOf(options), breakerOf(options), breakerOf(options)]);
    for (const breaker of all) await breaker.run(ok);
    return all;
  }
  const untilAll = (all: CircuitBreaker[], state: string) =>
    expect.poll(() => all.map((breaker) => breaker.state)).toEqual(all.map(() => state));
  const key = () => `${redis.prefix}:v1:breaker:api:state`;
  async function halfOpen(options?: CircuitBreakerOptions) {
    const all = await threeOf(options);
    all[0].open(0);
    await untilAll(all, 'half-open');
    return all;
  }

  it('adds no round trip to a call while it is closed', async () => {
    const [breaker] = await threeOf();
    const calls = async () => {
      expect(await breaker.run(ok)).toBe('ok');
      await expect(breaker.run(fail)).rejects.toBe(down);
    };
    expect(await redis.server.roundTrips(calls)).toBe(0);
  });

  it('opens for all when it opens for one, also for a process that starts later', async () => {
    const all = await threeOf();
    const changes = eventsOf('circuit');
    await expect(compose(retry({ tries: 2, delay: 0 }), all[0]).run(fail)).rejects.toBe(down);
    await untilAll(all, 'open');
    expect(changes).toEqual(Array(3).fill({ type: 'circuit', name: 'api', state: 'open' }));

    const task = vi.fn(ok);
    for (const breaker of [...all, await breakerOf()]) {
      const refusal = await breaker.run(task).catch((error) => error);
      expect(refusal).toBeInstanceOf(CircuitOpenError);
      expect(Math.round(refusal.retryAfterMs / HOUR)).toBe(1);
    }
    expect(task).not.toHaveBeenCalled();
  });

  it('writes once when many calls fail together', async () => {
    const [breaker] = await threeOf();
    const before = await redis.server.calls('publish');
    await Promise.allSettled(Array.from({ length: 20 }, () => breaker.run(fail)));
    expect((await redis.server.calls('publish')) - before).toBe(1);
  });

  it('lets probes calls through in all, and closes for all when they have passed', async () => {
    const all = await halfOpen({ probes: 2 });
    const work = heldFunction();
    const probes = [all[0].run(work.fn), all[1].run(work.fn)];
    await work.call(2);
    for (const breaker of all) await expect(breaker.run(ok)).rejects.toThrow(CircuitOpenError);

    work.calls[0]?.resolve('ok');
    await Promise.race(probes);
    await expect(all[2].run(ok)).rejects.toThrow(CircuitOpenError);
    work.calls[1]?.resolve('ok');
    await untilAll(all, 'closed');
    expect(await all[2].run(ok)).toBe('ok');
  });

  it('opens again for all when a probe fails, and an earlier probe no longer counts', async () => {
    const all = await halfOpen({ probes: 2 });
    const work = heldFunction();
    const early = all[0].run(work.fn);
    const running = await work.call(1);
    await expect(all[1].run(fail)).rejects.toBe(down);
    await untilAll(all, 'open');
    running.resolve('ok');
    await early;
    expect(await redis.server.admin.hmget(key(), 'state', 'passed')).toEqual(['open', null]);
  });

  it('frees the place of a probe whose error does not count', async () => {
    const all = await halfOpen();
    await expect(all[0].run(() => Promise.reject({ status: 404 }))).rejects.toEqual({ status: 404 });
    expect(await all[1].run(ok)).toBe('ok');
    await untilAll(all, 'closed');
  });

  it('frees the place of a probe that aborts', async () => {
    const all = await halfOpen();
    const work = heldFunction();
    const caller = new AbortController();
    const probe = all[0].run(work.fn, { signal: caller.signal });
    await work.call(1);
    caller.abort(down);
    await expect(probe).rejects.toBe(down);
    await expect.poll(() => all[1].run(ok)).toBe('ok');
  });

  it('frees the place of a probe that hangs, after the cooldown', async () => {
    const all = await halfOpen({ cooldown: 20 });
    const work = heldFunction();
    void all[0].run(work.fn);
    await work.call(1);
    await sleep(50);
    expect(await all[1].run(ok)).toBe('ok');
  });

  it('lets no more than probes calls through with a cooldown of 0', async () => {
    const all = await halfOpen({ cooldown: 0 });
    const work = heldFunction();
    void all[0].run(work.fn);
    await work.call(1);
    await sleep(5);
    await expect(all[1].run(ok)).rejects.toThrow(CircuitOpenError);
  });

  it('tells all when a probe fails, also with a cooldown of 0', async () => {
    const all = await halfOpen({ cooldown: 0 });
    const before = await redis.server.admin.hget(key(), 'round');
    await expect(all[0].run(fail)).rejects.toBe(down);
    expect(await redis.server.admin.hget(key(), 'round')).not.toBe(before);
  });

  it("lets no probe through before the cooldown is over on Redis's time", async () => {
    using clock = installClock();
    const all = await threeOf();
    all[0].open();
    await untilAll(all, 'open');
    const now = clock.now();
    clock.now = () => now + 2 * HOUR;
    expect(all[1].state).toBe('half-open');
    await expect(all[1].run(ok)).rejects.toThrow(CircuitOpenError);
  });

  it('opens and closes for all by hand', async () => {
    const all = await threeOf();
    all[0].open(Infinity);
    await untilAll(all, 'open');
    await expect(all[1].run(ok)).rejects.toMatchObject({ name: 'CircuitOpenError', retryAfterMs: undefined });
    all[2].close();
    await untilAll(all, 'closed');
  });

  it('ends in the state that was set last', async () => {
    const shared = await redis.join();
    const breaker = shared.circuitBreaker('api');
    await breaker.run(ok);
    const changes = eventsOf('circuit');
    breaker.open();
    breaker.close();
    await replies(shared);
    expect(changes.map(({ state }) => state)).toEqual(['open', 'closed']);
    expect(await redis.server.admin.hget(key(), 'state')).toBe('closed');
  });

  it('writes once when it is opened during its first reading', async () => {
    const shared = await redis.join();
    await shared.circuitBreaker('earlier').run(ok);
    const before = await redis.server.calls('publish');
    const breaker = shared.circuitBreaker('api');
    breaker.open();
    await expect(breaker.run(ok)).rejects.toThrow(CircuitOpenError);
    await replies(shared);
    expect((await redis.server.calls('publish')) - before).toBe(1);
  });

  it('reports no failure when withRedis is closed during a reading', async () => {
    const shared = await redis.join();
    const breaker = shared.circuitBreaker('api');
    await breaker.run(ok);
    const failures = eventsOf('storeFailed');
    shared.circuitBreaker('other').open();
    await shared.close();
    await replies(shared);
    expect(failures).toEqual([]);
  });

  it("pays no heed to a breaker of the same name in the server's other database", async () => {
    const here = await redis.join();
    const [breaker, witness] = [here.circuitBreaker('api'), here.circuitBreaker('witness')];
    await breaker.run(ok);
    const elsewhere = await redis.join({}, { db: 1, database: 1 });
    elsewhere.circuitBreaker('api').open();
    await elsewhere.close();
    // Messages arrive in order, so the stranger's has been acted on by the time that this one has.
    (await redis.join()).circuitBreaker('witness').open();
    await untilAll([witness], 'open');
    expect(breaker.state).toBe('closed');
  });

  it('can be collected while withRedis lives', async () => {
    const shared = await redis.join();
    const make = () => {
      const on = () => true;
      shared.circuitBreaker('api', { on });
      return new WeakRef(on);
    };
    const option = make();
    await expect
      .poll(() => {
        globalThis.gc?.();
        return option.deref() === undefined;
      })
      .toBe(true);
  });
});
