export type { Next, Rule } from './engine/chain.ts';
export type { Attempt, ChildContext, Context, RunOptions, TimedAttempt } from './engine/context.ts';
export type {
  CircuitState,
  GiveUpReason,
  Health,
  Named,
  PolicyEvent,
  PolicyEventInit,
  PolicyEventMap,
} from './engine/events.ts';
export { type ObserveOptions, observe } from './engine/observe.ts';
export { compose, definePolicy, isPolicy, type Policy, type PolicyTraits } from './engine/policy.ts';
export { isAbort } from './errors/abort.ts';
export {
  BulkheadFullError,
  CircuitOpenError,
  DrainingError,
  PolicyError,
  RateLimitError,
  RejectedResultError,
  TimeoutError,
} from './errors/classes.ts';
export { HttpError } from './errors/http-error.ts';
export { type ErrorChoice, type ErrorMatcher, errorMatcher } from './errors/matcher.ts';
export { statusOf } from './errors/reading.ts';
export { shouldRetryOf } from './errors/reply.ts';
export { retryAfterOf } from './errors/retry-after.ts';
export { isTimeout, isTransient } from './errors/transient.ts';
export { ensureOk } from './http/ensure-ok.ts';
export { type ErrorResponseOptions, errorResponse } from './http/error-response.ts';
export { type RetryFetchOptions, retryFetch } from './http/retry-fetch.ts';
export { type AdaptiveLimit, type AdaptiveLimitOptions, adaptiveLimit } from './limits/adaptive-limit.ts';
export { type Bulkhead, type BulkheadOptions, bulkhead } from './limits/bulkhead.ts';
export { type RateLimit, type RateLimitOptions, rateLimit } from './limits/rate-limit.ts';
export type { MemoStats } from './memo/cache.ts';
export type { MemoControls } from './memo/controls.ts';
export { memoOf } from './memo/decorator.ts';
export { type MemoizeDecorator, type Memoized, memoize } from './memo/memoize.ts';
export type { MemoizeOptions } from './memo/options.ts';
export * from './moved.ts';
export { type ChaosOptions, chaos } from './policies/chaos.ts';
export type { CircuitBreakerOptions } from './policies/circuit.ts';
export { type CircuitBreaker, circuitBreaker } from './policies/circuit-breaker.ts';
export { type Failover, failover } from './policies/failover.ts';
export type { FailureRate } from './policies/failure-count.ts';
export { type FallbackOptions, fallback } from './policies/fallback.ts';
export { type HedgeOptions, hedge } from './policies/hedge.ts';
export { type PerKeyOptions, perKey } from './policies/per-key.ts';
export { type Resilient, resilient } from './policies/resilient.ts';
export type { ResilientOptions } from './policies/resilient-options.ts';
export { type TimeoutOptions, timeout } from './policies/timeout.ts';
export { type RetryBudget, type RetryBudgetOptions, retryBudget } from './retry/budget.ts';
export type { Logger } from './retry/log.ts';
export type { RetryOptions } from './retry/options.ts';
export { type RetryPolicy, retry, retryCall } from './retry/retry.ts';
export type { Failure } from './retry/schedule.ts';
export { type RetryStreamOptions, retryStream, type StreamAttempt } from './retry/stream.ts';
export { type RetrySyncOptions, retrySync, type SyncRetry } from './retry/sync.ts';
export { type Clock, getClock, setClock } from './time/clock.ts';
export { type Duration, duration } from './time/duration.ts';
