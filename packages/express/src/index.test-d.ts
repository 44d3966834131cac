import { fallback, retry } from '@retry/core';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { expectTypeOf, it } from 'vitest';
import {
  type CacheRouteOptions,
  cacheRoute,
  type IdempotencyOptions,
  idempotency,
  policyErrors,
  type RetryHandler,
  retryRoute,
  shedLoad,
} from './index.ts';

interface Order {
  item: string;
}
interface Receipt {
  id: number;
}
interface Session {
  user: string;
}
type OrderRoute = RequestHandler<{ shop: string }, Receipt, Order, { page: string }, Session>;

const app = express();

it("takes a route's parameters from its path", () => {
  app.get(
    '/prices/:id',
    retryRoute((req, _res, _next, { attempt, signal, timeLeft }) => {
      expectTypeOf(timeLeft).toEqualTypeOf<number>();
      expectTypeOf(req.params).toEqualTypeOf<{ id: string }>();
      expectTypeOf(attempt).toEqualTypeOf<number>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    }),
  );
  app.get(
    '/prices/:id',
    cacheRoute(
      retryRoute((req) => expectTypeOf(req.params).toEqualTypeOf<{ id: string }>()),
      { ttl: '1s', key: (req) => req.params.id },
    ),
  );
  app.post('/shops/:shop', idempotency({ scope: (req) => req.params.shop }), (req) => {
    expectTypeOf(req.params).toEqualTypeOf<{ shop: string }>();
  });
});

it('leaves the types of a route to the handlers beside it', () => {
  const userIdOf = (req: Request) => req.ip ?? '';
  app.post(
    '/shops/:shop',
    express.json(),
    idempotency({ scope: userIdOf }),
    retryRoute((req) => {
      expectTypeOf(req.params).toEqualTypeOf<{ shop: string }>();
    }),
  );
  app.use(idempotency({ scope: (req) => req.body.user }));
});

it("has Express's own types where nothing is known", () => {
  const check = (req: Request) => req.query.page;
  const route = cacheRoute(
    retryRoute((req, res) => {
      expectTypeOf(req.params).toEqualTypeOf<Request['params']>();
      res.json([req.body.item, res.locals.user, check(req)]);
    }),
    { ttl: 1, key: (req) => req.get('x-user') },
  );
  expectTypeOf(route).toExtend<RequestHandler>();
  app.get('/prices/:id', route, retryRoute(check), cacheRoute(check, { ttl: 1 }));
  express.Router().use(retryRoute(express.Router()));
});

it('keeps the types of a typed handler', () => {
  const handler: OrderRoute = () => {};
  expectTypeOf(retryRoute(handler)).toEqualTypeOf<OrderRoute>();
  expectTypeOf(cacheRoute(retryRoute(handler), { ttl: 1 })).parameters.toEqualTypeOf<Parameters<OrderRoute>>();
  cacheRoute(handler, {
    ttl: 1,
    key(req) {
      expectTypeOf(req.query).toEqualTypeOf<{ page: string }>();
      return req.res?.locals.user;
    },
  });
  app.post('/shops/:shop', idempotency({ scope: (req) => req.body.item }), retryRoute(handler));
});

it('reads body and locals from annotated arguments', () => {
  const route = retryRoute((req: Request<{ shop: string }, Receipt, Order>, res: Response<Receipt, Session>) => {
    res.json({ id: req.body.item.length });
  });
  expectTypeOf<Parameters<typeof route>[0]['body']>().toEqualTypeOf<Order>();
  expectTypeOf<Parameters<typeof route>[1]['locals']['user']>().toEqualTypeOf<string>();
});

it("gives a handler the types that its route's are declared with", () => {
  const route: OrderRoute = cacheRoute(
    retryRoute((req, res) => {
      expectTypeOf(req.body).toEqualTypeOf<Order>();
      expectTypeOf(res.locals.user).toEqualTypeOf<string>();
      // @ts-expect-error: the id of a receipt is a number
      res.json({ id: 'one' });
    }),
    { ttl: 1 },
  );
  app.get('/shops/:shop', route).use(policyErrors());
});

it("gives the options' functions the types of their route", () => {
  const handler: OrderRoute = () => {};
  cacheRoute(handler, { ttl: 1, tags: (req, res) => [req.params.shop, res.locals.user] }).forgetTag('a', 'b');
  app.get(
    '/prices/:id',
    cacheRoute(() => {}, { ttl: 1, tags: (req, res) => [req.params.id, res.locals.shelf] }),
  );
  const once = idempotency({
    scope: () => 'ann',
    wait: '5s',
    releaseIf: (_req, res) => res.locals.refused === true,
    fingerprint: async (req) => req.get('content-digest'),
  });
  app.post('/orders', once).use(policyErrors({ upstream: true }));
});

it('takes options that name only their type of request', () => {
  const handler: OrderRoute = () => {};
  const caching: CacheRouteOptions<Parameters<OrderRoute>[0]> = { ttl: 1 };
  const once: IdempotencyOptions = { scope: () => 'ann' };
  expectTypeOf(cacheRoute(handler, caching)).parameters.toEqualTypeOf<Parameters<OrderRoute>>();
  app.post('/shops/:shop', idempotency(once), handler);
});

it('refuses what cannot work', () => {
  retryRoute(() => {}, retry());
  const orNothing = fallback(() => 'nothing');
  // @ts-expect-error: a fallback's value is no response
  retryRoute(() => {}, orNothing);
  // @ts-expect-error: a route has no result to judge
  retryRoute(() => {}, { until: () => true });
  // @ts-expect-error: ttl is required
  cacheRoute(() => {}, {});
  // @ts-expect-error: a scope is always a string
  idempotency({ scope: (req) => req.get('x-user') });
});

it('lets a test call a RetryHandler without a timeLeft', () => {
  const handler: RetryHandler = (_req, res, _next, { timeLeft }) => res.json(timeLeft);
  expectTypeOf({ attempt: 1, signal: AbortSignal.abort(), final() {} }).toExtend<Parameters<RetryHandler>[3]>();
  app.get('/', retryRoute(handler));
});

it('mounts shedLoad anywhere, and leaves a route its parameters', () => {
  const shed = shedLoad({ priority: (req) => (req.get('x-plan') ? 1 : 0), maxWait: '1s' });
  app.use(shed).get('/shops/:shop', shed, (req) => void expectTypeOf(req.params.shop).toEqualTypeOf<string>());
  expectTypeOf([shed.limit, shed.running, shed.queued]).toEqualTypeOf<number[]>();
});
