import { circuitBreaker, compose, HttpError, retry, TimeoutError, timeout } from '@retry/core';
import { flaky } from '@retry/testing';
import {
  QueryCache,
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  usePrefetchQuery,
  useQueries,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { screen } from '@testing-library/react';
import { Suspense } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { RetryQueryClient, retryQueryOptions, useRetryMutation, useRetryQuery, useRetryState } from '../index.ts';
import { advance, client, clock, down, hanging, installClient, mount, mountHook, START, settle } from '../testbed.tsx';

const queryKey = ['user'];
const paging = { initialPageParam: 0, getNextPageParam: () => 1 };
const sixTries = { tries: 6, delay: '1s' };

beforeEach(() => installClient(new RetryQueryClient({ retry: sixTries })));

async function attemptsOf(use, options) {
  const queryFn = flaky([down]);
  await mountHook(() => void use({ queryKey, queryFn, ...options }));
  await advance('1h');
  expect(client.getQueryState(queryKey)).toMatchObject({ error: down, fetchFailureCount: queryFn.calls.length });
  return queryFn.calls.length;
}

it('is a QueryClient, and takes its options', async () => {
  const onError = vi.fn();
  const queryCache = new QueryCache({ onError });
  installClient(new RetryQueryClient({ retry: 1, queryCache, defaultOptions: { queries: { staleTime: 5 } } }));
  expect(client).toBeInstanceOf(QueryClient);
  expect(client.getDefaultOptions()).toEqual({ queries: { staleTime: 5 } });
  expect(await attemptsOf(useQuery)).toBe(2);
  expect(onError).toHaveBeenCalledOnce();
});

const User = ({ useName, queryFn }) => useName({ queryKey, queryFn });
const Attempt = () => `Try ${useRetryState(queryKey).attempt}`;

describe('its policy runs behind', () => {
  it.each([
    ['useQuery', useQuery],
    ['useQueries', (options) => useQueries({ queries: [options] })],
    ['useInfiniteQuery', (options) => useInfiniteQuery({ ...options, ...paging })],
    ['usePrefetchQuery', usePrefetchQuery],
    ['useRetryQuery', useRetryQuery],
    ['retryQueryOptions', (options) => useQuery(retryQueryOptions(options))],
  ])('%s', async (_, use) => {
    expect(await attemptsOf(use)).toBe(6);
    expect(clock.waits).toEqual(Array(5).fill(1000));
  });

  it.each([
    ['useSuspenseQuery', (options) => useSuspenseQuery(options).data],
    ['useSuspenseQueries', (options) => useSuspenseQueries({ queries: [options] })[0].data],
    ['useSuspenseInfiniteQuery', (options) => useSuspenseInfiniteQuery({ ...options, ...paging }).data.pages[0]],
  ])('%s, whose fallback shows the attempt', async (_, useName) => {
    const queryFn = flaky([down, down, 'Ada']);
    const { container } = await mount(
      <Suspense fallback={<Attempt />}>
        <User useName={useName} queryFn={queryFn} />
      </Suspense>,
    );
    await advance('1s');
    expect(container.textContent).toBe('Try 2');
    await advance('1s');
    await screen.findByText('Ada');
  });

  it.each(['prefetchQuery', 'fetchQuery', 'ensureQueryData', 'prefetchInfiniteQuery', 'ensureInfiniteQueryData'])(
    '%s',
    async (method) => {
      const queryFn = flaky([down, down, 'Ada']);
      await clock.run(client[method]({ queryKey, queryFn, ...paging }));
      expect([client.getQueryState(queryKey).status, clock.waits]).toEqual(['success', [1000, 1000]]);
    },
  );

  it('a default queryFn, and a refetch with no component', async () => {
    const queryFn = flaky(['Ada', down, 'Grace']);
    client.setDefaultOptions({ queries: { queryFn } });
    await client.prefetchQuery({ queryKey });
    await clock.run(client.refetchQueries());
    expect(client.getQueryData(queryKey)).toBe('Grace');
  });

  it('a query with its own way to hash its key', async () => {
    const queryFn = flaky([down, 'Ada']);
    await expect(clock.run(client.fetchQuery({ queryKey: [1n], queryKeyHashFn: String, queryFn }))).resolves.toBe(
      'Ada',
    );
  });
});

describe('retry', () => {
  it('is any policy, whose state all queries share', async () => {
    installClient(
      new RetryQueryClient({ retry: compose(retry(sixTries), circuitBreaker({ failures: 2 }), timeout('2s')) }),
    );
    const { queryFn, signals } = hanging();
    await clock.run(client.prefetchQuery({ queryKey, queryFn }));
    expect(signals.map((signal) => signal.reason)).toEqual([expect.any(TimeoutError), expect.any(TimeoutError)]);
    await expect(client.fetchQuery({ queryKey: ['other'], queryFn })).rejects.toMatchObject({
      name: 'CircuitOpenError',
    });
  });

  it('leaves a 404 alone', async () => {
    const queryFn = flaky([new HttpError(new Response(null, { status: 404 }))]);
    await client.prefetchQuery({ queryKey, queryFn });
    expect(queryFn.calls).toHaveLength(1);
  });

  it.each([
    [false, 1],
    [1, 2],
    [1.5, 3],
    [-1, 1],
    [null, 6],
    [undefined, 6],
    [(count) => count < 3, 4],
  ])('gives way to %s at a call site, which makes %i attempts', async (setting, attempts) => {
    expect(await attemptsOf(useQuery, { retry: setting })).toBe(attempts);
  });

  it.each([
    ['useRetryQuery', (options) => useRetryQuery({ ...options, retry: { tries: 2 } })],
    ['retryQueryOptions', (options) => useQuery(retryQueryOptions({ ...options, retry: { tries: 2 } }))],
    [
      'a copy of retryQueryOptions',
      (options) => useQuery({ ...retryQueryOptions({ ...options, retry: 4 }), retry: 1 }),
    ],
    ['a copy of defaulted options', (options) => useQuery({ ...client.defaultQueryOptions(options), retry: 1 })],
  ])('gives way to that of %s, and does not multiply', async (_, use) => {
    expect(await attemptsOf(use)).toBe(2);
  });

  it('gives way to the default of a key, and not to that of all queries', async () => {
    client.setDefaultOptions({ queries: { retry: 9, retryDelay: 5 } });
    expect([await attemptsOf(useQuery), clock.waits[0]]).toEqual([6, 1000]);
    client.clear();
    client.setQueryDefaults(queryKey, { retry: 1 });
    expect(await attemptsOf(useQuery)).toBe(2);
  });

  it.each([
    [undefined, 3],
    [{ queries: { retry: 4 } }, 5],
  ])('when left out, with the defaults %o, makes %i attempts', async (defaultOptions, attempts) => {
    installClient(new RetryQueryClient(defaultOptions && { defaultOptions }));
    expect(await attemptsOf(useQuery)).toBe(attempts);
  });

  it("keeps its tries under a call site's retryDelay", async () => {
    installClient(new RetryQueryClient({ retry: retry(sixTries) }));
    await attemptsOf(useQuery, { retryDelay: 70 });
    expect(clock.waits).toEqual(Array(5).fill(70));
  });

  it('does not multiply when one query awaits another', async () => {
    const user = { queryKey: ['inner'], queryFn: flaky([down]) };
    await expect(clock.run(client.fetchQuery({ queryKey, queryFn: () => client.fetchQuery(user) }))).rejects.toBe(down);
    expect(user.queryFn.calls).toHaveLength(6);

    // The same error is retried when it is a query's own.
    client.clear();
    expect(await attemptsOf(useQuery)).toBe(6);
  });
});

it.each([
  ['useMutation', useMutation],
  ['useRetryMutation', useRetryMutation],
])('leaves %s alone', async (_, use) => {
  const mutationFn = flaky([down]);
  const { result } = await mountHook(() => use({ mutationFn }));
  result.current.mutate();
  await advance('1h');
  expect([mutationFn.calls.length, result.current.error]).toEqual([1, down]);
});

it('lets useRetryState show and hurry a plain query', async () => {
  const queryFn = flaky([down, 'Ada']);
  const user = await mountHook(() => useQuery({ queryKey, queryFn }).data);
  const { result } = await mountHook(() => ({ ...useRetryState(queryKey) }));
  expect(result.current).toMatchObject({ attempt: 1, nextRetryAt: START + 1000 });
  result.current.retryNow();
  await settle();
  expect(user.result.current).toBe('Ada');
});

it('lets useRetryState show a query that hashes its key in its own way, until that is removed', async () => {
  const { frames } = await mountHook(() => useRetryState(queryKey).attempt);
  void client.prefetchQuery({ queryKey, queryKeyHashFn: String, queryFn: flaky([down]) });
  await advance('1s');
  client.clear();
  await settle();
  expect(frames).toEqual([0, 1, 2, 0]);
});

it('leaves skipToken and a missing queryFn to TanStack', async () => {
  const { result } = await mountHook(() => useQuery({ queryKey, queryFn: skipToken }).isEnabled);
  expect(result.current).toBe(false);
  await expect(client.fetchQuery({ queryKey: ['other'] })).rejects.toThrow('Missing queryFn');
});

it('keeps equal options equal from render to render', async () => {
  const options = { queryKey, queryFn: flaky(['Ada']), retry: 2 };
  const { rerender } = await mountHook(() => useQuery(options).data);
  const listener = vi.fn();
  client.getQueryCache().subscribe(listener);
  rerender();
  expect(listener).not.toHaveBeenCalled();
});

it.each([
  [{ retry: '3' }, 'RetryQueryClient: retry is "3"; write retry options, a policy, a number of retries, or false'],
  [{ retry: { attempts: 3 } }, 'retry: attempts is 3; there is no such'],
  [retry(), 'RetryQueryClient: options is a function; write an object'],
])('refuses %o at once', (config, message) => {
  expect(() => new RetryQueryClient(config)).toThrow(message);
});
