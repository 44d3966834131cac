import { AsyncLocalStorage } from 'node:async_hooks';
import { installClock } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { collectGarbage, down, flush, heapGrowth, manual, never, track } from '../../test-support/index.ts';
import { memoize, memoOf } from '../index.ts';

describe('refreshes that overlap', () => {
  it('each store their value, also if they come faster than a load', async () => {
    using clock = installClock();
    let loads = 0;
    const get = memoize((_key, version = ++loads) => clock.sleep('15s').then(() => version));
    const seen = [];
    for (let round = 0; round < 4; round++) {
      get.refresh();
      await clock.advance('10s');
      seen.push(get.peek());
    }
    expect(seen).toEqual([undefined, 1, 2, 3]);
  });

  it.each([
    ['a newer one has stored', (_get, newer) => newer.resolve('new'), 'new'],
    ['a newer one has failed', (_get, newer) => newer.reject(down), 'old'],
    ['the key was forgotten', (get) => get.forget(), undefined],
  ])('leave the right value if %s', async (_what, act, kept) => {
    const load = manual();
    const get = memoize(load);
    for (const _ of [0, 1]) track(get.refresh());
    await flush(act(get, load.calls[1]));
    await flush(load.calls[0].resolve('old'));
    expect(get.peek()).toBe(kept);
  });
});

describe('a function that calls itself with the same key', () => {
  it.each([
    ['synchronous', (inner) => `outer of ${inner()}`],
    ['asynchronous', async (inner) => `outer of ${await inner()}`],
  ])('keeps the outer result if it is %s', async (_kind, outer) => {
    let depth = 0;
    const get = memoize((key) => (depth++ ? 'inner' : outer(() => get({ ...key }))));
    expect([await get({ id: 1 }), await get({ id: 1 }), depth]).toEqual(['outer of inner', 'outer of inner', 2]);
  });

  it('keeps nothing if the outer call throws', () => {
    let depth = 0;
    const get = memoize(() => (depth++ ? 'inner' : JSON.parse(get())));
    expect(get).toThrow(SyntaxError);
    expect(get.stats().size).toBe(0);
  });
});

describe('an entry', () => {
  const storage = new AsyncLocalStorage();

  it.each([
    ['a value', (get, id) => get(id), async (id) => id, {}],
    ['a weak value', (get, id) => get(id), async () => storage, { weak: true }],
    ['an error', (get, id) => get(id).catch(() => {}), () => Promise.reject(down), { rememberErrors: true }],
    ['a refreshed value', (get, id) => get.refresh(id), async (id) => id, {}],
    ['a primed value', (get, id) => get.prime([id], id), async (id) => id, {}],
    ['a primed promise', (get, id) => get.prime([id], Promise.resolve(id)), async (id) => id, {}],
  ])("with %s does not keep its first caller's context alive", async (_kind, fill, fn, options) => {
    const get = memoize(fn, options);
    const requests = Array.from({ length: 20 }, () => new WeakRef({}));
    await Promise.all(requests.map((request, id) => storage.run(request.deref(), fill, get, id)));
    await collectGarbage();
    expect([requests.filter((request) => request.deref()).length, get.stats().size]).toEqual([0, 20]);
  });

  it('answers with the promise of its load, and each caller goes on in its own context', async () => {
    const get = memoize(async () => storage.getStore());
    const ask = (caller) =>
      storage.run(caller, async (promise = get()) => [promise, await promise, storage.getStore()]);
    const answers = [...(await Promise.all([ask('first'), ask('joiner')])), await ask('later')];
    expect(new Set(answers.map(([promise]) => promise)).size).toBe(1);
    expect(answers.map(([, ...contexts]) => contexts.join())).toEqual(['first,first', 'first,joiner', 'first,later']);
  });
});

describe('forgetTag', () => {
  const tagged = (options) => {
    const load = manual();
    const answer = (index, ...tags) => flush(load.calls[index].resolve({ index, tags }));
    return { load, answer, get: memoize(load, { tags: ({ tags }) => tags, ...options }) };
  };

  it('drops each entry with one of the tags, and serves none of them stale', async () => {
    using clock = installClock();
    const { get, load, answer } = tagged({ ttl: 10, staleWhileRevalidate: 99, staleIfError: 99 });
    for (const [index, tags] of ['a', 'bc', 'c'].entries()) await answer(get(index) && index, ...tags);
    await clock.advance(10);
    get.forgetTag('a', 'b', 'unknown');
    const calls = [0, 1, 2].map((key) => track(get(key)));
    for (const call of load.calls.slice(3)) call.reject(down);
    await flush();
    expect(calls.map(({ value }) => value)).toEqual([down, down, { index: 2, tags: ['c'] }]);
  });

  it('gives later callers one new load in place of one that began before', async () => {
    const { get, load, answer } = tagged();
    const early = track(get(1));
    get.forgetTag('a');
    const late = [track(get(1)), track(get(1, new AbortController().signal))];
    await answer(0, 'a');
    expect([early.value.index, get.peek(1), load.calls.length]).toEqual([0, undefined, 2]);
    await answer(1, 'a');
    expect([...late.map(({ value }) => value.index), get.peek(1).index]).toEqual([1, 1, 1]);
  });

  it('lets other loads be joined and stored as usual', async () => {
    const { get, load, answer } = tagged();
    get(1);
    get.forgetTag('a');
    const late = track(get(1));
    await answer(0, 'b');
    expect([late.value.index, get.peek(1).index, load.calls.length]).toEqual([0, 0, 1]);
  });

  it("forgets an entry's old tags when it is replaced", async () => {
    const { get, answer } = tagged();
    await answer(get(1) && 0, 'a');
    await answer(get.refresh(1) && 1, 'b');
    get.forgetTag('a');
    expect(get.peek(1).index).toBe(1);
  });

  it('leaves nothing behind of entries that left, or of tags that were forgotten while a load hangs', async () => {
    const get = memoize((id) => (id < 0 ? never() : id), { max: 10, tags: (id) => [`row ${id}`, `row ${id}`, 'rows'] });
    get(-1);
    const growth = await heapGrowth(() => {
      for (let id = 0; id < 300_000; id++) get.forgetTag(`other ${get(id)}`);
    });
    expect([growth < 2, get.stats().size]).toEqual([true, 10]);
  });

  it('still holds for a load that outlasts more tags than are noted', async () => {
    const { get, answer } = tagged();
    get(1);
    get.forgetTag(...Array.from({ length: 10_001 }, (_, tag) => `${tag}`));
    await answer(0, '0');
    expect(get.peek(1)).toBeUndefined();
  });

  it("works through memoOf, on one instance's cache, with the other new options", () => {
    class Rows {
      @memoize({
        tags: (row) => [row],
        maxSize: 3,
        sizeOf: (row) => row.length,
        ttl: '1h',
        staleIfError: 1,
        cooldown: 1,
      })
      get(row) {
        return row;
      }
    }
    const both = [new Rows(), new Rows()];
    for (const rows of both) for (const row of ['a', 'bb', 'long']) rows.get(row);
    memoOf(both[0], 'get').forgetTag('a');
    expect(both.map((rows) => memoOf(rows, 'get').stats().size)).toEqual([1, 2]);
  });
});
