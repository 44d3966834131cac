import { fileURLToPath } from 'node:url';
import { policyErrors } from '@retry/express';
import express, { type Express } from 'express';
import type { ProductService } from '../service/product-service.ts';
import { catalogRoute } from './catalog-route.ts';
import { controlRoutes } from './control-routes.ts';
import { FaultSwitch } from './fault-switch.ts';
import type { Metrics } from './metrics.ts';
import type { Monitor } from './monitor.ts';
import { OrderBook } from './order-book.ts';
import { orderRoute } from './order-route.ts';
import { otherErrors, sendProblem, unknownProducts } from './problems.ts';
import { productLookup } from './product-lookup.ts';
import { productRoute } from './product-route.ts';
import type { SharedRedis } from './redis.ts';
import { serviceClient } from './service-client.ts';

// The same folder from src/server and from dist/server.
const pages = fileURLToPath(new URL('../../dist/web', import.meta.url));

export function shopApp(service: ProductService, monitor: Monitor, metrics: Metrics, redis?: SharedRedis): Express {
  const client = serviceClient(service.url);
  const getProduct = productLookup(client, redis);
  const catalog = catalogRoute(client, redis);
  const book = new OrderBook();
  const faultSwitch = new FaultSwitch(service);

  const controls = controlRoutes({
    activityFor: (shopper) => ({
      ...monitor.seen,
      fault: service.fault,
      store: redis ? 'Redis' : 'memory',
      // No event marks the end of a cooldown, so the breaker itself is asked.
      breaker: catalog.breaker.state,
      memoHits: getProduct.stats().hits,
      orders: book.countFor(shopper),
      latestOrders: book.latestFor(shopper),
    }),
    setFault: (fault) => faultSwitch.set(fault),
    async emptyCaches() {
      catalog.clearCache();
      await getProduct.clear();
    },
  });

  return express()
    .disable('x-powered-by')
    .disable('etag') // A 304 would hide which cache answered.
    .get('/metrics', metrics.serve)
    .use('/api', monitor.traceRequests, faultSwitch.network)
    .use(catalog.router, productRoute(getProduct), orderRoute(book, getProduct, redis), controls)
    .get('/lab', (_req, res) => res.sendFile('lab.html', { root: pages })) // A route also matches /lab/.
    .use(express.static(pages, { extensions: ['html'] }))
    .use((_req, res) => sendProblem(res, 404, 'There is nothing at this address.'))
    .use(unknownProducts, policyErrors({ upstream: true }), otherErrors);
}
