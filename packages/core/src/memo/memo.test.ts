import { flaky, installClock } from '@retry/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { down, flush, manual, track } from '../../test-support/index.ts';
import { memoize, observe } from '../index.ts';

describe('cooldown', () => {
  it.each(['staleIfError', 'staleWhileRevalidate'])('spares a failing source under %s', async (stale) => {
    using clock = installClock();
    const load = flaky(['old', down]);
    const get = memoize(load, { ttl: 100, [stale]: '1m', cooldown: 200 });
    const answers = new Set([await get()]);
    await clock.advance(100);
    for (let call = 0; call < 500; call++) {
      answers.add(await get());
      await clock.advance(1);
    }
    expect([[...answers], load.calls.length]).toEqual([['old'], 1 + 3]);
  });

  it('ends with the time in which the old value may be served', async () => {
    using clock = installClock();
    const get = memoize(flaky(['old', down]), { ttl: 10, staleIfError: 10, cooldown: '1h' });
    await get();
    await clock.advance(10);
    expect(await get()).toBe('old');
    await clock.advance(10);
    await expect(get()).rejects.toBe(down);
  });

  it('does not hold a refresh back, and ends with a new value', async () => {
    using clock = installClock();
    const get = memoize(flaky(['old', down, 'new', 'newer']), { ttl: 10, staleIfError: '1h', cooldown: '1h' });
    await get();
    await clock.advance(10);
    expect([await get(), await get.refresh()]).toEqual(['old', 'new']);
    await clock.advance(10);
    expect(await get()).toBe('newer');
  });

  it('does not begin when the callers abort', async () => {
    using clock = installClock();
    const [load, caller] = [manual(), new AbortController()];
    const get = memoize(load, { ttl: 10, staleIfError: '1h', cooldown: '1h' });
    get.prime([], Promise.resolve('old'));
    await clock.advance(10);
    track(get(caller.signal));
    caller.abort();
    await flush(load.calls[0].reject(caller.signal.reason));
    get();
    expect(load.calls).toHaveLength(2);
  });
});

it('reports each call as one hit or miss, to those who ask, unless it is silent', async () => {
  using clock = installClock();
  const events = [];
  onTestFinished(observe((event) => events.push(event), { calls: true }));
  for (const silent of [false, true]) {
    const get = memoize(flaky(['ok']), { ttl: 10, staleWhileRevalidate: 10, name: 'rates', silent });
    await Promise.all([get(), get()]);
    await get();
    await clock.advance(10);
    await get();
  }
  const [miss, hit] = ['miss', 'hit'].map((type) => ({ type, name: 'rates' }));
  expect(events).toEqual([miss, miss, { ...hit, stale: false }, { ...hit, stale: true }]);
});
