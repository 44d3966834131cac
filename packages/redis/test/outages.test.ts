import { CircuitOpenError, RateLimitError, TimeoutError } from '@retry/core';
import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { counter, describeWithServer, eventsOf, heldFunction, join, LIBRARIES, ownServer, replies } from './setup.ts';

const prefix = 'shop';
const ok = () => 'ok';
const claim = { key: 'k', owner: 'ann', fingerprint: 'f' };

// On the fake clock a timeout comes when the test says so, and never because the machine is busy.
describeWithServer.each(LIBRARIES)('when Redis is out of reach, with %s', (library) => {
  async function setUp() {
    const clock = installClock();
    const server = await ownServer();
    const open = () => join(library, server, { prefix, timeout: undefined });
    const shared = await open();
    /** The outcome of a call that must wait for the default timeout, and no longer. */
    async function afterTimeout<T>(call: Promise<T>): Promise<T> {
      const settled = vi.fn();
      call.then(settled, settled);
      await clock.advance(249);
      expect(settled).not.toHaveBeenCalled();
      await clock.advance(1);
      expect(settled).toHaveBeenCalled();
      return call;
    }
    /** Lets time pass, slowly enough for real connections, until `check` holds. */
    const eventually = (check: () => unknown) =>
      vi.waitFor(() => clock.advance(25).then(check), { timeout: 50_000, interval: 10 });
    return { clock, server, shared, open, afterTimeout, eventually, [Symbol.dispose]: () => clock.restore() };
  }

  it('a memo waits for the timeout, goes on alone, and then skips Redis for a second', async () => {
    using scene = await setUp();
    const { clock, server, shared, afterTimeout } = scene;
    const failures = eventsOf('storeFailed');
    const get = shared.memoize('user', counter(), { ttl: '1h' });
    await get(1);
    server.pause();

    for (const id of [2, 3, 4]) expect(await afterTimeout(get(id))).toBe(`v${id}`);
    expect([await get(5), await get(5), await get(1)]).toEqual(['v5', 'v5', 'v1']);
    const errors = [TimeoutError, TimeoutError, TimeoutError, CircuitOpenError];
    expect(failures).toEqual(errors.map((kind) => ({ type: 'storeFailed', name: 'user', error: expect.any(kind) })));

    server.resume();
    await replies(shared);
    await clock.advance('1s');
    await get(6);
    // The claims that landed late have been released, or others would wait for loads that nobody runs.
    const ids = async () => (await server.admin.keys('*}:[0-9]')).map((key) => key.at(-1)).sort();
    await expect.poll(ids).toEqual(['1', '6']);
  });

  it('a load that cannot be written is returned after the timeout', async () => {
    using scene = await setUp();
    const load = heldFunction();
    const get = scene.shared.memoize('user', load.fn, { ttl: '1h' });
    const call = get();
    const loading = await load.call(1);
    scene.server.pause();
    loading.resolve('loaded');
    expect([await scene.afterTimeout(call), get.peek()]).toEqual(['loaded', 'loaded']);
  });

  it('a process that waits for another loads for itself', async () => {
    using scene = await setUp();
    const load = heldFunction();
    void scene.shared.memoize('user', load.fn, { ttl: '1h' })(1);
    await load.call(1);
    const other = await scene.open();
    const call = other.memoize('user', counter(), { ttl: '1h' })(1);
    const [entry = ''] = await scene.server.admin.keys('*}:1');
    await expect.poll(() => scene.server.admin.hget(entry, 'awaited')).toBe('1');
    await replies(other);
    scene.server.pause();
    await scene.clock.advance(250);
    expect(await scene.afterTimeout(call)).toBe('v1');
  });

  it('forget and clear reject, and still drop the local copy, while refresh goes on', async () => {
    using scene = await setUp();
    const get = scene.shared.memoize('user', counter(), { ttl: '1h' });
    await Promise.all([get(1), get(2)]);
    scene.server.pause();
    await expect(scene.afterTimeout(get.forget(1))).rejects.toThrow(TimeoutError);
    expect([get.peek(1), get.peek(2)]).toEqual([undefined, 'v2']);
    await expect(scene.afterTimeout(get.clear())).rejects.toThrow(TimeoutError);
    expect(get.peek(2)).toBeUndefined();
    expect(await scene.afterTimeout(get.refresh(1))).toBe('v3');
  });

  it('a process drops its copies when its subscription goes silent, and again when it rejoins', async () => {
    using scene = await setUp();
    const { clock, server, shared, afterTimeout, eventually } = scene;
    const get = shared.memoize('user', counter(), { ttl: '1h' });
    await get();
    server.pause();
    await clock.advance(2999);
    expect(get.peek()).toBe('v1');
    await clock.advance(1);
    expect(get.peek()).toBeUndefined();

    expect([await afterTimeout(get()), get.peek()]).toEqual(['v2', 'v2']);
    server.resume();
    await eventually(() => expect(get.peek()).toBeUndefined());
  });

  it('the first call of a process waits no longer than the timeout either', async () => {
    using scene = await setUp();
    scene.server.pause();
    const get = scene.shared.memoize('user', counter(), { ttl: '1h' });
    const breaker = scene.shared.circuitBreaker('api');
    expect(await scene.afterTimeout(Promise.all([get(), breaker.run(ok)]))).toEqual(['v1', 'ok']);
  });

  it('at most 1000 commands are left with the client', async () => {
    using scene = await setUp();
    const { server, shared, afterTimeout } = scene;
    const limiter = shared.rateLimit('api', { limit: 1, per: '1h', burst: Infinity });
    await limiter.run(ok);
    const before = await server.calls('set');
    server.pause();
    await afterTimeout(Promise.all(Array.from({ length: 1500 }, () => limiter.run(ok))));
    server.resume();
    await replies(shared);
    expect((await server.calls('set')) - before).toBe(1000);
  });

  it('each process has the whole rate limit, and then they share again', async () => {
    using scene = await setUp();
    const { server, shared, afterTimeout } = scene;
    const failures = eventsOf('storeFailed');
    const limiter = shared.rateLimit('api', { limit: 1, per: '1h', maxWait: 0 });
    await limiter.run(ok);
    // Redis's time does not move, so this turn is free here alone.
    await scene.clock.advance('1h');
    server.pause();
    expect(await afterTimeout(limiter.run(ok))).toBe('ok');
    const [rejections, onEvent] = [eventsOf('rejected'), vi.fn()];
    await expect(afterTimeout(limiter.run(ok, { onEvent }))).rejects.toThrow(RateLimitError);
    expect(failures).toMatchObject([{ name: 'api' }, { name: 'api' }]);
    expect(rejections).toEqual([{ type: 'rejected', name: 'api', error: expect.any(RateLimitError) }]);
    expect(onEvent.mock.calls).toEqual([[failures[1]], rejections]);

    server.resume();
    await replies(shared);
    await scene.clock.advance('2h');
    await expect(limiter.run(ok)).rejects.toThrow(RateLimitError);
  });

  it('a breaker opens, probes and closes by itself', async () => {
    using scene = await setUp();
    const { clock, server, shared, afterTimeout } = scene;
    const failures = eventsOf('storeFailed');
    const breaker = shared.circuitBreaker('api', { failures: 1, cooldown: 500 });
    await breaker.run(ok);
    server.pause();
    expect(await breaker.run(ok)).toBe('ok');
    await expect(afterTimeout(breaker.run(() => Promise.reject(new Error('down'))))).rejects.toThrow('down');
    await expect(breaker.run(ok)).rejects.toMatchObject({ name: 'CircuitOpenError', retryAfterMs: 250 });
    await clock.advance(250);
    expect([await afterTimeout(breaker.run(ok)), breaker.state]).toEqual(['ok', 'closed']);
    expect(failures[0]).toEqual({ type: 'storeFailed', name: 'api', error: expect.any(TimeoutError) });

    // The news that it had opened lands only now, while calls still skip Redis.
    server.resume();
    await expect.poll(() => server.admin.hget('shop:v1:breaker:api:state', 'state')).toBe('closed');
    expect(await breaker.run(ok)).toBe('ok');
  });

  it.each(['before', 'during'])('a breaker that opened %s a restart tells the empty Redis', async (when) => {
    using scene = await setUp();
    const { server, shared, eventually } = scene;
    const breaker = shared.circuitBreaker('api', { cooldown: '1h' });
    await breaker.run(ok);
    if (when === 'before') breaker.open();
    await replies(shared);
    await server.kill();
    if (when === 'during') breaker.open();
    await scene.clock.advance('1s');
    await server.boot();

    await eventually(async () => {
      await expect(breaker.run(ok)).rejects.toThrow(CircuitOpenError);
      expect(await server.admin.hget('shop:v1:breaker:api:state', 'state')).toBe('open');
    });
  });

  it('the idempotency store fails closed, and releases a claim that lands late', async () => {
    using scene = await setUp();
    const { server, shared, afterTimeout } = scene;
    const store = shared.idempotencyStore();
    server.pause();
    await expect(afterTimeout(store.claim(claim, 3_600_000))).rejects.toThrow(TimeoutError);
    server.resume();
    await expect.poll(() => server.calls('del')).toBe(1);
    expect(await store.claim({ ...claim, owner: 'bob' }, 3_600_000)).toEqual({ state: 'claimed' });
  });

  it('a memo and a limiter go on, and the idempotency store does not, when Redis is full', async () => {
    using scene = await setUp();
    const { server, shared } = scene;
    await server.admin.config('SET', 'maxmemory', 1);
    expect(await shared.memoize('user', counter(), { ttl: '1h' })()).toBe('v1');
    expect(await shared.rateLimit('api', { limit: 1, per: '1h' }).run(ok)).toBe('ok');
    await expect(shared.idempotencyStore().claim(claim, 1000)).rejects.toThrow('OOM');
  });
});
