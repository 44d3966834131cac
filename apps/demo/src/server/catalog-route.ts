import { circuitBreaker, compose, retry, timeout } from '@retry/core';
import { cacheRoute, retryRoute } from '@retry/express';
import { Router } from 'express';
import type { SharedRedis } from './redis.ts';
import type { ServiceClient } from './service-client.ts';

export function catalogRoute(service: ServiceClient, redis?: SharedRedis) {
  const router = Router();

  // #region shown
  const limits = { failures: 5, cooldown: '5s' } as const;
  const breaker = redis
    ? redis.circuitBreaker('catalog', limits)
    : circuitBreaker({ ...limits, name: 'catalog' });

  const fresh = retryRoute(
    async function catalog(_req, res, _next, { signal }) {
      res.json(await service.catalog(signal));
    },
    compose(retry({ tries: 3 }), breaker, timeout('1s')),
  );
  const cached = cacheRoute(fresh, {
    ttl: '3s',
    staleIfError: '1h',
    key: () => 'everyone', // No cookie changes the list.
  });
  router.get('/api/products', cached);
  // #endregion

  return { router, breaker, clearCache: () => cached.clear() };
}
