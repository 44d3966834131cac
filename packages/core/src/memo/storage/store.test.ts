import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { collectGarbage, heapGrowth, manual } from '../../../test-support/index.ts';
import { getClock, memoize, setClock } from '../../index.ts';

const MILLION = 1_000_000;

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

  it('gives back a million object keys', async () => {
    const get = memoize(({ id }) => id, { max: 1000 });
    const growth = await heapGrowth(() => {
      for (let id = 0; id < MILLION; id++) get({ id, name: `user ${id}` });
    });
    expect(growth).toBeLessThan(8);
    expect(get.stats().size).toBe(1000);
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
  it.each([
    ['as they come', 1],
    ['all at once', 0],
  ])('gives back a million keys that expire %s', async (_how, msForEach) => {
    let date = 0;
    onTestFinished(setClock({ ...getClock(), date: () => date }));
    const get = memoize(({ id }) => id, { ttl: '1s' });
    const growth = await heapGrowth(() => {
      for (let id = 0; id < MILLION; id++, date += msForEach) get({ id });
      if (msForEach) return;
      date += 1000;
      get({ id: -1 });
    });
    expect(growth).toBeLessThan(8);
    expect(get.stats().size).toBe(msForEach ? 999 : 1);
  });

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
