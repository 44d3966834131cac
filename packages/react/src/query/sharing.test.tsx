import { compose, retry, timeout } from '@retry/core';
import { flaky } from '@retry/testing';
import {
  dehydrate,
  experimental_streamedQuery,
  hydrate,
  Query,
  QueryClient,
  QueryObserver,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { RetryQueryClient, retryQueryOptions, useRetryInfiniteQuery, useRetryQuery } from '../index.ts';
import {
  advance,
  client,
  clock,
  down,
  installClient,
  mountHook,
  putTanStackOnClock,
  setOnline,
  settle,
  taking,
} from '../testbed.tsx';

// A fetch that TanStack's own machinery has a hand in: a plain hook on the same key, a server's stream, streamedQuery.

const queryKey = ['user'];
const paging = { initialPageParam: 0, getNextPageParam: () => 1 };

beforeEach(putTanStackOnClock);

describe.each([
  ['useRetryQuery', useQuery, useRetryQuery],
  ['retryQueryOptions', useQuery, (options) => useQuery(retryQueryOptions(options))],
  ['useRetryInfiniteQuery', useInfiniteQuery, useRetryInfiniteQuery],
])('a key that a plain hook shares with %s', (_, usePlain, useOurs) => {
  it.each([
    ['the plain hook', 'online', 3],
    ['the plain hook', 'offline', 3],
    ['ours', 'online', 5],
    ['ours', 'offline', 5],
  ])('has one loop, that of %s, which starts it %s', async (starter, network, attempts) => {
    const queryFn = flaky([down]);
    const hooks = [
      () => usePlain({ queryKey, queryFn, ...paging, retry: 2, retryDelay: 100 }).error,
      () => useOurs({ queryKey, queryFn, ...paging, retry: { tries: 5, delay: 100 } }).error,
    ];
    if (starter === 'ours') hooks.reverse();
    await setOnline(network === 'online');
    const views = [await mountHook(hooks[0]), await mountHook(hooks[1])];
    await setOnline(true);
    await advance('1m');
    expect(queryFn.calls).toHaveLength(attempts);
    expect(views.map(({ result }) => result.current)).toEqual([down, down]);
  });
});

it('runs one loop for a queryFn that calls that of shared options', async () => {
  const queryFn = flaky([down, down, 'Ada']);
  const shared = retryQueryOptions({ queryKey, queryFn, retry: { tries: 2, delay: 100 } });
  const greet = async (context) => `Hello ${await shared.queryFn(context)}`;
  const options = { ...shared, queryFn: greet };
  await expect(clock.run(client.fetchQuery(retryQueryOptions(options)))).rejects.toBe(down);
  await expect(clock.run(client.fetchQuery(options))).resolves.toBe('Hello Ada');
});

describe('a query that fails while the server streams it', () => {
  // The oldest TanStack leaves the rejection of a hydrated fetch unhandled.
  beforeEach(() => {
    const { fetch } = Query.prototype;
    vi.spyOn(Query.prototype, 'fetch').mockImplementation(function (...args) {
      const fetching = fetch.apply(this, args);
      fetching.catch(() => {});
      return fetching;
    });
  });

  function stream(prefetch = 'prefetchQuery') {
    const server = new QueryClient();
    void server[prefetch]({ queryKey, queryFn: taking('1s', flaky([down])), ...paging });
    hydrate(client, dehydrate(server, { shouldDehydrateQuery: () => true, shouldRedactErrors: () => false }));
  }

  it.each([
    ['useRetryQuery', useRetryQuery],
    ['retryQueryOptions', (options) => useQuery(retryQueryOptions(options))],
  ])("runs the policy of %s once, whatever TanStack's retries", async (_, useUser) => {
    stream();
    const queryFn = flaky([down]);
    const { result } = await mountHook(() => useUser({ queryKey, queryFn, retry: { tries: 2, delay: 100 } }).error);
    await advance('1m');
    expect([queryFn.calls.length, result.current]).toEqual([2, down]);
  });

  it.each([
    [{ tries: 3, delay: '5s' }, 2],
    [false, 0],
  ])('counts as the first attempt under a RetryQueryClient with %o', async (retry, requests) => {
    installClient(new RetryQueryClient({ retry }));
    stream();
    const queryFn = flaky([down]);
    const { result } = await mountHook(() => ({ ...useQuery({ queryKey, queryFn }) }));
    await advance('1m');
    expect(queryFn.calls).toHaveLength(requests);
    expect(result.current).toMatchObject({ error: down, failureCount: requests + 1 });
  });

  it.each([
    [{ tries: 3, delay: '5s' }, [0, 1, 2, 3]],
    [false, [0, 1]],
  ])('never counts a failure back under a RetryQueryClient with %o', async (retry, expected) => {
    installClient(new RetryQueryClient({ retry }));
    stream();
    const counts = [0];
    const stop = new QueryObserver(client, { queryKey, queryFn: flaky([down]) }).subscribe(({ failureCount }) => {
      if (failureCount !== counts.at(-1)) counts.push(failureCount);
    });
    await advance('1m');
    stop();
    expect(counts).toEqual(expected);
  });

  it('is loaded by a component that comes during the wait', async () => {
    installClient(new RetryQueryClient({ retry: { delay: '5s' } }));
    stream();
    await advance('2s');
    const queryFn = flaky(['Ada']);
    const { result } = await mountHook(() => useQuery({ queryKey, queryFn }).data);
    await advance('4s');
    expect([queryFn.calls.length, result.current]).toEqual([1, 'Ada']);
  });

  it('fails if it is infinite, rather than ask for a page with no pageParam', async () => {
    installClient(new RetryQueryClient());
    stream('prefetchInfiniteQuery');
    const queryFn = flaky(['Ada']);
    const { result } = await mountHook(() => useInfiniteQuery({ queryKey, queryFn, ...paging }).error);
    await advance('1m');
    expect([queryFn.calls.length, result.current]).toEqual([0, down]);
  });
});

describe('under streamedQuery, an abandoned attempt writes nothing', () => {
  function slowThenQuick() {
    const sleep = vi.fn(() => {}).mockImplementationOnce(() => clock.sleep(300));
    return experimental_streamedQuery({
      async *streamFn() {
        await sleep();
        yield* ['one', 'two'];
      },
    });
  }

  it('after a timeout', async () => {
    const options = { queryKey, queryFn: slowThenQuick(), retry: compose(retry({ delay: 1 }), timeout(100)) };
    void client.prefetchQuery(retryQueryOptions(options));
    await advance('1s');
    expect(client.getQueryData(queryKey)).toEqual(['one', 'two']);
  });

  it('after cancelQueries', async () => {
    void client.prefetchQuery(retryQueryOptions({ queryKey, queryFn: slowThenQuick() }));
    await settle();
    await client.cancelQueries();
    await advance('1s');
    expect(client.getQueryData(queryKey)).toBeUndefined();
  });
});
