'use client';

import {
  type DefaultError,
  type DefinedInitialDataOptions,
  type DefinedUseQueryResult,
  type QueryClient,
  type QueryKey,
  type UseQueryResult,
  useQuery,
} from '@tanstack/react-query';
import type { RetryState } from '../attempts/progress.ts';
import type { WithRetry } from '../attempts/setting.ts';
import type { UseRetryQueryOptions } from './options.ts';
import { useWithRetries } from './use-with-retries.ts';
import type { AnyQueryOptions } from './wrap-options.ts';

/**
 * The result of `useQuery`, with `attempt`, `nextRetryAt` and `retryNow`.
 *
 * @example
 * const describe = (name: UseRetryQueryResult<string>) => name.data ?? `Try ${name.attempt}`;
 */
export type UseRetryQueryResult<Data = unknown, Failure = DefaultError> = UseQueryResult<Data, Failure> & RetryState;

/**
 * The result of a query with `initialData`, whose `data` is never `undefined`.
 *
 * @example
 * const count = (names: DefinedUseRetryQueryResult<string[]>) => names.data.length;
 */
export type DefinedUseRetryQueryResult<Data = unknown, Failure = DefaultError> = DefinedUseQueryResult<Data, Failure> &
  RetryState;

/**
 * `useQuery`, with retries that can be seen and hurried. `retry` takes retry options, a policy, or anything that
 * TanStack takes. Without it, the client's applies, and else 3 tries, or 1 on a server.
 * The result gains `attempt`, `nextRetryAt` (milliseconds since the Unix epoch) and `retryNow()`.
 *
 * @example
 * import { ensureOk } from '@retry/core';
 *
 * const useRates = () =>
 *   useRetryQuery({
 *     queryKey: ['rates'],
 *     queryFn: async ({ signal }) => ensureOk(await fetch('/rates', { signal })).text(),
 *     retry: { tries: 5 },
 *   });
 */
export function useRetryQuery<
  QueryFnData = unknown,
  Failure = DefaultError,
  Data = QueryFnData,
  Key extends QueryKey = QueryKey,
>(
  options: WithRetry<DefinedInitialDataOptions<QueryFnData, Failure, Data, Key>, QueryFnData, Failure>,
  queryClient?: QueryClient,
): DefinedUseRetryQueryResult<Data, Failure>;
/**
 * `useQuery`, with retries that can be seen and hurried. `retry` takes retry options, a policy, or anything that
 * TanStack takes. Without it, the client's applies, and else 3 tries, or 1 on a server.
 * The result gains `attempt`, `nextRetryAt` (milliseconds since the Unix epoch) and `retryNow()`.
 *
 * @example
 * const useGreeting = () => useRetryQuery({ queryKey: ['greeting'], queryFn: async () => 'hi', retry: { tries: 5 } });
 */
export function useRetryQuery<
  QueryFnData = unknown,
  Failure = DefaultError,
  Data = QueryFnData,
  Key extends QueryKey = QueryKey,
>(
  options: UseRetryQueryOptions<QueryFnData, Failure, Data, Key>,
  queryClient?: QueryClient,
): UseRetryQueryResult<Data, Failure>;
export function useRetryQuery(options: AnyQueryOptions, queryClient?: QueryClient): unknown {
  return useWithRetries('useRetryQuery', useQuery, options, queryClient);
}
