import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { collectGarbage, manual } from '../../../test-support/index.ts';
import { getClock, memoize, setClock } from '../../index.ts';

const _MILLION = 1_000_000;

describe('max', () => {
  it('keeps popular entries through a scan', () => {
    const get = memoize((key) => key, { max: 100 });
    const popular = Array.from({ length: 50 }, (_, i) => `popular ${i}`);
    for (const key of [...popular, ...popular]) get(key);
    for (let key = 0; key < 10_000; key++) get(key);
    expect(popular.map((key) => get.peek(key))).toEqual(popular);
    expect(get.stats()).toMatchObject({ size: 100, evictions: 9950 });
  });

  it('protects a key that comes back soon after its eviction', () => {
    const get = memoize((key) => key, { max: 10 });
    for (const key of [...Array(11).keys(), 0]) get(key);
    for (let key = 100; key < 200; key++) get(key);
    expect([get.peek(0), get.peek(10)]).toEqual([0, undefined]);
  });

  it('drops what has expired before it evicts', () => {
    using clock = installClock();
    const get = memoize((ttl) => ttl, { max: 2, ttl: (ttl) => ttl });
    get(100);
    get(5);
    clock.block(5);
    get(200);
    expect([get.peek(100), get.stats().evictions]).toEqual([100, 0]);
  });

  it('never fails or doubles a load', async () => {
    const load = manual();
    const get = memoize(load, { max: 1 });
    const calls = [1, 2, 3, 1, 2, 3].map((key) => get(key));
    for (const { args, resolve } of load.calls) resolve(args[0]);
    expect([await Promise.all(calls), load.calls.length, get.stats().size]).toEqual([[1, 2, 3, 1, 2, 3], 3, 1]);
  });

  it('gives back the last evicted key too', async () => {
    const get = memoize(() => 1, { max: 1 });
    const key = new WeakRef(new (class Session {})());
    get(key.deref());
    get('next');
    await collectGarbage();
    expect([key.deref(), get.stats().size]).toEqual([undefined, 1]);
  });
});

describe('expiry', () => {
  it('holds exactly the live entries, for any lifetimes', () => {
    const steps = fc.array(fc.tuple(fc.nat(30), fc.nat(60), fc.nat(3)), { size: 'large' });
    const property = fc.property(steps, (script) => {
      using clock = installClock();
      const get = memoize(() => 0, { ttl: (ttl) => ttl });
      const ends = new Map();
      return script.every(([key, ttl, pause]) => {
        get.prime([key], ttl);
        ends.set(key, clock.now() + ttl);
        clock.block(pause);
        return get.stats().size === [...ends.values()].filter((end) => end > clock.now()).length;
      });
    });
    fc.assert(property);
  });
});

describe('weak', () => {
  it.each([
    ['synchronous', (id) => (id ? { id } : 'primitive')],
    ['asynchronous', async (id) => (id ? { id } : 'primitive')],
  ])('keeps the results of a %s function only while others hold them', async (_kind, fn) => {
    const get = memoize(fn, { weak: true });
    const held = await get(1);
    await (async () => void (await Promise.all([get(0), get(2)])))();
    await collectGarbage();
    expect([(await get(1)) === held, get.peek(0), get.peek(2), get.stats().size]).toEqual([
      true,
      'primitive',
      undefined,
      2,
    ]);
    expect(get(1) instanceof Promise).toBe(fn(1) instanceof Promise);
    expect(await get(2)).toEqual({ id: 2 });
  });
});

describe('a date that is set back', () => {
  it.each([
    ['by an hour', 3_600_000],
    ['by less than has passed', 30],
    ['by just what has passed', 50],
  ])('%s lengthens no life', (_how, back) => {
    let [date, now] = [1e12, 0];
    onTestFinished(setClock({ ...getClock(), date: () => date, now: () => now }));
    const get = memoize((key) => key, { ttl: 60 });
    const pass = (ms) => {
      date += ms;
      now += ms;
    };
    get('old');
    pass(50);
    date -= back;
    get('new');
    pass(9);
    expect([get.peek('old'), get.stats().size]).toEqual(['old', 2]);
    pass(1);
    expect([get.peek('old'), get.peek('new'), get.stats().size]).toEqual([undefined, 'new', 1]);
    // The laptop sleeps.
    date += 50;
    expect(get.peek('new')).toBeUndefined();
  });

  it("lengthens none under a test runner's fake timers", () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const get = memoize(() => 'value', { ttl: '1m' });
    get();
    vi.setSystemTime(Date.now() - 60_000);
    vi.advanceTimersByTime(60_000);
    expect(get.peek()).toBeUndefined();
  });
});

describe('prime', () => {
  it('keeps all the rows that fit, whatever filled the memo', () => {
    const property = fc.property(
      fc.array(fc.nat(40), { size: 'large' }),
      fc.uniqueArray(fc.nat(60), { maxLength: 20, size: 'max' }),
      (calls, rows) => {
        const get = memoize((key) => key, { max: 20 });
        for (const key of calls) get(key);
        for (const row of rows) get.prime([row], 'primed');
        return rows.every((row) => get.peek(row) === 'primed') && get.stats().size <= 20;
      },
    );
    fc.assert(property, { numRuns: 500 });
  });
});

describe('maxSize', () => {
  const sized = (fn, options) => memoize(fn, { maxSize: 10, sizeOf: (value) => value.length, ...options });

  it('evicts as many entries as the new one needs', () => {
    const get = sized((text) => text);
    for (const text of ['aaa', 'bbb', 'cccc', 'ddddd']) get(text);
    expect([get.peek('cccc'), get.stats()]).toMatchObject(['cccc', { size: 2, evictions: 2 }]);
  });

  it('returns a value that is too large, keeps neither it nor the one that it outdates, and evicts nothing', () => {
    let answer = 'small';
    const get = sized(() => answer);
    get('one');
    get('other');
    answer = 'far too large';
    expect([get.refresh('one'), get.peek('one'), get.peek('other')]).toEqual([answer, undefined, 'small']);
    expect(get.stats()).toMatchObject({ size: 1, evictions: 0 });
  });

  it('makes room for an entry that grows', () => {
    let answer = 'abc';
    const get = sized(() => answer);
    for (const key of [1, 2, 3]) get(key);
    answer = 'abcdefg';
    get.refresh(1);
    expect([1, 2, 3].map((key) => get.peek(key))).toEqual(['abcdefg', undefined, 'abc']);
  });

  it('counts a remembered error as 1', () => {
    const get = sized(JSON.parse, { rememberErrors: true });
    for (let key = 0; key < 50; key++) expect(() => get(`no JSON ${key}`)).toThrow(SyntaxError);
    expect(get.stats().size).toBe(10);
  });

  it('keeps popular entries through a scan', () => {
    const get = sized((key) => key, { maxSize: 1000 });
    const popular = Array.from({ length: 50 }, (_, i) => `popular ${i}`);
    for (const key of [...popular, ...popular]) get(key);
    for (let key = 0; key < 10_000; key++) get(`${key}`);
    expect(popular.map((key) => get.peek(key))).toEqual(popular);
  });
});
