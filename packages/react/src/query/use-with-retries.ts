'use client';

import { type QueryClient, useQueryClient } from '@tanstack/react-query';
import { storeOf } from './store.ts';
import { useTrackedState } from './use-tracked-state.ts';
import { type AnyQueryOptions, wrapOptions } from './wrap-options.ts';

/** Joins objects without reading them, as a spread would: each field that is read causes renders from then on. */
function joinLazily<A extends object, B extends object>(a: A, b: B): A & B {
  const joined = {} as A & B;
  for (const source of [a, b]) {
    for (const field of Object.keys(source)) {
      Object.defineProperty(joined, field, { enumerable: true, get: () => Reflect.get(source, field) });
    }
  }
  return joined;
}

/** Calls one of TanStack's query hooks with a policy behind it, and adds the retry state to its result. */
export function useWithRetries(
  owner: string,
  useTanStack: (options: never, client: QueryClient) => object,
  options: AnyQueryOptions,
  queryClient: QueryClient | undefined,
): object {
  const wrapped = wrapOptions(owner, options);
  const client = useQueryClient(queryClient);
  // Before our options reach a query that is already fetching, and hide who started that.
  storeOf(client.getQueryCache());
  const { queryFn, queryHash } = client.defaultQueryOptions({ ...options, retry: false } as never);
  // With no function of its own, a query borrows that of another component, unless a wrapper hides the lack.
  const result = useTanStack((typeof queryFn === 'function' ? wrapped : { ...wrapped, queryFn }) as never, client);
  return joinLazily(result, useTrackedState(client, queryHash, { subscribed: options.subscribed }));
}
