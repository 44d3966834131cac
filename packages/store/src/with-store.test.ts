import { memoize, observe } from '@retry/core';
import { flaky, installClock } from '@retry/testing';
import fc from 'fast-check';
import Keyv from 'keyv';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { counter, down, eventsOf, flush, heldFunction, scratchFolder } from '../test/setup.ts';
import { diskStore } from './disk.ts';
import { withStore } from './index.ts';

const HOUR = 3_600_000;
const gone = Object.assign(new Error('gone'), { status: 404 });
const byInitial = (_value, name) => [name[0]];

/** Each call of the result is a new run of a program. No time limit, since a test moves the clock while a disk works. */
function runsOn(store) {
  return (fn, options = {}, name = 'user') =>
    withStore(store, { timeout: '3650d' }).memoize(name, fn, { ttl: '1h', ...options });
}

describe.each([
  ['a Map', () => new Map()],
  ['a Keyv', () => new Keyv()],
  ['a folder', () => diskStore(scratchFolder())],
])('across a restart, in %s', (_, newStore) => {
  it('an entry keeps its age', async () => {
    using clock = installClock();
    const [run, load] = [runsOn(newStore()), counter()];
    await run(load)('ann');
    await clock.advance(HOUR - 1);
    const get = run(load);
    expect([await get('ann'), get.peek('ann')]).toEqual(['v1', 'v1']);
    await clock.advance(1);
    expect([get.peek('ann'), await run(load)('ann')]).toEqual([undefined, 'v2']);
  });

  it('staleIfError holds to its end', async () => {
    using clock = installClock();
    const fallbacks = eventsOf('fallback');
    const [run, load, options] = [runsOn(newStore()), flaky(['old', down]), { staleIfError: '1h' }];
    await run(load, options)();
    await clock.advance(2 * HOUR - 1);
    const get = run(load, options);
    expect(await get()).toBe('old');
    expect(fallbacks).toEqual([{ type: 'fallback', name: 'user', error: down }]);
    await clock.advance(1);
    await expect(get()).rejects.toBe(down);
  });

  it('staleWhileRevalidate answers at once, and refreshes once', async () => {
    using clock = installClock();
    const [run, load, options] = [runsOn(newStore()), heldFunction(), { staleWhileRevalidate: '1h' }];
    await run(load.fn, options).prime([], 'old');
    await clock.advance(HOUR);
    const get = run(load.fn, options);
    expect([await get(), await get(), await get(), load.calls.length]).toEqual(['old', 'old', 'old', 1]);
    load.calls[0].resolve('new');
    await expect.poll(() => run(heldFunction().fn, options)()).toBe('new');
  });

  it('forget, forgetTag and clear last, and each drops no more than it should', async () => {
    const [run, load] = [runsOn(newStore()), counter()];
    const start = (name?) => run(load, { tags: byInitial }, name);
    const values = async () => [
      await start()('ann'),
      await start()('amy'),
      await start()('bob'),
      await start('b')('ann'),
    ];
    expect(await values()).toEqual(['v1', 'v2', 'v3', 'v4']);
    await start().forget('ann');
    expect(await values()).toEqual(['v5', 'v2', 'v3', 'v4']);
    await start().forgetTag('a', 'unused');
    expect(await values()).toEqual(['v6', 'v7', 'v3', 'v4']);
    await start().clear();
    expect(await values()).toEqual(['v8', 'v9', 'v10', 'v4']);
  });

  it('refresh and prime last', async () => {
    const [run, load] = [runsOn(newStore()), counter()];
    await run(load)('ann');
    expect([await run(load).refresh('ann'), await run(load)('ann')]).toEqual(['v2', 'v2']);
    await run(load).prime(['ann'], Promise.resolve('primed'));
    expect(await run(load)('ann')).toBe('primed');
  });

  it('values come back equal', async () => {
    const value = fc.anything({ withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true });
    const drawn = fc.sample(value, 50).filter((one) => !fc.stringify(one).includes('__proto__'));
    const samples = [undefined, '', '\n\ud800\0', Buffer.from('hi'), new URL('https://example.com'), ...drawn];
    const run = runsOn(newStore());
    const [first, second] = [run((n) => samples[n]), run(() => 'loaded twice')];
    await Promise.all(samples.map((_, n) => first(n)));
    expect(await Promise.all(samples.map((_, n) => second(n)))).toEqual(samples);
  });

  it('just those arguments share an entry that core takes for the same', async () => {
    const part = fc.anything({ maxDepth: 2, maxKeys: 2, withBigInt: true, withDate: true, withSet: true });
    const odd = [[1], ['1'], [-0], [0], [], ['a'], ['A'], ['\ud800'], ['\ud801'], ['a\nb'], ['x'.repeat(5000)]];
    const [run, load, inCore] = [runsOn(newStore()), counter(), memoize(counter())];
    for (const args of [...odd, ...fc.sample(fc.array(part, { maxLength: 2 }), 50)]) {
      expect([await run(load)(...args), await run(load)(...args)]).toEqual(Array(2).fill(await inCore(...args)));
    }
  });
});

describe('a load that began before a control', () => {
  const controls = { forget: ['ann'], forgetTag: ['a'], clear: [] };

  it.each(Object.entries(controls))('%s: answers its caller, and stores nothing', async (control, args) => {
    const [run, load] = [runsOn(new Map()), heldFunction()];
    const get = run(load.fn, { tags: byInitial });
    const early = get('ann');
    const loading = await load.call(1);
    await get[control](...args);
    loading.resolve('old');
    expect([await early, get.peek('ann'), await run(counter())('ann')]).toEqual(['old', undefined, 'v1']);
  });

  it.each(Object.entries(controls))(
    '%s: nor does one in the background, or a stale value answer',
    async (control, args) => {
      using clock = installClock();
      for (const option of ['staleWhileRevalidate', 'staleIfError']) {
        const [run, load, options] = [runsOn(new Map()), heldFunction(), { tags: byInitial, [option]: '1h' }];
        await run(load.fn, options).prime(['ann'], 'old');
        await clock.advance(HOUR);
        const get = run(load.fn, options);
        const early = get('ann').catch((error) => error);
        const loading = await load.call(1);
        await get[control](...args);
        if (option === 'staleIfError') loading.reject(down);
        else loading.resolve('outdated');
        expect(await early).toBe(option === 'staleIfError' ? down : 'old');
        await flush();
        expect(await run(counter(), options)('ann')).toBe('v1');
      }
    },
  );

  it('is stored if its value turns out to have other tags', async () => {
    const [run, load] = [runsOn(new Map()), heldFunction()];
    const get = run(load.fn, { tags: byInitial });
    const early = get('bob');
    await load.call(1);
    await get.forgetTag('a');
    load.calls[0].resolve('kept');
    expect([await early, await run(counter())('bob')]).toEqual(['kept', 'kept']);
  });

  it('is not stored once over 10,000 tags have been forgotten', async () => {
    const [run, load] = [runsOn(new Map()), heldFunction()];
    const get = run(load.fn, { tags: byInitial });
    const early = get('ann');
    await load.call(1);
    await get.forgetTag('a', ...Array.from({ length: 10_000 }, (_, n) => `other ${n}`));
    load.calls[0].resolve('old');
    expect([await early, await run(counter())('ann')]).toEqual(['old', 'v1']);
  });

  it('is overtaken by prime, and by the controls of another memo of its name', async () => {
    const [store, load] = [new Map(), heldFunction()];
    const saved = withStore(store);
    const [get, twin] = [1, 2].map(() => saved.memoize('user', load.fn, { ttl: '1h' }));
    const early = [get('ann'), get('bob')];
    await load.call(2);
    await Promise.all([get.prime(['ann'], 'primed'), twin.forget('bob')]);
    for (const call of load.calls) call.resolve('old');
    await Promise.all(early);
    const later = runsOn(store)(counter());
    expect([await get('ann'), await later('ann'), await later('bob')]).toEqual(['primed', 'primed', 'v1']);
  });

  it("is not stored after another process's clear", async () => {
    const [run, load] = [runsOn(new Map()), heldFunction()];
    await run(counter())('bob');
    const early = run(load.fn)('ann');
    await load.call(1);
    await run(counter()).clear();
    load.calls[0].resolve('old');
    expect([await early, await run(counter())('ann')]).toEqual(['old', 'v1']);
  });
});

describe('the bookkeeping', () => {
  it.each(['generation', 'tag-'])(
    'costs a miss when the store evicts a %s key, and brings nothing back',
    async (kind) => {
      const [store, load] = [new Map(), counter()];
      const start = () => runsOn(store)(load, { tags: byInitial });
      const evict = () => [...store.keys()].filter((key) => key.includes(kind)).map((key) => store.delete(key));
      await start()('ann');
      await (kind === 'generation' ? start().clear() : start().forgetTag('a'));
      await start()('amy');
      expect(evict()).toEqual([true]);
      expect([await start()('ann'), await start()('amy'), await start()('ann')]).toEqual(['v3', 'v4', 'v3']);
    },
  );

  it('is made once by loads that end together', async () => {
    const [run, ids] = [runsOn(new Keyv()), Array.from({ length: 100 }, (_, id) => id)];
    const options = { tags: () => ['all'] };
    const [first, second] = [run((id) => id, options), run(() => 'loaded twice', options)];
    await Promise.all(ids.map((id) => first(id)));
    expect(await Promise.all(ids.map((id) => second(id)))).toEqual(ids);
  });

  it("of a tag expires, but never before one of the tag's entries", async () => {
    using clock = installClock();
    const folder = diskStore(scratchFolder());
    const set = vi.spyOn(folder, 'set');
    const start = (fn) => runsOn(folder)(fn, { ttl: '5d', tags: () => ['all'] });
    for (let day = 0; day < 30; day++) {
      await start(() => 'first')(day);
      if (day >= 4) expect(await start(() => 'loaded twice')(day - 4)).toBe('first');
      await clock.advance('1d');
    }
    const lifetimes = set.mock.calls.filter(([key]) => key.includes('tag-')).map(([, , ttl]) => ttl);
    expect(lifetimes).toEqual(Array(5).fill(240 * HOUR));
    await start(counter()).forgetTag('all');
    for (const day of [26, 27, 28, 29]) expect(await start(() => 'again')(day)).toBe('again');
  });

  it('leaves nothing behind for a key or a tag that was never stored', async () => {
    const store = new Map();
    const get = runsOn(store)(counter());
    await Promise.all([get.forget('ann'), get.forgetTag('a'), get.clear()]);
    expect(store.size).toBe(0);
  });
});

describe('when the program or the date has changed', () => {
  it('a shorter ttl holds for old entries, and a longer one does not', async () => {
    using clock = installClock();
    const [run, load] = [runsOn(new Map()), counter()];
    await run(load)();
    await clock.advance('1m');
    expect(await run(load, { ttl: '1m' })()).toBe('v2');
    await clock.advance('1m');
    expect(await run(load)()).toBe('v3');
  });

  it('a ttl function is not asked again', async () => {
    const [run, ttl] = [runsOn(new Map()), vi.fn(() => '1h')];
    expect([await run(counter(), { ttl })(), await run(() => 'again', { ttl })()]).toEqual(['v1', 'v1']);
    expect(ttl).toHaveBeenCalledTimes(1);
  });

  it('a value that was stored without tags is a miss for a memo with them', async () => {
    const [run, load] = [runsOn(new Map()), counter()];
    await run(load)('ann');
    expect([await run(load, { tags: byInitial })('ann'), await run(load)('ann')]).toEqual(['v2', 'v2']);
    await run(load).forgetTag('a');
    expect(await run(load)('ann')).toBe('v3');
  });

  it('an entry from over a minute ahead is a miss', async () => {
    using clock = installClock();
    const [run, load, start] = [runsOn(new Map()), counter(), clock.date()];
    await run(load)();
    clock.date = () => start - 60_000;
    expect(await run(load)()).toBe('v1');
    clock.date = () => start - 60_001;
    expect(await run(load)()).toBe('v2');
  });
});

describe('copies in memory', () => {
  it("answer without the store, and outlast another process's forget", async () => {
    const [store, load] = [new Map(), counter()];
    const get = runsOn(store)(load);
    await get();
    await runsOn(store)(load).forget();
    const reads = vi.spyOn(store, 'get');
    expect([await get(), reads.mock.calls.length]).toEqual(['v1', 0]);
  });

  it('give way to the value of a background refresh', async () => {
    using clock = installClock();
    const get = runsOn(new Map())(counter(), { staleWhileRevalidate: '1h' });
    await get();
    await clock.advance(HOUR);
    expect(await get()).toBe('v1');
    await flush();
    expect(await get()).toBe('v2');
  });

  it('are limited by max, while the store keeps the rest', async () => {
    const get = runsOn(new Map())(counter(), { max: 1 });
    expect([await get('ann'), await get('bob'), await get('ann')]).toEqual(['v1', 'v2', 'v1']);
    expect(get.stats()).toEqual({ hits: 0, misses: 3, size: 1, evictions: 2 });
  });

  it("are not kept with memory: false, so another process's controls act at once", async () => {
    const [run, load] = [runsOn(new Map()), counter()];
    const [get, other] = [1, 2].map(() => run(load, { memory: false, tags: byInitial }));
    expect(await Promise.all([get('ann'), get('ann')])).toEqual(['v1', 'v1']);
    const seen = [await get('ann')];
    for (const control of [() => other.forget('ann'), () => other.forgetTag('a'), other.clear]) {
      await control();
      seen.push(await get('ann'));
    }
    expect([seen, get.stats().size]).toEqual([['v1', 'v2', 'v3', 'v4'], 0]);
  });

  it('without them, hits go on during a refresh, and its failure keeps the entry', async () => {
    const load = heldFunction();
    const get = runsOn(new Map())(load.fn, { memory: false });
    await get.prime([], 'old');
    const refreshing = get.refresh();
    expect(await get()).toBe('old');
    (await load.call(1)).reject(down);
    await expect(refreshing).rejects.toBe(down);
    expect(await get()).toBe('old');
  });
});

describe('as in the other memos', () => {
  it('an error is remembered in its own process alone', async () => {
    const [run, load] = [runsOn(new Map()), flaky([gone, 'back'])];
    const get = run(load, { rememberErrors: 404 });
    for (const _ of [1, 2]) await expect(get()).rejects.toBe(gone);
    expect(await run(load)()).toBe('back');
  });

  it('cooldown spares a failing source', async () => {
    using clock = installClock();
    const [run, load] = [runsOn(new Map()), vi.fn(flaky(['old', down]))];
    const options = { staleIfError: '1h', cooldown: '1s' };
    await run(load, options)();
    await clock.advance(HOUR);
    const get = run(load, options);
    expect([await get(), await get(), await get(), load.mock.calls.length]).toEqual(['old', 'old', 'old', 2]);
  });

  it('with a ttl of 0, calls only share loads', async () => {
    const store = new Map();
    const get = runsOn(store)(counter(), { ttl: 0 });
    expect([await Promise.all([get(), get()]), await get(), store.size]).toEqual([['v1', 'v1'], 'v2', 0]);
  });

  it('a load that all callers have left stores nothing, and holds up no later call', async () => {
    const [run, load, caller] = [runsOn(new Map()), heldFunction(), new AbortController()];
    const get = run(load.fn);
    const left = get('ann', caller.signal);
    const abandoned = await load.call(1);
    caller.abort(down);
    await expect(left).rejects.toBe(down);
    const next = get('ann');
    (await load.call(2)).resolve('wanted');
    await next;
    abandoned.resolve('unwanted');
    await flush();
    expect([abandoned.args[1].aborted, await run(counter())('ann')]).toEqual([true, 'wanted']);
  });

  it('each call is one hit or one miss, and a hit in the store is a hit', async () => {
    const [run, events] = [runsOn(new Map()), []];
    onTestFinished(observe(({ name, type }) => events.push(`${name} ${type}`), { calls: true }));
    for (const get of [run(counter()), run(counter())]) await Promise.all([get(), get()]).then(() => get());
    expect(events).toEqual(['user miss', 'user miss', ...Array(4).fill('user hit')]);
  });

  it('an argument counts by content, or key picks from it', async () => {
    class User {
      id = 7;
    }
    const [run, load, options] = [runsOn(new Map()), counter(), { key: (user) => user.id }];
    await expect(run(load)(new User())).rejects.toThrow('pass key');
    expect([await run(load, options)(new User()), await run(load, options)(new User())]).toEqual(['v1', 'v1']);
  });

  it('nothing is stored under a key whose argument was changed on the way', async () => {
    const get = runsOn(new Map())(({ page }) => page);
    const query = { page: 1 };
    const first = get(query);
    query.page = 2;
    await expect(first).rejects.toThrow('an argument was changed while the call waited for the store');
    expect(await get({ page: 1 })).toBe(1);
  });
});

it.each([
  [() => withStore('.cache'), 'withStore: the store is ".cache"; pass an object with get, set and delete'],
  [() => withStore({ get() {}, set() {} }), 'withStore: the store is an object'],
  [() => withStore(new Map(), { timeout: 0 }), 'withStore: timeout is 0; write a duration above 0'],
  [() => withStore(new Map()).memoize(counter(), { ttl: 1 }), 'memoize: the name is a function'],
  [() => withStore(new Map()).memoize('a', 'load', { ttl: 1 }), 'memoize: the function is "load"'],
  [() => withStore(new Map()).memoize('a', counter(), {}), 'memoize: ttl is undefined'],
  [() => runsOn(new Map())(counter(), { ttl: Infinity }), 'write at most "3650d"'],
  [() => runsOn(new Map())(counter(), { lease: '1s' }), 'memoize: lease is "1s"; there is no such option'],
  [() => runsOn(new Map())(counter(), { memory: 0 }), 'memoize: memory is 0; write true or false'],
])('refuses %s', (make, message) => expect(make).toThrow(message));
