import { flaky, installClock } from '@retry/testing';
import { describe, expect, it, vi } from 'vitest';
import { down, flush, manual, recordEvents, track, withStatus } from '../../test-support/index.ts';
import { circuitBreaker, memoize, retry, setClock, TimeoutError } from '../index.ts';

const gone = withStatus(404);
const outcomeOf = (promise) => promise.catch((error) => error);

describe('a memoized function', () => {
  it('returns the stored promise, and runs once for many callers', async () => {
    const load = flaky(['a', 'b']);
    const get = memoize(load);
    const first = get(1);
    expect(get(1)).toBe(first);
    expect([await first, get(1) === first, await get(2)]).toEqual(['a', true, 'b']);
    expect(get.stats()).toEqual({ hits: 1, misses: 3, size: 2, evictions: 0 });
  });

  it('stays synchronous, remembers undefined, and may recurse', () => {
    const nothing = vi.fn();
    const get = memoize(nothing);
    expect([get(), get(), nothing.mock.calls.length]).toEqual([undefined, undefined, 1]);
    const fibonacci = memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
    expect(fibonacci(70)).toBe(190_392_490_709_135);
  });

  it('keeps name, length and own properties, and passes this on without keying on it', () => {
    function nameOf(_id) {
      return this.name;
    }
    const get = memoize(Object.assign(nameOf, { unit: 'kg' }));
    expect([get.name, get.length, get.unit]).toEqual(['nameOf', 1, 'kg']);
    expect([get.call({ name: 'a' }, 1), get.call({ name: 'b' }, 1)]).toEqual(['a', 'a']);
  });

  it('adopts a thenable once, as a native promise', async () => {
    const then = vi.fn((resolve) => resolve('row'));
    const get = memoize(() => ({ then }));
    expect(get()).toBeInstanceOf(Promise);
    expect([await get(), await get(), then.mock.calls.length]).toEqual(['row', 'row', 1]);
  });

  it('compares the result of key as an argument', () => {
    const get = memoize((user) => user.name, { key: ({ id }) => ({ id }) });
    expect([get({ id: 1, name: 'a' }), get({ id: 1, name: 'b' }), get({ id: 2, name: 'c' })]).toEqual(['a', 'a', 'c']);
    const lower = memoize((text) => text, { key: (text) => text.toLowerCase() });
    expect([lower('A'), lower('a'), lower.peek('a')]).toEqual(['A', 'A', 'A']);
  });

  it('refuses an async key, which would never be equal', () => {
    expect(() => memoize(() => 1, { key: async () => 1 })()).toThrow("memoize: key's result is a promise");
  });

  it('refuses a generator function', () => {
    expect(() => memoize(function* () {})).toThrow(/read only once/);
  });

  it('keeps a policy for each host', () => {
    const breakerFor = memoize(() => circuitBreaker(), { max: 1000 });
    breakerFor('a').open();
    expect([breakerFor('a').state, breakerFor('b').state]).toEqual(['open', 'closed']);
  });
});

describe('errors', () => {
  it('are retried or remembered, each by its own matcher', async () => {
    using clock = installClock();
    class Flaky extends Error {}
    class Gone extends Error {}
    const fn = vi.fn((Type) => Promise.reject(new Type()));
    const get = memoize(retry({ on: Flaky })(fn), { rememberErrors: Gone });
    const twice = async (Type) => [await outcomeOf(get(Type)), await outcomeOf(get(Type))];
    await clock.run(twice(Flaky));
    expect(fn).toHaveBeenCalledTimes(6);
    const [first, second] = await twice(Gone);
    expect([fn.mock.calls.length, first instanceof Gone, first === second]).toEqual([7, true, true]);
  });

  it('are gone before their caller sees them', async () => {
    const get = memoize(flaky([down, 'ok']));
    expect(await get().catch(() => get())).toBe('ok');
  });

  it('are thrown synchronously by a synchronous function, remembered or not', () => {
    const fail = vi.fn((error) => {
      throw error;
    });
    const get = memoize(fail, { rememberErrors: 404 });
    for (const error of [gone, gone, down, down]) expect(() => get(error)).toThrow(error);
    expect([fail.mock.calls.length, get.stats().size]).toEqual([3, 1]);
  });

  it.each([
    [down, 1],
    [new DOMException('', 'AbortError'), 2],
    [new DOMException('', 'TimeoutError'), 2],
    [new TimeoutError(1), 2],
  ])('with true, %s loads %d times', async (error, loads) => {
    const load = flaky([error]);
    const get = memoize(load, { rememberErrors: true });
    expect([await outcomeOf(get()), await outcomeOf(get()), load.calls.length]).toEqual([error, error, loads]);
  });

  it.each([
    [{ ttl: '1m' }, 60_000],
    [{ ttl: '1m', errorTtl: '1s', staleWhileRevalidate: '1h', staleIfError: '1h' }, 1000],
  ])('with %j last %d ms, and are never served stale', async (options, lifetime) => {
    using clock = installClock();
    const get = memoize(flaky([gone, down]), { rememberErrors: 404, ...options });
    await outcomeOf(get());
    await clock.advance(lifetime - 1);
    expect([await outcomeOf(get()), get.peek()]).toEqual([gone, undefined]);
    await clock.advance(1);
    expect(await outcomeOf(get())).toBe(down);
  });
});

describe('ttl', () => {
  it('counts from when the value arrived, with no timer', async () => {
    using clock = installClock();
    const get = memoize(() => clock.sleep(500).then(clock.now), { ttl: '1s' });
    expect([await clock.run(get()), clock.pending]).toEqual([500, 0]);
    await clock.advance(999);
    expect(await get()).toBe(500);
    await clock.advance(1);
    expect([get.peek(), await clock.run(get())]).toEqual([undefined, 2000]);
  });

  it('ends while a laptop sleeps', () => {
    using clock = installClock();
    const get = memoize(() => ({}), { ttl: '1s' });
    const first = get();
    setClock({ ...clock, date: () => 1000 });
    expect(get()).not.toBe(first);
  });

  it('may come from the value and the arguments', async () => {
    using clock = installClock();
    const get = memoize(async (n) => n * 10, { ttl: (value, n) => `${value + n}s` });
    await Promise.all([get(1), get(2)]);
    await clock.advance('11s');
    expect([get.peek(1), get.peek(2)]).toEqual([undefined, 20]);
  });

  it('fails the call, and keeps nothing, when its function gives no duration', async () => {
    const load = flaky(['ok']);
    const get = memoize(load, { ttl: () => undefined });
    for (let call = 0; call < 2; call++) await expect(get()).rejects.toThrow("memoize: ttl's result is undefined");
    expect([load.calls.length, get.stats().size]).toEqual([2, 0]);
  });

  it('of 0 is never fresh, but shares loads', async () => {
    const get = memoize(flaky([1, 2]), { ttl: 0 });
    expect([await Promise.all([get(), get()]), await get(), get.stats().size]).toEqual([[1, 1], 2, 0]);
  });
});

describe('stale answers', () => {
  async function stale(clock, options) {
    const load = manual();
    const get = memoize(load, { ttl: '1s', rememberErrors: 404, name: 'rates', ...options });
    get.prime([], Promise.resolve('old'));
    await clock.advance('1s');
    return { get, loads: load.calls };
  }

  it('are given while one refresh runs in the background', async () => {
    using clock = installClock();
    const { get, loads } = await stale(clock, { staleWhileRevalidate: '1m' });
    expect([await get(), await get(), loads.length]).toEqual(['old', 'old', 1]);
    await flush(loads[0].resolve('new'));
    expect(await get()).toBe('new');
  });

  it('outlive a failed background refresh, which is an event, but not their window', async () => {
    using clock = installClock();
    const events = recordEvents();
    const { get, loads } = await stale(clock, { staleWhileRevalidate: '1m' });
    await get();
    await flush(loads[0].reject(down));
    expect([await get(), events]).toEqual(['old', [{ type: 'refreshFailed', name: 'rates', error: down }]]);
    await clock.advance('1m');
    const late = get();
    loads[1].resolve('new');
    expect([await late, loads.length]).toEqual(['new', 2]);
  });

  it('give way to an error to remember', async () => {
    using clock = installClock();
    for (const option of ['staleWhileRevalidate', 'staleIfError']) {
      const { get, loads } = await stale(clock, { [option]: '1m' });
      const call = track(get());
      await flush(loads[0].reject(gone));
      expect([call.value, await outcomeOf(get()), loads.length]).toEqual([
        option === 'staleIfError' ? gone : 'old',
        gone,
        1,
      ]);
    }
  });

  it('cover a load that fails within staleIfError', async () => {
    using clock = installClock();
    const events = recordEvents();
    const { get, loads } = await stale(clock, { staleIfError: '1m' });
    const calls = Promise.all([get(), get()]);
    loads[0].reject(down);
    expect(await calls).toEqual(['old', 'old']);
    expect(events[0]).toEqual({ type: 'fallback', name: 'rates', error: down });
    const slow = get();
    await clock.advance('1m');
    loads[1].reject(down);
    await expect(slow).rejects.toBe(down);
  });

  it.each(['forget', 'clear'])('are not given after %s', async (control) => {
    using clock = installClock();
    const { get, loads } = await stale(clock, { staleIfError: '1m' });
    const call = get();
    get[control]();
    loads[0].reject(down);
    await expect(call).rejects.toBe(down);
  });

  it('are not given to refresh, though to a miss that joins it', async () => {
    using clock = installClock();
    const { get, loads } = await stale(clock, { staleIfError: '1m' });
    const calls = Promise.all([outcomeOf(get.refresh()), get()]);
    loads[0].reject(down);
    expect([await calls, loads.length]).toEqual([[down, 'old'], 1]);
  });

  it('work for a synchronous function', () => {
    using clock = installClock();
    const steps = [1, 2, down];
    const next = () => {
      if (steps[0] === down) throw down;
      return steps.shift();
    };
    const get = memoize(next, { ttl: 10, staleWhileRevalidate: 10, staleIfError: 100 });
    const after = (ms) => get(clock.block(ms));
    expect([after(0), after(10), after(0), after(10), after(50)]).toEqual([1, 1, 2, 2, 2]);
    expect(() => after(50)).toThrow(down);
  });
});

describe('controls', () => {
  it('forget one entry, or all', () => {
    const get = memoize((...args) => args.length);
    for (const args of [[1], [1, 2], [{}]]) get(...args);
    get.forget(1, 2);
    get.forget('never seen');
    expect([get.peek(1), get.peek(1, 2), get.peek({})]).toEqual([1, undefined, 1]);
    get.clear();
    expect([get.peek(1), get.peek({}), get.stats().size]).toEqual([undefined, undefined, 0]);
  });

  it('refresh while hits go on, and keep the entry if that fails', async () => {
    const get = memoize(flaky(['old', down, 'new']));
    await get();
    await expect(get.refresh()).rejects.toBe(down);
    expect(await Promise.all([get.refresh(), get()])).toEqual(['new', 'old']);
    expect(await get()).toBe('new');
  });

  it('peek at no load in flight, and change nothing', () => {
    const load = manual();
    const get = memoize(load);
    get(1);
    expect([get.peek(1), get.peek(2), load.calls.length]).toEqual([undefined, undefined, 1]);
    expect(get.stats()).toEqual({ hits: 0, misses: 1, size: 0, evictions: 0 });
  });

  it('prime with a value, a promise, or a rejection that is not kept', async () => {
    const double = memoize((n) => n * 2);
    double.prime([1], 5);
    expect(double(1)).toBe(5);
    expect(() => double.prime(1, 5)).toThrow('write the arguments as a list');

    const get = memoize(flaky(['loaded']));
    await get(1);
    get.prime([1], Promise.resolve('primed'));
    get.prime([2], Promise.reject(down));
    expect(await get(1)).toBe('primed');
    await flush();
    expect(await get(2)).toBe('loaded');
  });

  it.each([
    ['forget', (get) => get.forget(1), undefined],
    ['clear', (get) => get.clear(), undefined],
    ['refresh', (get, loads) => get.refresh(1) && loads[1].resolve('new'), 'new'],
    ['prime', (get) => get.prime([1], Promise.resolve('new')), 'new'],
  ])('let a load that %s overtook serve its waiters, and store nothing', async (_control, overtake, kept) => {
    const load = manual();
    const get = memoize(load);
    const waiter = get(1);
    await flush(overtake(get, load.calls));
    load.calls[0].resolve('old');
    expect([await waiter, get.peek(1)]).toEqual(['old', kept]);
  });

  it('work from inside the function and its options', () => {
    const inFunction = memoize(() => inFunction.clear() ?? 'value');
    const inTtl = memoize(() => 'value', { ttl: () => inTtl.clear() ?? 1000 });
    expect([inFunction(), inFunction.stats().size, inTtl(), inTtl.stats().size]).toEqual(['value', 0, 'value', 0]);
  });
});

// Released versions of the Redis and Express packages rely on these.
describe('the order of steps', () => {
  it('asks for the ttl in the first reaction to the result', async () => {
    const log = [];
    const get = memoize(async () => queueMicrotask(() => log.push('before')), { ttl: () => log.push('ttl') });
    const call = get();
    queueMicrotask(() => log.push('after'));
    await call;
    expect(log).toEqual(['before', 'ttl', 'after']);
  });

  it('starts a refresh, and counts a hit, before the call returns', async () => {
    const load = flaky(['ok']);
    const get = memoize(load);
    await get();
    get.refresh();
    get();
    expect([load.calls.length, get.stats().hits]).toEqual([2, 1]);
  });
});

it.each([
  [100, 1000],
  [0.5, 1000],
  [5000, 5000],
  [0, 0],
])('keeps values of size 0 within a maxSize of %d, at most %d of them', (maxSize, most) => {
  const search = memoize((_words) => [], { maxSize, sizeOf: (rows) => rows.length });
  for (let words = 0; words < 6000; words++) search(words);
  expect(search.stats().size).toBeCloseTo(most, -0.5);
  expect(search.stats().size).toBeLessThanOrEqual(most);
});
