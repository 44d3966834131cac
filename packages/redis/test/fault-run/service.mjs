// One process of the fleet, on the built packages and with their default timeout. Its parent is its database.
import { once } from 'node:events';
import { idempotency } from '@retry/express';
import { withRedis } from '@retry/redis';
import express from 'express';
import { connect } from '../connect.mjs';
import { converse } from '../converse.mjs';

let shared;
let get;
let breaker;

const newMemo = () =>
  shared.memoize('row', (id) => askParent('read', id), { ttl: '1h', lease: '2s', tags: (_row, id) => [`row:${id}`] });

const askParent = converse(process, {
  async start({ library, ports, limit }) {
    shared = withRedis((await connect(library, ports)).client);
    get = newMemo();
    breaker = shared.circuitBreaker('api');

    const limiter = shared.rateLimit('api', { limit, per: '1s' });
    const callForEver = () => limiter.run(() => void askParent('started', Date.now())).then(callForEver);
    for (let n = 0; n < 100; n++) callForEver();

    const keys = idempotency({ scope: () => 'ann', store: shared.idempotencyStore() });
    const pay = async (req, res) => res.status(201).json(await askParent('pay', req.get('Idempotency-Key')));
    const server = express().post('/', keys, pay).listen(0, '127.0.0.1');
    await once(server, 'listening');
    return `http://127.0.0.1:${server.address().port}/`;
  },

  get: (id) => get(id),
  getWithoutCopies: (id) => newMemo()(id),
  peek: (id) => get.peek(id),
  forget: (id) => get.forget(id),
  forgetTag: (id) => get.forgetTag(`row:${id}`),
  clear: () => get.clear(),
  openBreaker: () => breaker.open(Infinity),
  breakerState: () => breaker.state,

  ping() {},
  stall: (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms),
  async flood(count) {
    const echo = shared.memoize('echo', (n) => n, { ttl: '1s' });
    await Promise.all(Array.from({ length: count }, (_, n) => echo(n)));
  },
});

process.on('disconnect', () => process.exit());
