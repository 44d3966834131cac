import { flaky } from '@retry/testing';
import {
  dehydrate,
  hydrate,
  QueryClient,
  skipToken,
  useQueries,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { screen } from '@testing-library/react';
import { Suspense } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { retryQueryOptions, useRetryQuery, useRetryState } from '../index.ts';
import { advance, client, clock, down, mount, mountHook, taking } from '../testbed.tsx';

const queryKey = ['user'];
const eachSecond = { tries: 3, delay: '1s' };

const User = ({ queryFn }) => useSuspenseQuery(retryQueryOptions({ queryKey, queryFn, retry: eachSecond })).data;
const Attempt = () => `Try ${useRetryState(queryKey).attempt}`;

describe('the options suit', () => {
  it('a loader, which gets the data or the last error', async () => {
    const load = (script) =>
      client.fetchQuery(retryQueryOptions({ queryKey, queryFn: flaky(script), retry: eachSecond }));
    await expect(clock.run(load([down]))).rejects.toBe(down);
    await expect(clock.run(load([down, 'Ada']))).resolves.toBe('Ada');
    expect(clock.waits).toEqual([1000, 1000, 1000]);
  });

  it('useSuspenseQuery, while a fallback and a sibling show the attempt', async () => {
    const queryFn = flaky([down, down, 'Ada']);
    const page = (content) => (
      <>
        <Attempt />: <Suspense fallback={<Attempt />}>{content}</Suspense>
      </>
    );
    const { container, rerender } = await mount(page(null));
    // The fetch starts in the middle of this render, when the sibling must not be updated.
    rerender(page(<User queryFn={queryFn} />));
    await advance('1s');
    expect(container.textContent).toBe('Try 2: Try 2');

    await advance('1s');
    await screen.findByText('Try 3: Ada');
  });

  it('useQueries, with a loop for each query', async () => {
    const queries = [
      [down, 'Ada'],
      [down, down, 'Grace'],
    ].map((script, id) => retryQueryOptions({ queryKey: [id], queryFn: flaky(script), retry: eachSecond }));
    const { result } = await mountHook(() => useQueries({ queries }).map(({ data }) => data));
    await advance('1s');
    expect(result.current).toEqual(['Ada', undefined]);
    await advance('1s');
    expect(result.current).toEqual(['Ada', 'Grace']);
  });

  it('useQuery, whose own retries stay off', async () => {
    client.setDefaultOptions({ queries: { retry: 5, retryDelay: 0 } });
    const queryFn = flaky([down]);
    const { result } = await mountHook(
      () => useQuery(retryQueryOptions({ queryKey, queryFn, retry: eachSecond })).error,
    );
    await advance('1h');
    expect(result.current).toBe(down);
    expect(queryFn.calls).toHaveLength(3);
  });

  it('a disabled query, with skipToken', async () => {
    const { result } = await mountHook(() => useQuery(retryQueryOptions({ queryKey, queryFn: skipToken })).isEnabled);
    expect(result.current).toBe(false);
  });

  it('a copy with a retry of TanStack, which takes the place of the policy', async () => {
    const queryFn = flaky([down]);
    const options = { ...retryQueryOptions({ queryKey, queryFn, retry: eachSecond }), retry: 1, retryDelay: 0 };
    await expect(clock.run(client.fetchQuery(options))).rejects.toBe(down);
    expect(queryFn.calls).toHaveLength(2);
  });

  it('a copy with another key', async () => {
    const options = retryQueryOptions({ queryKey, queryFn: flaky([down]), retry: eachSecond });
    void client.prefetchQuery({ ...options, queryKey: ['other'] });
    await advance('1s');
    expect(client.getQueryState(['other']).fetchFailureCount).toBe(2);
  });

  it("the client's defaults for a key", async () => {
    const queryFn = flaky([down]);
    client.setQueryDefaults(queryKey, retryQueryOptions({ queryKey, queryFn, retry: 4 }));
    await mountHook(() => useRetryQuery({ queryKey }));
    await advance('1h');
    expect(queryFn.calls).toHaveLength(5);
  });
});

describe('given to useRetryQuery, the options make one loop', () => {
  it.each([
    ['as they are', () => ({}), 4],
    ['with another retry', () => ({ retry: { tries: 2 } }), 2],
    ['with retry turned off', () => ({ retry: false }), 1],
    ['with another queryFn', (load) => ({ queryFn: () => load() }), 4],
  ])('%s', async (_, changesFor, attempts) => {
    const queryFn = flaky([down]);
    const shared = retryQueryOptions({ queryKey, queryFn, retry: { tries: 4 } });
    const { result } = await mountHook(() => ({ ...useRetryQuery({ ...shared, ...changesFor(queryFn) }) }));
    await advance('1h');
    expect(result.current).toMatchObject({ attempt: attempts, failureCount: attempts, error: down });
    expect(queryFn.calls).toHaveLength(attempts);
  });
});

it('takes over a streamed query that fails on the server, in the one retry that hydration is allowed', async () => {
  vi.mocked(console.error).mockImplementation(() => {});
  const server = new QueryClient();
  void server.prefetchQuery({ queryKey, queryFn: taking('1s', flaky([down])) });
  client.setDefaultOptions({ hydrate: { queries: { retry: 1, retryDelay: 0 } } });
  hydrate(client, dehydrate(server, { shouldDehydrateQuery: () => true }));

  const queryFn = flaky([down, down, 'Ada']);
  await mountHook(() => useRetryQuery({ queryKey, queryFn, retry: eachSecond }));
  await expect(clock.run(client.getQueryCache().find({ queryKey }).promise)).resolves.toBe('Ada');
  expect(queryFn.calls).toHaveLength(3);
  // TanStack logs the server's failure.
  vi.mocked(console.error).mockClear();
});

describe('wrong options', () => {
  it.each([
    [{ retry: '3' }, 'retry is "3"; write retry options, a policy, a number of retries, or false'],
    [{ retry: null }, 'retry is null; write retry options, a policy, a number of retries, or false'],
    [{ retry: 1.5 }, 'retry is 1.5; write a whole number from 0'],
    [{ retryDelay: '1s' }, 'retryDelay is "1s"; write milliseconds, or a function that returns them'],
    [{ queryFn: Promise.resolve('Ada') }, 'queryFn is a promise; pass a function'],
  ])('are refused at once: %o', (options, message) => {
    expect(() => retryQueryOptions({ queryKey, ...options })).toThrow(`retryQueryOptions: ${message}`);
  });

  it('are refused inside retry too', () => {
    expect(() => retryQueryOptions({ queryKey, retry: { attempts: 3 } })).toThrow(
      'retry: attempts is 3; there is no such',
    );
  });

  it('include a key in place of the options', () => {
    expect(() => retryQueryOptions(queryKey)).toThrow('retryQueryOptions: options is ["user"]; write an object');
  });

  it('include no queryFn anywhere, which fails the fetch', async () => {
    await expect(client.fetchQuery(retryQueryOptions({ queryKey }))).rejects.toThrow(
      'retryQueryOptions: queryFn is undefined; pass a function, or give the client a default',
    );
  });
});
