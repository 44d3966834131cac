'use client';

import { refuse } from '@retry/core/kit';
import { type QueryClient, type QueryKey, useQueryClient } from '@tanstack/react-query';
import type { RetryState } from '../attempts/progress.ts';
import { useTrackedState } from './use-tracked-state.ts';

/**
 * The `attempt`, `nextRetryAt` and `retryNow` of the query with exactly this key, wherever a policy runs it.
 * It starts no fetch, but keeps one retrying while it is mounted. The client defaults to the provider's.
 *
 * @example
 * function useLoadingText() {
 *   const { attempt } = useRetryState(['rates']);
 *   return attempt > 1 ? `Still loading, try ${attempt}` : 'Loading';
 * }
 */
export function useRetryState(queryKey: QueryKey, queryClient?: QueryClient): RetryState {
  if (!Array.isArray(queryKey)) refuse('useRetryState: the query key', queryKey, 'pass an array, as ["user", id]');
  const client = useQueryClient(queryClient);
  return useTrackedState(client, client.defaultQueryOptions({ queryKey }).queryHash, { isWatcher: true });
}
