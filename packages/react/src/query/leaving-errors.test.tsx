import { compose, retry, timeout } from '@retry/core';
import { flaky } from '@retry/testing';
import { focusManager, QueryCache, QueryClient, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { beforeEach, describe, expect, it } from 'vitest';
import { RetryQueryClient, useRetryInfiniteQuery, useRetryQuery, useRetryState } from '../index.ts';
import {
  advance,
  client,
  clock,
  down,
  installClient,
  mountHook,
  putTanStackOnClock,
  setOnline,
  taking,
} from '../testbed.tsx';

// An error that is reported after its page has been left shows as a toast on the next. Each story is played to
// TanStack's own hooks, and then to ours.

const queryKey = ['user'];
const paging = { initialPageParam: 0, getNextPageParam: (_, pages) => pages.length };
const tanStack = { Client: QueryClient, useQuery, useInfiniteQuery };

const reading = (load) => (context) => context.signal && load();
const optionsWith = (queryFn, more?) => ({ queryKey, queryFn, retry: 4, retryDelay: 1000, ...more });

/** The calls of the cache's `onError`, and the status in which the query ends. */
async function outcomeOf(side, story) {
  let errors = 0;
  const queryCache = new QueryCache({ onError: () => errors++ });
  installClient(new side.Client({ queryCache, defaultOptions: { queries: { gcTime: Infinity } } }));
  const rest = await mountHook(() => 'the rest of the app');
  await story(side);
  focusManager.setFocused(undefined);
  await setOnline(true);
  await advance('1h');
  rest.unmount();
  expect(client.isFetching()).toBe(0);
  return { errors, status: client.getQueryState(queryKey).status };
}

async function leave(usePage, after = 500) {
  const { unmount } = await mountHook(() => void usePage());
  await advance(after);
  unmount();
}

beforeEach(putTanStackOnClock);

describe.each([
  ['our hooks', { Client: QueryClient, useQuery: useRetryQuery, useInfiniteQuery: useRetryInfiniteQuery }],
  ['RetryQueryClient', { ...tanStack, Client: RetryQueryClient }],
])('under %s, as under TanStack', (_, ours) => {
  it.each([
    ['during a wait', ({ useQuery }) => leave(() => useQuery(optionsWith(reading(flaky([down])))))],
    ['during a later wait', ({ useQuery }) => leave(() => useQuery(optionsWith(reading(flaky([down])))), 2500)],
    [
      'during the wait of a refetch',
      ({ useQuery }) => leave(() => useQuery(optionsWith(reading(flaky([down])), { initialData: 'Ada' }))),
    ],
    [
      'whose loader began the fetch',
      ({ useQuery }) => {
        const options = optionsWith(reading(flaky([down])));
        void client.prefetchQuery(options);
        return leave(() => useQuery(options));
      },
    ],
    [
      'that also shows the retry state, during the last try',
      ({ useQuery }) => {
        const options = optionsWith(reading(taking('1s', flaky([down]))), { retry: false });
        return leave(() => [useQuery(options), useRetryState(queryKey)]);
      },
    ],
    [
      'with an infinite query',
      ({ useInfiniteQuery }) => leave(() => useInfiniteQuery(optionsWith(reading(flaky([down])), paging))),
    ],
    [
      'with a persisted infinite query that ignores its signal',
      ({ useInfiniteQuery }) => {
        const persister = (load, context) => load(context);
        return leave(() => useInfiniteQuery(optionsWith(flaky([down]), { ...paging, persister })));
      },
    ],
  ])('leaving a page %s reports no error', async (_, story) => {
    const expected = await outcomeOf(tanStack, story);
    expect(expected.errors).toBe(0);
    expect(await outcomeOf(ours, story)).toEqual(expected);
  });

  it('leaving during a wait reports the last error of a queryFn that ignores its signal', async () => {
    const story = ({ useQuery }) => leave(() => useQuery(optionsWith(flaky([down]))));
    const expected = { errors: 1, status: 'error' };
    expect([await outcomeOf(tanStack, story), await outcomeOf(ours, story)]).toEqual([expected, expected]);
  });

  it('a fetchQuery that comes after the page has gone reports its error', async () => {
    async function story({ useQuery }) {
      const options = optionsWith(reading(flaky([down])));
      await leave(() => useQuery(options));
      void client.prefetchQuery(options);
    }
    const expected = { errors: 1, status: 'error' };
    expect([await outcomeOf(tanStack, story), await outcomeOf(ours, story)]).toEqual([expected, expected]);
  });

  it('disabling a query during a wait reports no error', async () => {
    async function story({ useQuery }) {
      const options = optionsWith(flaky([down, 'Ada']));
      const { rerender } = await mountHook((enabled) => void useQuery({ ...options, enabled }), true);
      rerender(false);
    }
    expect([(await outcomeOf(tanStack, story)).errors, (await outcomeOf(ours, story)).errors]).toEqual([0, 0]);
  });

  it.for([
    ['offline', () => setOnline(false)],
    ['in a hidden tab', () => focusManager.setFocused(false)],
  ])('leaving a first load %s reports no error', async ([, pause], { task }) => {
    async function story({ useQuery }) {
      const options = optionsWith(flaky([down]));
      clock.timer(pause, 100);
      await leave(() => [useQuery(options), useRetryState(queryKey)], 1500);
    }
    // The oldest TanStack does not cancel a paused fetch.
    expect((await outcomeOf(tanStack, story)).errors).toBe(task.file.projectName === 'oldest peers' ? 1 : 0);
    expect(await outcomeOf(ours, story)).toEqual({ errors: 0, status: 'pending' });
  });

  it('a timeout that ends the wait of a page that was left is not reported', async () => {
    const options = optionsWith(reading(flaky([down])), { retry: compose(timeout(800), retry()) });
    const story = ({ useQuery }) => leave(() => useQuery(options));
    expect(await outcomeOf(ours, story)).toEqual({ errors: 0, status: 'pending' });
  });
});
