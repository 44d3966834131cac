import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import {
  bulkhead,
  circuitBreaker,
  compose,
  fallback,
  hedge,
  perKey,
  rateLimit,
  retry,
  TimeoutError,
  timeout,
} from '@retry/core';
import { installClock } from '@retry/testing';
import compression from 'compression';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { envelopes, eventsOf, failWith, gate, serve, until, versions } from '../app.test-support.ts';
import { retryRoute } from './retry-route.ts';

const thisFile = fileURLToPath(import.meta.url);
const down = new Error('down');
const atOnce = { delay: 0 };
const impatient = () => compose(retry(atOnce), timeout('1s'));

let clock;
beforeEach(() => {
  clock = installClock();
});
afterEach(() => clock.restore());

/** A handler that runs one step for each attempt, and repeats the last. */
function steps(...script) {
  const handler = (req, res, next, attempt) => {
    handler.signals.push(attempt.signal);
    return script[Math.min(attempt.attempt, script.length) - 1](req, res, next, attempt);
  };
  return Object.assign(handler, { signals: [] });
}
const fail = () => Promise.reject(down);
const succeed = (_req, res, _next, { attempt }) => res.send(`attempt ${attempt}`);
const hang = () => {};

describe.each(versions)('retryRoute on %s', (_, express) => {
  const route = (handler, how = atOnce, ...earlier) =>
    serve(express, (app) => app.all('/', ...earlier, retryRoute(handler, how)));

  it('gives perKey the request and the response', async () => {
    const perTenant = perKey(
      (req, res) => `${res.locals.region} ${req.query.tenant}`,
      () => rateLimit({ limit: 1, per: '1m', maxWait: 0 }),
    );
    const site = await route(succeed, perTenant, (_req, res, next) => {
      res.locals.region = 'north';
      next();
    });
    const statuses = [];
    for (const tenant of 'aba') statuses.push((await site.send(`/?tenant=${tenant}`)).status);
    expect(statuses).toEqual([200, 200, 500]);
  });

  it.each([
    ['its timeout', () => timeout('2s'), [2000, 1700]],
    ['a deadline that is nearer', () => compose(timeout('1s', { deadline: true }), timeout('2s')), [1000, 700]],
    ['nothing', () => retry(), [Infinity, Infinity]],
  ])('tells an attempt the time that is left until %s', async (_, policy, expected) => {
    const times = [];
    async function handler(_req, res, _next, attempt) {
      times.push(attempt.timeLeft);
      await clock.advance(300);
      times.push(attempt.timeLeft);
      res.end();
    }
    await (await route(handler, policy())).send();
    expect(times).toEqual(expected);
  });

  it("frees a bulkhead's place at the first byte", async () => {
    const places = bulkhead({ concurrency: 1 });
    const reply = (await route((_req, res) => res.write('first'), places)).send();
    await until(() => reply.soFar().length);
    expect(places.running).toBe(0);
    reply.hangUp();
  });

  /** Sends a request, and lets its first attempt run out of time. */
  async function outlastFirst(site, options) {
    const reply = site.send('/', options);
    await clock.untilWaiting();
    await clock.advance('1s');
    return { reply };
  }

  describe('failures', () => {
    it.each([
      ['a throw', () => JSON.parse('{')],
      ['a rejection', fail],
      ['a rejection with nothing', () => Promise.reject()],
      ['next(error)', (_req, _res, next) => next(down)],
      ['next(error) after the handler returned', (_req, _res, next) => void setImmediate().then(() => next(down))],
      ['an error of sendFile', (_req, res) => res.sendFile(`${thisFile}.missing`)],
      ['an error of render', (_req, res) => res.render('missing.json')],
      ['an error of format', (_req, res) => res.format({})],
      ['a body that res.json refuses', (_req, res) => res.json({ big: 1n })],
      ['a pipeline whose source fails', (_req, res) => pipeline(new Readable({ read: () => JSON.parse('{') }), res)],
    ])('retries after %s', async (_, first) => {
      const site = await route(steps(first, succeed), { ...atOnce, on: true });
      expect(await site.send()).toMatchObject({ status: 200, text: 'attempt 2' });
      expect(site.errors).toEqual([]);
    });

    it('raises no warning over the listeners that failed attempts leave', async () => {
      const warn = vi.spyOn(process, 'emitWarning');
      onTestFinished(() => warn.mockRestore());
      const broken = (_req, res) => pipeline(new Readable({ read: () => JSON.parse('{') }), res);
      await (await route(broken, { ...atOnce, tries: 12 })).send();
      expect(warn).not.toHaveBeenCalled();
    });

    it('repeats any method, with the parsed body', async () => {
      const echo = (req, res) => res.json(req.body);
      const site = await route(steps(fail, echo), atOnce, express.json());
      expect((await site.send('/', { method: 'POST', json: { tea: 2 } })).text).toBe('{"tea":2}');
    });

    it('makes 3 tries by default', async () => {
      const handler = steps(fail);
      const site = await serve(express, (app) => app.get('/', retryRoute(handler)));
      await clock.run(site.send());
      expect([handler.signals.length, clock.waits.length]).toEqual([3, 2]);
    });

    it('waits as its options say, under the name of the handler', async () => {
      const retries = eventsOf('retry');
      const site = await route(
        function getPrice() {
          throw down;
        },
        { delay: '1s', backoff: 2 },
      );
      await clock.run(site.send());
      expect(clock.waits).toEqual([1000, 2000]);
      expect(retries.map(({ name }) => name)).toEqual(['getPrice', 'getPrice']);
    });

    it('hands on the last error itself, once', async () => {
      const last = new Error('last');
      const twice = (_req, _res, next) => {
        next(last);
        throw down;
      };
      const site = await route(steps(fail, fail, twice));
      expect((await site.send()).text).toBe('error: last');
      expect(site.errors).toHaveLength(1);
      expect(site.errors[0]).toBe(last);
    });

    it('never takes a thrown undefined for success', async () => {
      const site = await route(() => Promise.reject());
      expect((await site.send()).text).toBe('error: The route threw undefined');
    });

    it('reports a fallback, which cannot answer', async () => {
      const site = await route(fail, fallback(hang));
      expect((await site.send()).text).toContain('a fallback cannot answer a route');
    });
  });

  describe('success', () => {
    it.each([
      [undefined, 'same route'],
      ['route', 'next route'],
      ['router', 'next router'],
    ])('passes on with next(%s), and keeps what the attempt set', async (argument, expected) => {
      const say = (where) => (_req, res) => res.send(`${where} ${res.locals.user}`);
      const passOn = (_req, res, next) => {
        res.set('X-Kept', 'yes').locals.user = 'ann';
        next(argument);
      };
      const router = express.Router();
      router.get('/', retryRoute(steps(fail, passOn), atOnce), say('same route')).get('/', say('next route'));
      const site = await serve(express, (app) => app.use(router).use(say('next router')));
      expect(await site.send()).toMatchObject({ text: `${expected} ann`, headers: { 'x-kept': 'yes' } });
    });

    it('waits for a handler that answers from a callback', async () => {
      const site = await route((_req, res) => void setImmediate().then(() => res.send('later')));
      expect((await site.send()).text).toBe('later');
    });

    it('sends files', async () => {
      const site = await route(steps(fail, (_req, res) => res.sendFile(thisFile)));
      expect((await site.send()).bytes).toEqual(readFileSync(thisFile));
    });

    it('runs a whole router, and undoes the middleware of its failed attempts', async () => {
      const router = express.Router().use(envelopes[0][1], compression({ threshold: 0 }));
      let runs = 0;
      router.get('/items/:id', (req, res, next) => (++runs < 3 ? next(down) : res.json(req.params.id)));
      const site = await serve(express, (app) => app.use(retryRoute(router, atOnce)));
      const { bytes } = await site.send('/items/7', { headers: { 'accept-encoding': 'gzip' } });
      expect(gunzipSync(bytes).toString()).toBe('{"data":"7"}');
    });

    it.each([
      ['timeout', () => timeout('1s')],
      ['hedge', () => hedge({ after: '1s' })],
    ])('streams, and %s stops at the first byte', async (_, policy) => {
      const rest = gate();
      const handler = steps(async (_req, res) => {
        res.write('one ');
        res.end(await rest);
      });
      const reply = (await route(handler, policy())).send();
      await until(() => reply.soFar().length);
      await clock.advance('1h');
      rest.open('two');
      expect((await reply).text).toBe('one two');
      expect(handler.signals.map(({ aborted }) => aborted)).toEqual([false]);
    });

    it('stops a timeout at next()', async () => {
      const slow = async (_req, res) => res.send(await clock.sleep('1m').then(() => 'slow'));
      const pass = retryRoute((_req, _res, next) => next(), timeout('1s'));
      const site = await serve(express, (app) => app.get('/', pass, slow));
      expect((await clock.run(site.send())).text).toBe('slow');
      expect(clock.waits).toEqual([60_000]);
    });
  });

  describe('a clean start', () => {
    const earlier = (_req, res, next) => {
      res.status(202).set('X-Earlier', 'kept').cookie('earlier', '1').locals.user = 'ann';
      next();
    };
    const spoil = (_req, res) => {
      res.status(418).set('X-Failed', 'yes').type('png').cookie('failed', '1').removeHeader('X-Earlier');
      res.appendHeader('Set-Cookie', 'appended=1');
      res.statusMessage = 'Spoiled';
      Object.assign(res.locals, { user: 'bob', extra: true });
      throw down;
    };

    it('gives each attempt the status, headers and locals that the route was entered with', async () => {
      const report = (_req, res) => res.json(res.locals);
      const { headers, ...reply } = await (await route(steps(spoil, spoil, report), atOnce, earlier)).send();
      expect(reply).toMatchObject({ status: 202, statusMessage: 'Accepted', text: '{"user":"ann"}' });
      expect(headers).toMatchObject({ 'x-earlier': 'kept', 'set-cookie': ['earlier=1; Path=/'] });
      expect([headers['x-failed'], headers['content-type']]).toEqual([undefined, 'application/json; charset=utf-8']);
    });

    it('gives error middleware the response as the last attempt left it, and nothing of the others', async () => {
      const refuse = (_req, res) => {
        res.status(401).set('WWW-Authenticate', 'Bearer').locals.why = 'no token';
        throw down;
      };
      const report = (_error, _req, res, _next) => res.json(res.locals);
      const route = retryRoute(steps(spoil, spoil, refuse), atOnce);
      const { headers, ...reply } = await (await serve(express, (app) => app.use(earlier, route, report))).send();
      expect(reply).toMatchObject({
        status: 401,
        statusMessage: 'Unauthorized',
        text: '{"user":"ann","why":"no token"}',
      });
      expect(headers).toMatchObject({ 'www-authenticate': 'Bearer', 'set-cookie': ['earlier=1; Path=/'] });
      expect(headers['x-failed']).toBeUndefined();
    });

    describe('when the last attempt has described a success', () => {
      const ofSuccess = {
        'cache-control': 'public, max-age=86400',
        'cdn-cache-control': 'max-age=86400',
        'surrogate-control': 'max-age=86400',
        expires: 'Fri, 01 Jan 2100 00:00:00 GMT',
        etag: '"report"',
        'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT',
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': 'attachment; filename="report.csv"',
        'content-encoding': 'gzip',
        'content-language': 'fr',
      };
      const others = { 'x-request-id': '7', vary: 'Accept', 'content-security-policy': "default-src 'none'" };

      /** The headers that reach the client, if error middleware sets none. */
      async function headersAfter(prepare, before = () => {}) {
        const handler = (_req, res, next) => next(prepare(res) && down);
        const earlier = (_req, res, next) => next(void before(res));
        const report = (_error, _req, res, _next) => res.status(500).end();
        const site = await serve(express, (app) => app.use(earlier, retryRoute(handler, atOnce), report));
        return (await site.send()).headers;
      }

      it.each([
        ['no status', (res) => res],
        ['a status of success', (res) => res.status(201)],
        ['no status, after an earlier 404', (res) => res, (res) => res.status(404)],
      ])('takes that back if it set %s, and keeps other headers and cookies', async (_, setStatus, before) => {
        const headers = await headersAfter((res) => setStatus(res).set(ofSuccess).set(others).cookie('a', '1'), before);
        expect(Object.keys(ofSuccess).filter((name) => name in headers)).toEqual([]);
        expect(headers).toMatchObject({ ...others, 'set-cookie': ['a=1; Path=/'] });
      });

      it('keeps it all if the attempt set an error status', async () => {
        expect(await headersAfter((res) => res.status(404).set(ofSuccess))).toMatchObject(ofSuccess);
      });

      it("takes back a Content-Length, so that the error's own is sent", async () => {
        expect((await headersAfter((res) => res.set('Content-Length', 99)))['content-length']).toBe('0');
      });

      it.each([
        ['no-store', 'public, max-age=60', 'no-store'],
        ['public, max-age=60', 'no-store', 'no-store'],
        ['public, max-age=60', 'private, max-age=0', 'private, max-age=0'],
        ['no-cache', 'private, max-age=60', 'no-cache'],
      ])("of an earlier Cache-Control: %s and the attempt's %s, sends %s", async (earlier, own, sent) => {
        const setting = (value) => (res) => res.set('Cache-Control', value);
        expect((await headersAfter(setting(own), setting(earlier)))['cache-control']).toBe(sent);
      });
    });

    it('keeps what an abandoned attempt set out of the error response', async () => {
      const begin = (_req, res) => void res.set('X-Failed', 'yes').cookie('failed', '1');
      const { headers } = await (await outlastFirst(await route(begin, timeout('1s'), earlier))).reply;
      expect([headers['x-failed'], headers['set-cookie']]).toEqual([undefined, ['earlier=1; Path=/']]);
    });

    it.each([
      ['nothing', (_req, _res, next) => next()],
      ['compression', compression()],
    ])('drops what the last attempt does after its error has been answered, with %s inside', async (_, inside) => {
      let late;
      const handler = (_req, res, next) => {
        late = () => next(void res.set('X-Late', 'yes').send('late'));
        next(down);
      };
      const site = await route(express.Router().use(inside, handler));
      expect((await site.send()).text).toBe('error: down');
      late();
      expect(site.errors).toEqual([down]);
    });

    it('routes each attempt from the same URL, wherever in a router the last one is stuck', async () => {
      const stuck = [];
      const items = express.Router().get('/:id', (req, res, next) => {
        if (stuck.push(next) === 1) return;
        stuck[0]();
        setImmediate().then(() => res.json([req.baseUrl, req.url, req.params.id]));
      });
      const api = retryRoute(express.Router().use('/items', items), impatient());
      const reply = (await serve(express, (app) => app.use(api))).send('/items/7');
      await clock.untilWaiting();
      await clock.advance('1s');
      expect((await reply).text).toBe('["/items","/7","7"]');
    });

    it('passes on a URL that the handler rewrote', async () => {
      const rewrite = retryRoute((req, _res, next) => next(void Object.assign(req, { url: '/new' })));
      const site = await serve(express, (app) => app.use(rewrite).get('/new', (_req, res) => res.send('new')));
      expect((await site.send('/old')).text).toBe('new');
    });

    it('restores neither req nor the inside of locals', async () => {
      const withCart = (req, res, next) => {
        res.locals.cart = [];
        req.count = 0;
        next();
      };
      const add = (req, res) => {
        res.locals.cart.push(++req.count);
        throw down;
      };
      const report = (req, res) => res.json([req.count, res.locals.cart]);
      expect((await (await route(steps(add, add, report), atOnce, withCart)).send()).text).toBe('[2,[1,2]]');
    });
  });

  describe('an abandoned attempt', () => {
    async function writeLate(req, res, next) {
      res.locals.late = true;
      res.statusCode = 418;
      res.status(418).set('X-Late', 'yes').cookie('late', '1').json('late');
      req.res.send('late');
      res.redirect('/late');
      res.sendFile(thisFile);
      res.writeHead(418).write('late');
      await new Promise((resolve) => res.end('late', resolve));
      res.destroy();
      next();
      next(down);
      req.next(down);
    }
    const wrapEnd = (_req, res, next) => {
      const end = res.end.bind(res);
      res.end = (...args) => end(...args);
      next();
    };
    const wrappers = [['nothing', (_req, _res, next) => next()], ...envelopes, ['res.end', wrapEnd]];

    it.each(wrappers)('changes nothing while the next one runs (wrapped: %s)', async (_, wrapper) => {
      const views = [];
      const answer = gate();
      const second = async (_req, res) => res.set('X-Second', 'yes').send(await answer.then(() => ({ ...res.locals })));
      const handler = steps((...args) => void views.push(...args), second);
      const site = await route(handler, impatient(), wrapper);
      const { reply } = await outlastFirst(site);
      await writeLate(...views);
      answer.open();

      const { status, headers, text } = await reply;
      expect([status, text.includes('late'), headers['x-second']]).toEqual([200, false, 'yes']);
      expect([headers['x-late'], headers['set-cookie'], site.errors]).toEqual([undefined, undefined, []]);
      expect(handler.signals[0].reason).toBeInstanceOf(TimeoutError);
    });

    it.each(wrappers)('does not throw after the response has gone (wrapped: %s)', async (_, wrapper) => {
      const views = [];
      const site = await route(
        steps((...args) => void views.push(...args), succeed),
        impatient(),
        wrapper,
      );
      expect((await (await outlastFirst(site)).reply).text).toBe('attempt 2');
      await writeLate(...views);
      expect(views[1].get('X-Late') === undefined).toBe(true);
      expect(site.errors).toEqual([]);
    });

    it('cannot write through a method or locals that it took earlier', async () => {
      let late;
      const first = (_req, res) => {
        const [json, { locals }] = [res.json.bind(res), res];
        late = () => json(Object.assign(locals, { late: true }));
      };
      const second = (_req, res) => {
        late();
        res.json(res.locals);
      };
      expect((await (await outlastFirst(await route(steps(first, second), impatient()))).reply).text).toBe('{}');
    });

    it('drains what it pipes late, so that the source closes', async () => {
      const source = Readable.from(['late', 'later']);
      let late;
      const first = (_req, res) => {
        late = res;
      };
      const second = async (_req, res) => {
        source.pipe(late);
        await once(source, 'close');
        res.send('second');
      };
      expect((await (await outlastFirst(await route(steps(first, second), impatient()))).reply).text).toBe('second');
    });

    it.each(envelopes)('loses a hedge with none of its headers (res.json wrapped %s)', async (_, envelope) => {
      const first = gate();
      const handler = steps(
        async (_req, res) =>
          res
            .status(201)
            .set('X-First', '1')
            .json(await first),
        (_req, res) => void res.status(202).set('X-Second', '1'),
      );
      const { reply } = await outlastFirst(await route(handler, hedge({ after: '1s' }), envelope));
      first.open('first');
      const { status, headers, text } = await reply;
      expect([status, text, headers['x-first'], headers['x-second']]).toEqual([
        201,
        '{"data":"first"}',
        '1',
        undefined,
      ]);
      expect(handler.signals.map(({ aborted }) => aborted)).toEqual([false, true]);
    });

    it('lets only one of two hedges that end in the same tick answer', async () => {
      const both = gate();
      const site = await route(
        (_req, res, _next, { attempt }) => both.then(() => res.send(`attempt ${attempt}`)),
        hedge({ after: '1s' }),
      );
      const { reply } = await outlastFirst(site);
      both.open();
      expect([(await reply).text, site.errors]).toEqual(['attempt 1', []]);
    });

    it('keeps its place in a bulkhead until its handler returns', async () => {
      const work = gate();
      const places = bulkhead({ concurrency: 1 });
      await (await outlastFirst(await route(() => work, compose(timeout('1s'), places)))).reply;
      expect(places.running).toBe(1);
      work.open();
      await until(() => places.running === 0);
    });
  });

  describe('what cannot be repeated', () => {
    it('does not retry once bytes have gone out', async () => {
      const handler = steps((_req, res) => {
        res.write('half');
        throw down;
      });
      const site = await route(handler);
      await expect(site.send()).rejects.toMatchObject({ code: 'ECONNRESET' });
      expect([handler.signals.length, site.errors]).toEqual([1, [down]]);
    });

    it.each([
      ['for await', (req) => text(req)],
      ['data events', (req) => once(req.on('data', hang), 'end')],
      ['pipe', (req) => once(req.pipe(new Writable({ write: (_chunk, _encoding, done) => done() })), 'finish')],
      ['a parser', (req, res) => new Promise((resolve) => express.text({ type: () => true })(req, res, resolve))],
    ])('does not retry once the request stream was read by %s', async (_, read) => {
      const handler = steps((req, res) => read(req, res).then(fail));
      const site = await route(handler);
      expect((await site.send('/', { method: 'POST', body: 'upload' })).text).toBe('error: down');
      expect(handler.signals).toHaveLength(1);
    });

    it.each([
      ['for await', (req) => text(req)],
      ['its iterator', (req) => text(req.iterator())],
      ['data events', (req) => once(req.on('data', hang), 'end')],
      ['pipe', (req) => once(req.pipe(new Writable({ write: (_chunk, _encoding, done) => done() })), 'finish')],
      ['pipeline', (req) => pipeline(req, new Writable({ write: (_chunk, _encoding, done) => done() }))],
    ])('does retry when a request without a body was read by %s', async (_, read) => {
      const readThen =
        (step) =>
        (req, ...rest) =>
          read(req).then(() => step(req, ...rest));
      const site = await route(steps(readThen(fail), readThen(fail), readThen(succeed)));
      expect([(await site.send()).text, (await site.send('/', { method: 'POST' })).text]).toEqual([
        'attempt 3',
        'attempt 3',
      ]);
    });

    it('leaves an unread stream to the next attempt, whatever the last one does late', async () => {
      let late;
      const first = (req) => {
        late = req;
      };
      const second = async (req, res) => {
        late.read();
        late.resume();
        await expect(text(late)).rejects.toThrow('an abandoned attempt cannot read the request');
        await setImmediate();
        res.send(await text(req));
      };
      const site = await route(steps(first, second), impatient());
      expect((await (await outlastFirst(site, { method: 'POST', body: 'upload' })).reply).text).toBe('upload');
    });

    it('does not retry an upload that timed out', async () => {
      const handler = steps((req) => void req.resume());
      const { reply } = await outlastFirst(await route(handler, impatient()), { method: 'POST', body: 'upload' });
      expect([(await reply).text, handler.signals.length]).toEqual(['error: Timed out after 1000 ms', 1]);
    });

    it('gives the stream to one hedge alone', async () => {
      const both = gate();
      const echo = async (req, res) => res.send(await both.then(() => text(req)));
      const { reply } = await outlastFirst(await route(echo, hedge({ after: '1s' })), {
        method: 'PUT',
        body: 'upload',
      });
      both.open();
      expect((await reply).text).toBe('upload');
    });
  });

  describe('a client that hangs up', () => {
    it.each([
      ['in an attempt', (_req, _res, _next, { signal }) => once(signal, 'abort').then(fail)],
      ['in a wait', fail],
      ['in a stream', (_req, res, _next, { signal }) => res.write('one') && once(signal, 'abort').then(fail)],
    ])('%s aborts the signal and ends the retries, with no error', async (_, step) => {
      const handler = steps(step);
      const site = await route(handler, { delay: '1s' });
      const reply = site.send();
      await until(() => handler.signals.length);
      globalThis.gc();
      reply.hangUp();
      await until(() => handler.signals[0].aborted);
      await clock.advance('1h');
      expect([handler.signals.length, site.errors, clock.waits]).toEqual([1, [], []]);
    });

    it('in a stream aborts the signal through every layer, after a collection', async () => {
      let attempt;
      const stream = (_req, res, _next, given) => {
        attempt = given;
        res.write('one');
      };
      const reply = (await route(stream, compose(timeout('1m'), impatient()))).send();
      await until(() => reply.soFar().length);
      const aborted = once(attempt.signal, 'abort');
      attempt = undefined;
      await setImmediate();
      globalThis.gc();
      reply.hangUp();
      await aborted;
    });

    it.each([1, 2])('shows on the req of attempt %i as it does on a bare one', async (number) => {
      const heard = [];
      const listen = (req) => {
        for (const event of ['aborted', 'error', 'close']) req.on(event, () => heard.push([event, req.aborted]));
      };
      const handler = number === 1 ? steps(listen) : steps(fail, listen);
      const reply = (await route(handler)).send();
      await until(() => handler.signals.length === number);
      reply.hangUp();
      await until(() => heard.length === 3);
      expect(heard).toEqual(['aborted', 'error', 'close'].map((event) => [event, true]));
    });

    it('before the route is reached starts nothing', async () => {
      const handler = steps(succeed);
      const site = await route(handler, atOnce, (_req, res, next) => res.on('close', next));
      const reply = site.send();
      await until(() => site.arrived);
      reply.hangUp();
      await until(() => site.closed);
      expect([handler.signals, site.errors]).toEqual([[], []]);
    });

    it('is not mistaken for a request that closes early, or a response that is done', async () => {
      const afterClose = (req, _res, next) => (req.closed ? next() : req.on('close', next));
      const handler = steps(fail, succeed);
      const site = await route(handler, atOnce, express.json(), afterClose);
      expect((await site.send('/', { method: 'POST', json: {} })).text).toBe('attempt 2');
      await until(() => site.closed);
      expect(handler.signals[1].aborted).toBe(false);
    });

    it('stops as well when other middleware has answered', async () => {
      const deadline = (_req, res, next) => {
        clock.timer(() => res.status(503).end(), 1000);
        next();
      };
      const handler = steps(hang);
      const site = await route(handler, atOnce, deadline);
      expect((await clock.run(site.send())).status).toBe(503);
      await until(() => handler.signals[0].aborted);
      expect(site.errors).toEqual([]);
    });
  });

  describe('X-Should-Retry', () => {
    const throwing = (error) => () => Promise.reject(error);
    const refusal = Object.assign(failWith(503), { headers: { 'X-Should-Retry': 'false' } });
    const openBreaker = () => {
      const breaker = circuitBreaker();
      breaker.open();
      return compose(retry(atOnce), breaker);
    };

    it.each([
      ['false when out of tries', steps(fail), () => atOnce, 'false'],
      [
        'false when it retried, and then met a lasting error',
        steps(fail, throwing(failWith(404))),
        () => atOnce,
        'false',
      ],
      ['false when it gave up without a retry', steps(fail), () => ({ stopIf: () => true }), 'false'],
      ['false when it hedged', steps(fail), () => hedge({ after: '1s' }), 'false'],
      ['false when the error says so', steps(throwing(refusal)), () => atOnce, 'false'],
      ['absent for an error that it does not retry', steps(throwing(failWith(404))), () => atOnce, undefined],
      ['absent for an open circuit', steps(succeed), openBreaker, undefined],
      ['absent after a success', steps(fail, succeed), () => atOnce, undefined],
    ])('is %s', async (_, handler, how, expected) => {
      const { headers } = await (await route(handler, how())).send();
      expect(headers['x-should-retry']).toBe(expected);
    });

    it("survives Express's own error page", async () => {
      const app = express().set('env', 'test').get('/', retryRoute(fail, atOnce));
      const site = await serve(express, (outer) => outer.use((req, res) => app(req, res)));
      expect(await site.send()).toMatchObject({ status: 500, headers: { 'x-should-retry': 'false' } });
      expect(site.errors).toEqual([]);
    });
  });
});

it.each([
  [() => retryRoute(), 'retryRoute: the handler is undefined; pass a function'],
  [() => retryRoute(succeed, retry), 'retryRoute: the second argument is a function; pass options, or a policy'],
  [() => retryRoute(succeed, { until: () => true }), 'retryRoute: until is a function; throw in the handler'],
  [() => retryRoute(succeed, { tries: 0 }), 'tries is 0; write a whole number from 1'],
])('refuses bad arguments when the route is made (%#)', (make, message) => {
  expect(make).toThrow(message);
});
