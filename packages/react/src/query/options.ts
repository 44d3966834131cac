import type {
  DataTag,
  DefaultError,
  DefinedInitialDataInfiniteOptions,
  DefinedInitialDataOptions,
  InfiniteData,
  QueryKey,
  UndefinedInitialDataInfiniteOptions,
  UndefinedInitialDataOptions,
  UnusedSkipTokenInfiniteOptions,
  UnusedSkipTokenOptions,
  UseInfiniteQueryOptions,
  UseQueryOptions,
} from '@tanstack/react-query';
import type { WithRetry } from '../attempts/setting.ts';
import { type AnyQueryOptions, wrapOptions } from './wrap-options.ts';

/**
 * The options of `useQuery`, with a `retry` that also takes retry options or a policy.
 *
 * @example
 * const greeting: UseRetryQueryOptions<string> = { queryKey: ['greeting'], queryFn: async () => 'hi', retry: 2 };
 */
export type UseRetryQueryOptions<
  QueryFnData = unknown,
  Failure = DefaultError,
  Data = QueryFnData,
  Key extends QueryKey = QueryKey,
> = WithRetry<UseQueryOptions<QueryFnData, Failure, Data, Key>, QueryFnData, Failure>;

/** Options for TanStack's functions and for our hooks alike. The key carries the types, for `getQueryData`. */
// Not exported: a library that exports its options could not name it, and this way TypeScript writes it out.
type Shareable<Options, Key extends QueryKey, QueryFnData, Failure> = Omit<Options, 'retry' | 'retryDelay'> & {
  queryKey: DataTag<Key, QueryFnData, Failure>;
};

/**
 * Turns the options of `useRetryQuery` into plain TanStack options, for `prefetchQuery`, `useSuspenseQuery`,
 * `useQueries` and loaders. Without `retry`, the client's applies, and else 3 tries, or 1 on a server.
 *
 * @example
 * import { QueryClient } from '@tanstack/react-query';
 *
 * const rates = retryQueryOptions({
 *   queryKey: ['rates'],
 *   queryFn: ({ signal }) => fetch('/rates', { signal }).then((response) => response.text()),
 *   retry: { tries: 5 },
 * });
 * await new QueryClient().prefetchQuery(rates);
 */
export function retryQueryOptions<
  QueryFnData = unknown,
  Failure = DefaultError,
  Data = QueryFnData,
  Key extends QueryKey = QueryKey,
>(
  options: WithRetry<DefinedInitialDataOptions<QueryFnData, Failure, Data, Key>, QueryFnData, Failure>,
): Shareable<DefinedInitialDataOptions<QueryFnData, Failure, Data, Key>, Key, QueryFnData, Failure>;
/** Without `skipToken`, the result also suits `useSuspenseQuery`. */
export function retryQueryOptions<
  QueryFnData = unknown,
  Failure = DefaultError,
  Data = QueryFnData,
  Key extends QueryKey = QueryKey,
>(
  options: WithRetry<UnusedSkipTokenOptions<QueryFnData, Failure, Data, Key>, QueryFnData, Failure>,
): Shareable<UnusedSkipTokenOptions<QueryFnData, Failure, Data, Key>, Key, QueryFnData, Failure>;
/** With `skipToken`, the query is disabled. */
export function retryQueryOptions<
  QueryFnData = unknown,
  Failure = DefaultError,
  Data = QueryFnData,
  Key extends QueryKey = QueryKey,
>(
  options: WithRetry<UndefinedInitialDataOptions<QueryFnData, Failure, Data, Key>, QueryFnData, Failure>,
): Shareable<UndefinedInitialDataOptions<QueryFnData, Failure, Data, Key>, Key, QueryFnData, Failure>;
export function retryQueryOptions(options: AnyQueryOptions): unknown {
  return wrapOptions('retryQueryOptions', options);
}

/**
 * The options of `useInfiniteQuery`, with a `retry` that also takes retry options or a policy. It applies to each page.
 *
 * @example
 * const feed: UseRetryInfiniteQueryOptions<string> = {
 *   queryKey: ['feed'],
 *   queryFn: async ({ pageParam }) => `page ${pageParam}`,
 *   initialPageParam: 1,
 *   getNextPageParam: (_page, pages) => pages.length + 1,
 * };
 */
export type UseRetryInfiniteQueryOptions<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
> = WithRetry<UseInfiniteQueryOptions<Page, Failure, Data, Key, PageParam>, Page, Failure>;

/**
 * Turns the options of `useRetryInfiniteQuery` into plain TanStack options, for `prefetchInfiniteQuery` and
 * `useSuspenseInfiniteQuery`. Each page has its own tries, timeout and signal.
 *
 * @example
 * import { QueryClient } from '@tanstack/react-query';
 *
 * const feed = retryInfiniteQueryOptions({
 *   queryKey: ['feed'],
 *   queryFn: ({ pageParam, signal }) => fetch(`/feed?page=${pageParam}`, { signal }).then((response) => response.text()),
 *   initialPageParam: 1,
 *   getNextPageParam: (_page, pages) => pages.length + 1,
 *   retry: { tries: 5 },
 * });
 * await new QueryClient().prefetchInfiniteQuery(feed);
 */
export function retryInfiniteQueryOptions<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
>(
  options: WithRetry<DefinedInitialDataInfiniteOptions<Page, Failure, Data, Key, PageParam>, Page, Failure>,
): Shareable<
  DefinedInitialDataInfiniteOptions<Page, Failure, Data, Key, PageParam>,
  Key,
  InfiniteData<Page, PageParam>,
  Failure
>;
/** Without `skipToken`, the result also suits `useSuspenseInfiniteQuery`. */
export function retryInfiniteQueryOptions<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
>(
  options: WithRetry<UnusedSkipTokenInfiniteOptions<Page, Failure, Data, Key, PageParam>, Page, Failure>,
): Shareable<
  UnusedSkipTokenInfiniteOptions<Page, Failure, Data, Key, PageParam>,
  Key,
  InfiniteData<Page, PageParam>,
  Failure
>;
/** With `skipToken`, the query is disabled. */
export function retryInfiniteQueryOptions<
  Page = unknown,
  Failure = DefaultError,
  Data = InfiniteData<Page>,
  Key extends QueryKey = QueryKey,
  PageParam = unknown,
>(
  options: WithRetry<UndefinedInitialDataInfiniteOptions<Page, Failure, Data, Key, PageParam>, Page, Failure>,
): Shareable<
  UndefinedInitialDataInfiniteOptions<Page, Failure, Data, Key, PageParam>,
  Key,
  InfiniteData<Page, PageParam>,
  Failure
>;
export function retryInfiniteQueryOptions(options: AnyQueryOptions): unknown {
  return wrapOptions('retryInfiniteQueryOptions', options);
}
