import { HttpError, observe, retry } from '@retry/core';
import { flaky } from '@retry/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { retryQueryOptions, useRetryQuery } from '../index.ts';
import { advance, client, clock, down, mountHook, START, settle, slowDown } from '../testbed.tsx';

const queryKey = ['user'];
const missing = new HttpError(new Response(null, { status: 404 }));

/** The waits of one fetch whose attempts follow the script. */
async function waitsOf(options, script = [down]) {
  await clock.run(client.prefetchQuery(retryQueryOptions({ queryKey, queryFn: flaky(script), ...options })));
  return clock.waits;
}

describe.each([
  ['at a call site', (settings) => settings],
  ['as the defaults of a key', (settings) => client.setQueryDefaults(queryKey, settings)],
  ["as a client's defaults", (queries) => client.setDefaultOptions({ queries })],
])("TanStack's own settings %s", (_, put) => {
  it('true retries any error without end, after the waits of TanStack', async () => {
    const waits = await waitsOf(put({ retry: true }), [...Array(7).fill(missing), 'Ada']);
    expect(waits).toEqual([1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]);
  });

  it('a predicate decides alone, and counts from 0', async () => {
    const predicate = vi.fn((count) => count < 2);
    expect(await waitsOf(put({ retry: predicate }), [down, missing])).toEqual([1000, 2000]);
    expect(predicate.mock.calls).toEqual([
      [0, down],
      [1, missing],
      [2, missing],
    ]);
  });

  it('a predicate that says no makes one attempt', async () => {
    expect(await waitsOf(put({ retry: () => false }))).toEqual([]);
  });

  it.each([
    ['a number', 250, [250, 250, 250]],
    ['a function', (count, error) => 100 * count + error.message.length, [4, 104, 204]],
    ['nonsense', (count) => [-5, Number.NaN, 7][count], [7]],
  ])('retryDelay is %s', async (_, retryDelay, waits) => {
    expect(await waitsOf(put({ retry: 3, retryDelay }))).toEqual(waits);
  });

  it('a wait that the server named still holds, however long', async () => {
    expect(await waitsOf(put({ retry: true, retryDelay: 5 }), [slowDown(600), 'Ada'])).toEqual([600_000]);
  });
});

describe("retryDelay beside this library's settings", () => {
  it.each([
    ['nothing', undefined, [70, 70]],
    ['options with no waits', { tries: 2 }, [70]],
    ['options with a delay', { tries: 2, delay: 5 }, [5]],
    ['options with a backoff', { tries: 3, backoff: 3, jitter: 'none' }, [100, 300]],
    ['a policy', retry({ tries: 2, delay: 5 }), [5]],
  ])('as a default, under a call site with %s', async (_, setting, waits) => {
    client.setDefaultOptions({ queries: { retryDelay: () => 70 } });
    expect(await waitsOf({ retry: setting })).toEqual(waits);
  });

  it.each([
    ['options', { tries: 3, delay: 5, backoff: 2, jitter: 'full' }],
    ['a policy', retry({ tries: 3, delay: 5 })],
  ])('at a call site replaces the waits of %s, but not those of the server', async (_, setting) => {
    expect(await waitsOf({ retry: setting, retryDelay: 70 }, [down, slowDown(2)])).toEqual([70, 2000]);
  });

  it('is the wait in the events of retry options', async () => {
    const delays = [];
    onTestFinished(observe((event) => event.type === 'retry' && delays.push(event.delay)));
    await waitsOf({ retry: { tries: 2, delay: 5 }, retryDelay: 70 });
    expect(delays).toEqual([70]);
  });

  it('can be seen, hurried and cancelled under a policy', async () => {
    const options = { queryKey, queryFn: flaky([down]), retry: retry({ tries: 5 }), retryDelay: 9000 };
    const { result } = await mountHook(() => ({ ...useRetryQuery(options) }));
    await advance('1s');
    expect(result.current).toMatchObject({ attempt: 1, nextRetryAt: START + 9000 });
    result.current.retryNow();
    await settle();
    expect(result.current).toMatchObject({ attempt: 2, nextRetryAt: START + 10_000 });
    await client.cancelQueries();
    await settle();
    expect(clock.pending).toBe(0);
  });

  it('can be added to a copy of shared options', async () => {
    const shared = retryQueryOptions({ queryKey, queryFn: flaky([down]), retry: 1, retryDelay: 5 });
    await clock.run(client.prefetchQuery({ ...shared, retryDelay: 70 }));
    expect(clock.waits).toEqual([70]);
  });
});
