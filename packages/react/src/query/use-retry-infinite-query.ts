'use client';

import {
  type DefaultError,
  type DefinedInitialDataInfiniteOptions,
  type DefinedUseInfiniteQueryResult,
  type InfiniteData,
  type QueryClient,
  type QueryKey,
  type UseInfiniteQueryResult,
  useInfiniteQuery,
} from '@tanstack/react-query';
import type { RetryState } from '../attempts/progress.ts';
import type { WithRetry } from '../attempts/setting.ts';
import type { UseRetryInfiniteQueryOptions } from './options.ts';
import { useWithRetries } from './use-with-retries.ts';
import type { AnyQueryOptions } from './wrap-options.ts';

/**
 * The result of `useInfiniteQuery`, with `attempt`, `nextRetryAt` and `retryNow` for the page that is loading.
 *
 * @example
 * const label = (feed: UseRetryInfiniteQueryResult) => (feed.isFetchingNextPage ? `Try ${feed.attempt}` : 'More');
 */
export type UseRetryInfiniteQueryResult<Data = unknown, Failure = DefaultError> = UseInfiniteQueryResult<
  Data,
  Failure
> &
  RetryState;

/**
 * The result of an infinite query with `initialData`, whose `data` is never `undefined`.
 *
 * @example
 * const count = (feed: DefinedUseRetryInfiniteQueryResult<{ pages: string[] }>) => feed.data.pages.length;
 */
export type DefinedUseRetryInfiniteQueryResult<Data = unknown, Failure = DefaultError> = DefinedUseInfiniteQueryResult<
  Data,
  Failure
> &
  RetryState;

/**
 * `useInfiniteQuery`, with the `retry` option and the added fields of `useRetryQuery`. Each page has its own tries,
 * timeout and signal.
 *
 * @example
 * const useFeed = () =>
 *   useRetryInfiniteQuery({
 *     queryKey: ['feed'],
 *     queryFn: ({ pageParam, signal }) => fetch(`/feed?page=${pageParam}`, { signal }).then((response) => response.text()),
 *     initialPageParam: 1,
 *     getNextPageParam: (_page, pages) => pages.length + 1,
 *     retry: { tries: 5 },
 *   });
 */
export function useRetryInfiniteQuery<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
>(
  options: WithRetry<DefinedInitialDataInfiniteOptions<Page, Failure, Data, Key, PageParam>, Page, Failure>,
  queryClient?: QueryClient,
): DefinedUseRetryInfiniteQueryResult<Data, Failure>;
/** Without `initialData`, `data` is `undefined` until the first page has come. Each page has its own tries. */
export function useRetryInfiniteQuery<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
>(
  options: UseRetryInfiniteQueryOptions<Page, Failure, Data, Key, PageParam>,
  queryClient?: QueryClient,
): UseRetryInfiniteQueryResult<Data, Failure>;
export function useRetryInfiniteQuery(options: AnyQueryOptions, queryClient?: QueryClient): unknown {
  return useWithRetries('useRetryInfiniteQuery', useInfiniteQuery, options, queryClient);
}
