export type { RetryState } from './attempts/progress.ts';
export type { RetrySetting } from './attempts/setting.ts';
export { useCountdown } from './countdown/use-countdown.ts';
export type { RetryMutationContext, UseRetryMutationOptions } from './mutation/options.ts';
export { type UseRetryMutationResult, useRetryMutation } from './mutation/use-retry-mutation.ts';
export { RetryQueryClient, type RetryQueryClientConfig } from './query/client.ts';
export {
  retryInfiniteQueryOptions,
  retryQueryOptions,
  type UseRetryInfiniteQueryOptions,
  type UseRetryQueryOptions,
} from './query/options.ts';
export {
  type DefinedUseRetryInfiniteQueryResult,
  type UseRetryInfiniteQueryResult,
  useRetryInfiniteQuery,
} from './query/use-retry-infinite-query.ts';
export { type DefinedUseRetryQueryResult, type UseRetryQueryResult, useRetryQuery } from './query/use-retry-query.ts';
export { useRetryState } from './query/use-retry-state.ts';
