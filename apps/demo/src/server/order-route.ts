import { idempotency } from '@retry/express';
import { json, Router } from 'express';
import { z } from 'zod';
import type { OrderBook } from './order-book.ts';
import type { ProductLookup } from './product-lookup.ts';
import type { SharedRedis } from './redis.ts';
import { shopperOf } from './shopper.ts';

const advice = 'Send JSON such as {"productId":7}';
const orderBody = z.object({ productId: z.number(advice) }, advice);

export function orderRoute(
  book: OrderBook,
  getProduct: ProductLookup,
  redis?: SharedRedis,
): Router {
  const router = Router().use('/api/orders', json({ limit: '1kb' }));

  // #region shown
  const once = idempotency({
    scope: shopperOf,
    store: redis?.idempotencyStore(),
    // A failure that made no order is not worth replaying.
    releaseIf: (_req, res) => !res.locals.order,
  });
  router.post('/api/orders', once, async (req, res) => {
    const { productId } = orderBody.parse(req.body);
    const product = await getProduct(String(productId));
    res.locals.order = book.add(shopperOf(req), product);
    res.status(201).json(res.locals.order);
  });
  // #endregion

  return router;
}
