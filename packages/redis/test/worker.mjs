// A process of a service, on the built packages. Its parent tells it what to do, and answers its loads.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { idempotency } from '@retry/express';
import express from 'express';
import { connect } from './connect.mjs';
import { converse } from './converse.mjs';

let service;
let traffic;

const outcomeOf = (call) => call.catch((error) => error.name);
const times = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)));

const askParent = converse(process, {
  async start({ library, ports, prefix, timeout, memo, isTagged, limit = { limit: 1, per: 1 }, build }) {
    const { withRedis } = await import(build ?? '@retry/redis');
    const tags = isTagged && { tags: (_value, id) => [`user:${id}`] };
    const { client, disconnect } = await connect(library, ports);
    const shared = withRedis(client, { prefix, timeout });
    service = {
      shared,
      disconnect,
      get: shared.memoize('user', (id) => askParent('load', id), { ttl: '1h', ...memo, ...tags }),
      limiter: shared.rateLimit('api', limit),
      breaker: shared.circuitBreaker('api', { failures: 1, cooldown: '1h' }),
    };
  },
  async stop() {
    service.server?.close().closeAllConnections();
    await service.shared.close();
    service.disconnect();
  },

  get: (id) => service.get(id),
  getAtOnce: (id, callers) => times(callers, () => service.get(id)),
  getEach: (count) => times(count, service.get),
  peek: (id) => service.get.peek(id),
  forget: (id) => service.get.forget(id),
  forgetTag: (...tags) => service.get.forgetTag(...tags),
  refresh: (id) => service.get.refresh(id),
  clear: () => service.get.clear(),
  copies: () => service.get.stats().size,

  startLimited: (calls) => times(calls, () => outcomeOf(service.limiter.run(Date.now))),
  pauseLimit: (time) => service.limiter.pause(time),
  adjustLimit: (amount) => service.limiter.adjust(amount),
  callGuarded: () => outcomeOf(service.breaker.run(() => askParent('load'))),
  openBreaker: (time) => service.breaker.open(time),
  closeBreaker: () => service.breaker.close(),
  breakerState: () => service.breaker.state,
  store: (method, ...args) => service.shared.idempotencyStore()[method](...args),

  startTraffic() {
    const double = service.shared.memoize('double', async (n) => 2 * n, { ttl: 20 });
    const tally = { running: true, answered: 0, wrong: [] };
    const callers = times(5, async (caller) => {
      for (let n = caller; tally.running; n = (n + 7) % 50) {
        const answer = await outcomeOf(double(n));
        if (answer === 2 * n) tally.answered++;
        else tally.wrong.push(answer);
        await sleep(5);
      }
    });
    traffic = { tally, callers };
  },
  answered: () => traffic.tally.answered,
  async stopTraffic() {
    traffic.tally.running = false;
    await traffic.callers;
    return traffic.tally.wrong;
  },

  async serve() {
    const app = express();
    const keys = idempotency({ scope: () => 'ann', store: service.shared.idempotencyStore() });
    app.post('/orders', express.json(), keys, async (_req, res) => res.status(201).json(await askParent('load')));
    service.server = app.listen(0, '127.0.0.1');
    await once(service.server, 'listening');
    return `http://127.0.0.1:${service.server.address().port}/orders`;
  },
});
