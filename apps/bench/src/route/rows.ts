import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { RequestHandler } from 'express';
import type { Row, Settings } from '../harness/row.ts';
import { requestsPerSecond } from '../harness/units.ts';
import { CONNECTIONS, fire } from './fire.ts';
import { type Route, routes } from './routes.ts';

// A request runs far more code than a call does, and V8 needs longer to compile it all.
const LONGER = 20;

export async function serveUnderLoad(route: Route, settings: Settings, before: RequestHandler[] = []): Promise<number> {
  const { warmupMs, roundMs } = settings;
  const { default: express } = await import('express');
  const priceOf = async (id: unknown) => ({ id, cents: 1999 });
  const handler = route(async (request, response) => {
    response.json(await priceOf(request.params.id));
  });
  const server = express()
    .get('/prices/:id', ...before, handler)
    .listen(0, '127.0.0.1');
  await once(server, 'listening');

  try {
    return await fire({
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/prices/tea`,
      expectedBody: JSON.stringify(await priceOf('tea')),
      warmupMs: warmupMs * LONGER,
      roundMs: roundMs * LONGER,
    });
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

export const throughput: Row<Route> = {
  name: 'route',
  title: `a JSON route on loopback, ${CONNECTIONS} connections, with warm-up and round ${LONGER} times as long`,
  unit: requestsPerSecond,
  maxRounds: 11,
  contestants: routes,
  measure: serveUnderLoad,
};
