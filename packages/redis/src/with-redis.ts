import type { CircuitBreaker, CircuitBreakerOptions, Duration, RateLimitOptions } from '@retry/core';
import { readOptions } from '@retry/core/kit';
import { checkedName, positiveLifetime, type SharedMemoized } from '@retry/two-tier';
import { driverFor, type RedisClient } from './connection/clients.ts';
import { Link } from './connection/link.ts';
import { Keys, prefixOption } from './format/keys.ts';
import { type IdempotencyStore, idempotencyStore } from './idempotency/store.ts';
import { sharedMemoize } from './memo/memoize.ts';
import type { SharedMemoizeOptions } from './memo/options.ts';
import { sharedCircuitBreaker } from './policies/circuit-breaker.ts';
import { type SharedRateLimit, sharedRateLimit } from './policies/rate-limit.ts';

/** The options of `withRedis`. */
export interface WithRedisOptions {
  /** Starts each key. Processes share state when they have the same one. Default: `'retry'`. */
  prefix?: string | undefined;
  /** The longest that a call waits for an answer from Redis. Default: `'250ms'`. */
  timeout?: Duration | undefined;
}

/** What `withRedis` returns. Each `name` says what is shared with other processes, and is the name in events. */
export interface Shared {
  /**
   * Core's `memoize` with Redis behind it: a miss in many processes at once runs `fn` once. `ttl` is required.
   *
   * @example
   * declare const shared: Shared;
   * const getUser = shared.memoize('user', async (id: string) => ({ id }), { ttl: '5m' });
   * await getUser.forget('42');
   */
  memoize<F extends (...args: never[]) => unknown>(
    name: string,
    fn: F,
    options: SharedMemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>>,
  ): SharedMemoized<F>;
  /**
   * Core's `rateLimit`, with one limit for all processes. While Redis is out of reach, each has the whole limit.
   *
   * @example
   * declare const shared: Shared;
   * const github = shared.rateLimit('github', { limit: 5000, per: '1h', maxWait: '30s' });
   */
  rateLimit(name: string, options: RateLimitOptions): SharedRateLimit;
  /**
   * Core's `circuitBreaker`, which opens for all processes when it opens for one, and lets `probes` calls through in all.
   *
   * @example
   * declare const shared: Shared;
   * const payments = shared.circuitBreaker('payments', { failures: 5, cooldown: '30s' });
   */
  circuitBreaker(name: string, options?: CircuitBreakerOptions): CircuitBreaker;
  /**
   * The `store` for `idempotency` of `@retry/express`. While Redis is out of reach, no new request with a key runs.
   *
   * @example
   * declare const shared: Shared;
   * const store = shared.idempotencyStore();
   */
  idempotencyStore(): IdempotencyStore;
  /** Closes the connection that this opened for messages, and leaves your client open. Later calls use local state. */
  close(): Promise<void>;
}

/**
 * Shares memos, rate limits, breakers and idempotency keys between processes, through your own `redis` or `ioredis`
 * client. By default keys start with `retry`, and no call waits over 250 ms for Redis.
 *
 * @example
 * declare const client: RedisClient;
 * const shared = withRedis(client, { prefix: 'shop', timeout: '250ms' });
 * const getRate = shared.memoize('rate', async (currency: string) => ({ currency }), { ttl: '1m' });
 */
export function withRedis(client: RedisClient, options?: WithRedisOptions): Shared {
  const driver = driverFor(client);
  const readers = { prefix: prefixOption, timeout: positiveLifetime };
  const { prefix = 'retry', timeout = 250 } = readOptions('withRedis', options, readers);
  const link = new Link(driver, new Keys(prefix), timeout);

  return {
    memoize: (name, fn, given) => sharedMemoize(link, checkedName(name, 'memoize'), fn, given),
    rateLimit: (name, given) => sharedRateLimit(link, checkedName(name, 'rateLimit'), given),
    circuitBreaker: (name, given) => sharedCircuitBreaker(link, checkedName(name, 'circuitBreaker'), given),
    idempotencyStore: () => idempotencyStore(link),
    close: () => link.close(),
  };
}
