import { memoize, resilient } from '@retry/core';
import type { SharedRedis } from './redis.ts';
import type { ServiceClient } from './service-client.ts';

/** Finds one product. A product and a 404 are remembered; other failures are not. */
export function productLookup(service: ServiceClient, redis?: SharedRedis) {
  // #region shown
  const name = 'product';
  const policy = resilient({
    name,
    timeout: '1s',
    deadline: '10s',
    retry: { tries: 4 },
  });
  const load = (id: string) =>
    policy.run(({ signal }) => service.product(id, signal));

  const options = { ttl: '1m', max: 1000, rememberErrors: 404 } as const;
  const getProduct = redis
    ? redis.memoize(name, load, options)
    : memoize(load, { ...options, name });
  // #endregion
  return getProduct;
}

export type ProductLookup = ReturnType<typeof productLookup>;
