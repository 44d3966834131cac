export { type CacheRouteControls, type CacheRouteOptions, cacheRoute } from './cache/cache-route.ts';
export { type IdempotencyOptions, idempotency } from './idempotency/idempotency.ts';
export type { ClaimResult, IdempotencyClaim, IdempotencyStore, StoredResponse } from './idempotency/store.ts';
export { type PolicyErrorsOptions, policyErrors } from './policy-errors.ts';
export { type RetryHandler, type RetryRouteOptions, retryRoute } from './retry/retry-route.ts';
export { type ShedLoad, type ShedLoadOptions, shedLoad } from './shed/shed-load.ts';
