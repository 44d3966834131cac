import { once } from 'node:events';
import { gunzipSync } from 'node:zlib';
import { type FakeClock, installClock } from '@retry/testing';
import timeout from 'connect-timeout';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { gate, listen, noting, until } from './app.test-support.ts';
import { fault, middleware, upstream, waysToAnswer, waysToLeave } from './habits.test-support.ts';
import { cacheRoute, idempotency, retryRoute, shedLoad } from './index.ts';

// What the manual says that the wrappers add.
const ADDED = ['age', 'cache-status', 'idempotent-replayed', 'x-should-retry'];

/** Zipped bytes differ with the moments of flushing, so they count by what they hold. */
function contentOf(bytes) {
  const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isZipped ? `zipped: ${contentOf(gunzipSync(bytes))}` : bytes.toString('latin1');
}

/** All that a client can see of a reply, but for the time of day. */
function seen({ status, statusMessage, headers, trailers, bytes }) {
  const own = Object.fromEntries(Object.entries(headers).filter(([name]) => !ADDED.includes(name)));
  return { status, statusMessage, headers: { ...own, date: 'date' in own }, trailers, body: contentOf(bytes) };
}

/** Leaves all that it can behind for the next attempt. */
function spoil(req, res, next) {
  res.status(418).set({ Date: 'never', 'Content-Length': 1, 'Transfer-Encoding': 'chunked', Connection: 'close' });
  res.cookie('spoiled', '1').addTrailers({ 'X-Spoiled': 'yes' });
  once(req.resume(), 'end').then(() => next(fault()));
}

const stale = { ttl: '10s', staleWhileRevalidate: '1m' };
const afterSpoiling =
  (handler) =>
  (req, res, next, { attempt }) =>
    (attempt === 1 ? spoil : handler)(req, res, next);

const wrappers = {
  retryRoute: { method: 'GET', wrap: (handler) => [retryRoute(handler, { delay: 0 })] },
  'a second attempt': { method: 'GET', wrap: (handler) => [retryRoute(afterSpoiling(handler), { delay: 0 })] },
  cacheRoute: { method: 'GET', wrap: (handler) => [cacheRoute(handler, stale)] },
  'cacheRoute around retryRoute': {
    method: 'GET',
    wrap: (handler) => [cacheRoute(retryRoute(handler, { delay: 0 }), stale)],
  },
  'retryRoute around cacheRoute': {
    method: 'GET',
    wrap: (handler) => [retryRoute(cacheRoute(handler, stale), { delay: 0 })],
  },
  'idempotency before retryRoute': {
    method: 'POST',
    wrap: (handler) => [idempotency({ scope: () => 'ann' }), retryRoute(handler, { delay: 0 })],
  },
  // With one permit, a request that did not give it back would hang the next.
  'shedLoad before idempotency': {
    method: 'POST',
    wrap: (handler) => [shedLoad({ concurrency: 1 }), idempotency({ scope: () => 'ann' }), handler],
  },
  idempotency: { method: 'POST', wrap: (handler) => [idempotency({ scope: () => 'ann' }), handler] },
};

/** The page shows the stack, which would name the wrapper. */
const withoutStack = (error) => Object.assign(error, { stack: error.message });

const errorHandlers = {
  "Express's error page": (error, _req, _res, next) => next(withoutStack(error)),
  'the usual error middleware': (error, _req, res, _next) => {
    res.removeHeader('Content-Encoding');
    res.status(res.statusCode === 200 ? (error.status ?? 500) : res.statusCode).json({ error: error.message });
  },
};

/** Each middleware before the wrapper, and between it and the handler. */
export const places = Object.entries(middleware).flatMap(([name, make]) => [
  [`${name} before it`, { before: make }],
  ...(make().length ? [[`${name} after it`, { after: make }]] : []),
]);

/** Node's own HTTP/1 server. A host's `serve` takes an app, and resolves with a function that sends it a request. */
export const http1 = (express) => ({
  express,
  async serve(app) {
    const site = await listen(app);
    return (request) => site.send('/', request);
  },
});

/**
 * Tests that a wrapped route answers as the bare one does, on one host. The host's `createApp` stands in for
 * `express()`, and its `cannot(habit, place)` names what does not work there even in a bare route.
 */
export function compareWithBare({ express, createApp = express, cannot = () => false, ...host }, somePlaces = places) {
  let clock: FakeClock;
  beforeEach(() => {
    clock = installClock();
  });
  afterEach(() => clock.restore());

  /** Serves the handler bare and in each wrapper. `ask` says which, and gives what its client sees. */
  async function everyWay(
    handler,
    { before = () => [], after = () => [], onError = errorHandlers["Express's error page"] },
  ) {
    const { url } = await listen(upstream);
    const headers = { 'accept-encoding': 'gzip', origin: 'https://a.test', 'idempotency-key': 'k', 'x-upstream': url };
    const senders = {};
    for (const [name, { wrap }] of Object.entries({ bare: { wrap: (bare) => [bare] }, ...wrappers })) {
      const inner = after().length ? express.Router().use(...after(), handler) : handler;
      const passedOn = (_req, res) => res.send('passed on');
      const app = createApp().set('env', 'test');
      senders[name] = await host.serve(app.use(...before(), ...wrap(inner), passedOn, onError));
    }
    const send = (name, method) => senders[name]({ method, headers: { ...headers } });
    return { send, ask: (name, method) => send(name, method).then(seen) };
  }

  /** Compares the first run, a replay, a stale replay that starts a refresh, and what follows that refresh. */
  async function compare(handler, setting, names = Object.keys(wrappers)) {
    const { send, ask } = await everyWay(handler, setting);
    const bare = { GET: await ask('bare', 'GET'), POST: await ask('bare', 'POST') };
    for (const name of names) {
      const { method } = wrappers[name];
      expect(await ask(name, method), `${name}, first run`).toEqual(bare[method]);
      if (!/cacheRoute|idempotency/.test(name)) continue;
      const replay = await send(name, method);
      expect(seen(replay), `${name}, replay`).toEqual(bare[method]);
      if (!replay.headers['cache-status']?.includes('hit')) continue;
      await clock.advance('11s');
      await until(async () => {
        const reply = await send(name, method);
        expect(seen(reply), `${name}, stale or refreshed`).toEqual(bare[method]);
        return reply.headers['cache-status'] === 'cacheRoute; hit; ttl=10';
      });
    }
  }

  describe.each(somePlaces)('with %s', (where, place) => {
    const possible = (habits) => Object.entries(habits).filter(([habit]) => !cannot(habit, where));

    it.each(possible(waysToAnswer))('when handlers %s', (_, handler) => compare(handler, place));

    describe.each(Object.entries(errorHandlers))('and %s', (_, onError) => {
      it.each(possible(waysToLeave))('when handlers %s', (_, handler) => compare(handler, { ...place, onError }));

      // retryRoute takes these headers back.
      it('when handlers describe a download, then throw', () => {
        const handler = (_req, res, next) =>
          next(res.attachment('a.csv').set('Cache-Control', 'max-age=60') && fault());
        return compare(handler, { ...place, onError }, ['cacheRoute', 'idempotency']);
      });
    });
  });

  it('when shedLoad queues a request, and gives each permit back', async () => {
    const shed = shedLoad({ concurrency: 1, queue: 1 });
    const work = gate();
    const handler = (req, res) => work.then(() => res.json(req.body));
    const send = await host.serve(createApp().use(express.json(), shed, handler));
    const headers = { 'content-type': 'application/json', 'content-length': '3' };
    const post = (body) => send({ method: 'POST', headers: { ...headers }, body });
    const running = post('[1]');
    await until(() => shed.running);
    const queued = post('[2]');
    await until(() => shed.queued);
    expect((await post('[3]')).status).toBe(503);
    work.open();
    expect([String((await running).bytes), String((await queued).bytes)]).toEqual(['[1]', '[2]']);
    await until(() => !shed.running);
  });

  describe.each(Object.entries(errorHandlers))('when connect-timeout answers first, through %s', (_, onError) => {
    /** Real connect-timeout, whose timer the test fires. */
    function impatient() {
      const waiting = [];
      const fire = () => Object.assign(waiting.pop(), { timedout: true }).emit('timeout');
      return { before: () => [timeout('1h'), noting(waiting)], fire };
    }

    it.each([
      [
        'describes its body',
        (res) => res.type('xml').set({ 'Content-Encoding': 'gzip', 'Cache-Control': 'max-age=60' }),
      ],
      ['sets a status and cookies', (res) => res.status(201).cookie('a', '1').vary('Accept').set('X-Seen', 'yes')],
      ['removes a header', (res) => res.removeHeader('X-Powered-By')],
    ])('and the handler %s', async (_, begin) => {
      const { before, fire } = impatient();
      let started: ReturnType<typeof gate> & { heard: number };
      const handler = (req, res) => {
        begin(res);
        req.on('timeout', () => started.heard++);
        started.open();
      };
      const { ask } = await everyWay(handler, { before, onError });
      async function timedOut(name, method) {
        started = Object.assign(gate(), { heard: 0 });
        const reply = ask(name, method);
        await started.then(fire);
        return { ...(await reply), heard: started.heard };
      }
      for (const [name, { method }] of Object.entries(wrappers)) {
        expect(await timedOut(name, method), name).toEqual(await timedOut('bare', method));
      }
    });
  });
}
