import { BulkheadFullError, CircuitOpenError, compose, type Policy, perKey, RateLimitError } from '@retry/core';
import { installClock } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import type { SharedRateLimit } from '../src/index.ts';
import { proxyTo } from './proxy.ts';
import { describeWithServer, join, LIBRARIES, replies, useServer } from './setup.ts';

const HOUR = 3_600_000;
const down = new Error('down');

/** Calls by tenant, with room for one tenant's policy. They resolve with `'ok'`, or with the error. */
function oneAtATime(policyFor: (tenant: string) => Policy) {
  const policy = perKey((tenant: string) => tenant, policyFor, { max: 1 });
  return (tenant: string, work: () => unknown = () => 'ok', signal?: AbortSignal) =>
    policy.run(work, { args: [tenant], signal }).catch((error) => error);
}

describeWithServer.each(LIBRARIES)('inside perKey, with %s', (library) => {
  const redis = useServer(library);

  describe('a shared rate limit', () => {
    async function tenants(options = {}) {
      const shared = await redis.join();
      const limits: Record<string, SharedRateLimit> = {};
      const call = oneAtATime((tenant) => {
        limits[tenant] = shared.rateLimit(`api:${tenant}`, { limit: 1, per: '1h', maxWait: 0, ...options });
        return limits[tenant];
      });
      return { call, limits };
    }

    it('is one for each key, in all processes', async () => {
      const [a, b, c] = [await tenants(), await tenants(), await tenants()];
      const outcomes = [await a.call('ann'), await b.call('ann'), await c.call('bob')];
      expect(outcomes).toEqual(['ok', expect.any(RateLimitError), 'ok']);
    });

    it.each([
      ['owes turns for a cost', 5, () => {}],
      ['owes turns after adjust', 0, (limit) => limit.adjust(5)],
      ['is paused', 0, (limit) => limit.pause('5h')],
    ])('is kept for as long as it %s', async (_how, cost, control) => {
      using clock = installClock();
      const { call, limits } = await tenants({ cost: () => cost });
      await call('ann');
      await control(limits.ann);
      clock.block(4.9 * HOUR);
      expect(await call('bob')).toBeInstanceOf(BulkheadFullError);
      clock.block(0.2 * HOUR);
      expect(await call('bob')).toBe('ok');
    });

    it('goes on from what Redis holds when its key comes back', async () => {
      const [a, b] = [await tenants({ cost: () => 0 }), await tenants({ cost: () => 0 })];
      await Promise.all([a.call('ann'), b.call('ann')]);
      expect(await a.call('bob')).toBe('ok');
      await b.limits.ann.pause('1h');
      expect(await a.call('ann')).toBeInstanceOf(RateLimitError);
    });
  });

  describe('a shared breaker', () => {
    it.each(['up', 'away', 'closed'])('is kept while it is open, and no longer, with Redis %s', async (state) => {
      const proxy = await proxyTo(redis.server);
      const shared = await join(library, proxy, { prefix: redis.prefix });
      using clock = installClock();
      if (state === 'closed') await shared.close();
      proxy.isShut = state === 'away';
      if (proxy.isShut) proxy.cut();
      const start = oneAtATime((tenant) => shared.circuitBreaker(tenant, { failures: 1, cooldown: '1h' }));
      const call: typeof start = (...args) => (proxy.isShut ? clock.run(start(...args)) : start(...args));
      expect(await call('ann', () => Promise.reject(down))).toBe(down);
      expect([await call('ann'), await call('bob')]).toEqual([
        expect.any(CircuitOpenError),
        expect.any(BulkheadFullError),
      ]);
      clock.block(1.1 * HOUR);
      expect(await call('bob')).toBe('ok');
      // Commands that are still out wait on this clock.
      await clock.run(shared.close());
    });
  });

  it('a key that is dropped leaves no timer, listener or memory', async () => {
    const shared = await redis.join();
    await shared.circuitBreaker('first').run(() => {});
    await expect.poll(() => redis.server.subscribers(redis.prefix)).toBe(1);
    const listeners = () => shared.client.eventNames().map((name) => [name, shared.client.listenerCount(name)]);
    const before = listeners();

    using clock = installClock();
    const made: WeakRef<object>[] = [];
    const call = oneAtATime((name) => {
      const [cost, on] = [() => 1, () => true];
      made.push(new WeakRef(cost), new WeakRef(on));
      return compose(shared.circuitBreaker(name, { on }), shared.rateLimit(name, { limit: 1, per: '1h', cost }));
    });
    for (let n = 0; n < 50; n++) {
      expect(await call(`tenant ${n}`)).toBe('ok');
      const leaver = new AbortController();
      const waiting = call(`tenant ${n}`, undefined, leaver.signal);
      await replies(shared);
      leaver.abort();
      expect(await waiting).toBe(leaver.signal.reason);
      await replies(shared);
      clock.block(HOUR);
    }

    // The one timer that may be left is the ping of the connection for messages.
    expect(clock.pending).toBeLessThanOrEqual(1);
    expect(listeners()).toEqual(before);
    const alive = () => {
      globalThis.gc?.();
      return made.filter((option) => option.deref()).length;
    };
    await expect.poll(alive).toBe(2);
    expect(await call('one more')).toBe('ok');
  });
});
