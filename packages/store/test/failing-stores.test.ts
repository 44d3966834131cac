import { flaky, installClock } from '@retry/testing';
import Keyv from 'keyv';
import { describe, expect, it } from 'vitest';
import { withStore } from '../src/index.ts';
import { counter, down, eventsOf, fails, faultyStore, flush, hangs } from './setup.ts';

const tags = (_value, name) => [String(name)];
const memoOn = (store, fn, options = {}) => withStore(store).memoize('user', fn, { ttl: '1h', ...options });
const throws = () => {
  throw down;
};
const CONTROLS = { forget: ['ann'], forgetTag: ['ann'], clear: [], refresh: ['ann'], prime: [['ann'], 'primed'] };

/** Holds each request of one method until the test lets it land. */
function hold(store, method) {
  const held = [];
  store.faults[method] = (run) => new Promise((resolve) => held.push(() => resolve(run())));
  return held;
}

describe('a store that fails', () => {
  it.each([
    ['get', fails],
    ['get', throws],
    ['set', fails],
    ['set', throws],
  ])('in %s costs an event, and the value is kept in memory', async (method, fault) => {
    const [store, failures] = [faultyStore(), eventsOf('storeFailed')];
    store.faults[method] = fault;
    const get = memoOn(store, counter());
    expect([await get(), await get()]).toEqual(['v1', 'v1']);
    expect(failures).toEqual([{ type: 'storeFailed', name: 'user', error: down }]);
  });

  it.each(Object.entries(CONTROLS))(
    'makes %s reject, and this process reads the old value no more',
    async (control, args) => {
      const [store, failures] = [faultyStore(), eventsOf('storeFailed')];
      const get = memoOn(store, counter(), { tags, memory: false, rememberErrors: true });
      await get('ann');
      Object.assign(store.faults, { set: fails, delete: fails });
      await expect(get[control](...args)).rejects.toBe(down);
      expect(failures).toHaveLength(1);
      Object.assign(store.faults, { set: undefined, delete: undefined });
      const next = await get('ann');
      expect(next).toBe(control === 'refresh' ? 'v3' : 'v2');
      expect([await get('ann'), await memoOn(store, counter())('ann')]).toEqual([next, next]);
    },
  );

  it.each(['prime', 'forget', 'clear'])('makes a prime reject that a failed %s has overtaken', async (control) => {
    const store = faultyStore();
    const get = memoOn(store, counter());
    await get('ann');
    Object.assign(store.faults, { set: fails, delete: fails });
    const outcomes = await Promise.allSettled([get.prime(['ann'], 'first'), get[control](...CONTROLS[control])]);
    expect(outcomes).toEqual(Array(2).fill({ status: 'rejected', reason: down }));
  });

  it('distrusts all entries once over 10,000 deletes have failed', async () => {
    const store = faultyStore();
    const get = memoOn(store, counter(), { memory: false });
    await get(0);
    store.faults.delete = fails;
    await Promise.allSettled(Array.from({ length: 10_001 }, (_, id) => get.forget(id)));
    expect([await get(0), await get(0)]).toEqual(['v2', 'v2']);
  });

  it.each(Object.entries(CONTROLS))(
    'behind a Keyv, which only answers false, makes %s reject',
    async (control, args) => {
      const store = faultyStore();
      const get = memoOn(new Keyv({ store: { ...store, clear() {} } }), counter(), { tags });
      await get('ann');
      Object.assign(store.faults, { set: fails, delete: fails });
      await expect(get[control](...args)).rejects.toThrow('the store answered false to a write');
    },
  );
});

describe('a store that is full', () => {
  it.each(Object.entries(CONTROLS))('still loses the old value to %s', async (control, args) => {
    const store = new Map();
    const get = memoOn(store, counter(), { tags });
    await get('ann');
    store.set = throws;
    const [{ status }] = await Promise.allSettled([get[control](...args)]);
    expect(status).toBe(['refresh', 'prime'].includes(control) ? 'rejected' : 'fulfilled');
    expect(await memoOn(store, () => 'loaded')('ann')).toBe('loaded');
  });
});

describe('a value that cannot be stored', () => {
  it('is returned and kept in memory, with an event', async () => {
    const failures = eventsOf('storeFailed');
    const get = memoOn(new Map(), () => new Response('hello'));
    expect(await get()).toBe(await get());
    expect(failures).toMatchObject([{ name: 'user', error: { name: 'DevalueError' } }]);
  });

  it('makes prime reject, and takes the old value away', async () => {
    const store = new Map();
    const get = memoOn(store, counter());
    await get();
    await expect(get.prime([], new Response('new'))).rejects.toThrow('Cannot stringify');
    expect(await memoOn(store, () => 'loaded')()).toBe('loaded');
  });
});

describe('a store that hangs', () => {
  it.each(['get', 'set'])('in %s holds up three calls for a second, and then one in ten seconds', async (method) => {
    using clock = installClock();
    const [store, failures] = [faultyStore(), eventsOf('storeFailed')];
    const get = memoOn(store, (id) => id);
    const timeOf = async (id) => {
      const start = clock.now();
      expect(await clock.run(get(id))).toBe(id);
      return clock.now() - start;
    };
    store.faults[method] = hangs;
    const times = [];
    for (let id = 0; id < 6; id++) times.push(await timeOf(id));
    await clock.advance('10s');
    times.push(await timeOf(6), await timeOf(7));
    expect(times).toEqual([1000, 1000, 1000, 0, 0, 0, 1000, 0]);
    expect([failures.length, failures[0].error.name]).toEqual([8, 'TimeoutError']);

    store.faults[method] = undefined;
    await clock.advance('10s');
    await get(8);
    await get(9);
    expect([failures.length, await memoOn(store, counter())(9), clock.pending]).toEqual([8, 9, 0]);
  });

  it.each(Object.entries(CONTROLS))(
    'makes %s reject, and is not skipped by it once it is back',
    async (control, args) => {
      using clock = installClock();
      const store = faultyStore();
      const get = memoOn(store, counter(), { tags });
      await get('ann');
      Object.assign(store.faults, { get: hangs, set: hangs, delete: hangs });
      await clock.run(Promise.all([1, 2, 3].map((id) => get(id))));
      await expect(clock.run(get[control](...args))).rejects.toThrow('Timed out after 1000 ms');
      await clock.advance('1s');
      Object.assign(store.faults, { get: undefined, set: undefined, delete: undefined });
      await get[control](...args);
      expect(await memoOn(store, () => 'loaded')('ann')).not.toBe('v1');
    },
  );

  it('for some keys holds each of their calls for about a timeout, however busy the others are', async () => {
    using clock = installClock();
    const store = faultyStore();
    const get = memoOn(store, (id) => id);
    const times = [];
    for (let id = 0; id < 100; id++) {
      const start = clock.now();
      store.faults.get = id % 4 ? hangs : undefined;
      void get(id).then(() => times.push(clock.now() - start));
      await clock.advance(100);
    }
    expect(Math.max(...times)).toBe(1000);
  });
});

describe('a store that is only busy', () => {
  it('does not time out while it works through a backlog', async () => {
    using clock = installClock();
    const [store, failures, ids] = [faultyStore(), eventsOf('storeFailed'), Array.from({ length: 50 }, (_, id) => id)];
    const first = memoOn(store, (id) => id);
    await Promise.all(ids.map((id) => first(id)));
    let freeAt = clock.now();
    store.faults.get = (run) => {
      freeAt += 100;
      return new Promise((resolve) => clock.timer(() => resolve(run()), freeAt - clock.now()));
    };
    const second = memoOn(store, () => 'loaded twice');
    expect(await clock.run(Promise.all(ids.map((id) => second(id))))).toEqual(ids);
    expect(failures).toEqual([]);
  });

  it('is not blamed for a stall of the event loop', async () => {
    const [store, failures] = [faultyStore(), eventsOf('storeFailed')];
    await memoOn(store, counter())();
    store.faults.get = (run) => flush().then(flush).then(run);
    const call = withStore(store, { timeout: 200 }).memoize('user', () => 'loaded twice', { ttl: '1h' })();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    expect([await call, failures]).toEqual(['v1', []]);
  });
});

describe('a write that lands late', () => {
  async function withSetInFlight() {
    const store = faultyStore();
    const get = memoOn(store, flaky(['kept', 'old']));
    await get('bob');
    const held = hold(store, 'set');
    const call = get('ann');
    await flush();
    store.faults.set = undefined;
    return { get, call, land: held[0], restart: () => memoOn(store, () => 'loaded') };
  }

  it('holds up the call, so that a command may exit with its answer', async () => {
    const { call, land, restart } = await withSetInFlight();
    expect(await Promise.race([call, flush()])).toBeUndefined();
    land();
    expect([await call, await restart()('ann')]).toEqual(['old', 'old']);
  });

  it('is waited for by forget', async () => {
    const { get, land, restart } = await withSetInFlight();
    const forgetting = get.forget('ann');
    await flush();
    land();
    await forgetting;
    expect([await restart()('ann'), await restart()('bob')]).toEqual(['loaded', 'kept']);
  });

  it.each(['forget', 'prime'])('after it has timed out, cannot undo a %s', async (control) => {
    using clock = installClock();
    const { get, land, restart } = await withSetInFlight();
    await clock.run(get[control](...CONTROLS[control]));
    land();
    expect(await restart()('ann')).toBe('loaded');
  });
});

describe('a damaged or foreign entry', () => {
  it.each([
    ['other text', () => 'hello'],
    ['no text', () => ({ value: 1 })],
    ['cut short', (text) => text.slice(0, -3)],
    ['cut to its start', (text) => text.slice(0, 12)],
    ['of a later version', (text) => text.replace('retry/1', 'retry/2')],
    ["another key's", (text) => text.replace('ann', 'bob')],
    ['of an unknown encoding', (text) => text.replace('json', 'yaml')],
    ['without a date', (text) => text.replace(/,\d+,/, ',"soon",')],
    ['with tags that are none', (text) => text.replace(/\[\[.*\]\]/, '[7]')],
  ])('is a miss, and is written over: %s', async (_, damage) => {
    const [store, load] = [new Map(), counter()];
    await memoOn(store, load, { tags })('ann');
    for (const [key, text] of store) store.set(key, damage(text));
    expect([await memoOn(store, load, { tags })('ann'), await memoOn(store, load)('ann')]).toEqual(['v2', 'v2']);
  });

  it('is a miss also if Keyv cannot parse it', async () => {
    const [map, load] = [new Map(), counter()];
    const keyv = new Keyv({ store: map });
    await memoOn(keyv, load)();
    for (const key of map.keys()) map.set(key, '{"value":');
    expect([await memoOn(keyv, load)(), await memoOn(keyv, load)()]).toEqual(['v2', 'v2']);
  });

  it("is a miss if it is another memo's", async () => {
    const [store, other] = [new Map(), new Map()];
    await memoOn(store, counter())();
    await withStore(other).memoize('secret', () => 'not yours', { ttl: '1h' })();
    store.set([...store.keys()][1], [...other.values()][1]);
    expect(await memoOn(store, () => 'loaded')()).toBe('loaded');
  });
});
