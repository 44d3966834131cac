import { compose, isTransient, retry, timeout } from '@retry/core';
import { RetryQueryClient, useRetryQuery } from '@retry/react';
import { queryOptions } from '@tanstack/react-query';
import { getProducts } from './api.ts';

// #region shown
export const client = new RetryQueryClient({
  retry: compose(
    retry({
      name: 'products',
      tries: 4,
      delay: '1s',
      backoff: 2,
      // Once the API has retried, it tells callers not to.
      // A shopper is waiting, so ask again anyway, slowly.
      on: [isTransient, 502, 503, 504],
    }),
    timeout('5s'),
  ),
});

// Plain TanStack options, for a plain useQuery.
export const productsQuery = queryOptions({
  queryKey: ['products'],
  queryFn: ({ signal }) => getProducts(signal),
});
// useRetryState(key) has attempt, nextRetryAt, retryNow.
// #endregion

/** Shows the query and its retries, and loads nothing by itself. */
export const useProductsStatus = () => useRetryQuery({ ...productsQuery, enabled: false });

export type ProductsStatus = ReturnType<typeof useProductsStatus>;
