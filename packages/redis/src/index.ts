export type { SharedMemoControls, SharedMemoized } from '@retry/two-tier';
export type { RedisClient } from './connection/clients.ts';
export type { IdempotencyStore } from './idempotency/store.ts';
export type { SharedMemoizeOptions } from './memo/options.ts';
export type { SharedRateLimit } from './policies/rate-limit.ts';
export { type Shared, type WithRedisOptions, withRedis } from './with-redis.ts';
