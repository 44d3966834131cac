import { setImmediate } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { compose, retry, timeout } from '@retry/core';
import compression from 'compression';
import connectTimeout from 'connect-timeout';
import cors from 'cors';
import { describe, expect, it } from 'vitest';
import { envelopes, noting, serve, until, versions } from '../app.test-support.ts';
import { retryRoute } from '../retry/retry-route.ts';
import { cacheRoute } from './cache-route.ts';
import { as, clock, down, sendRun, sitesOn, textsOf } from './sites.test-support.ts';

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

  describe('beside other middleware', () => {
    it('stores only the headers that the handler set', async () => {
      const tag = (req, res, next) => res.set('X-Request-Id', req.get('x-user')) && next();
      const site = await cached(sendRun, {}, tag);
      await site.send('/', as('1'));
      expect(await site.send('/', as('2'))).toMatchObject({ text: 'run 1', headers: { 'x-request-id': '2' } });
    });

    it('keeps CORS right for each origin', async () => {
      const site = await cached((_req, res) => res.vary('Accept').send('tea'), {}, cors({ origin: true }));
      for (const origin of ['https://a.test', 'https://b.test', 'https://a.test']) {
        const { headers } = await site.send('/', { headers: { origin } });
        expect(headers).toMatchObject({ 'access-control-allow-origin': origin, vary: 'Origin, Accept' });
      }
      expect(site.runs).toBe(2);
    });

    it('lets compression encode one stored body for each client', async () => {
      const site = await cached(sendRun, {}, compression({ threshold: 0 }));
      const zipped = async () => gunzipSync((await site.send('/', as('gzip', 'accept-encoding'))).bytes).toString();
      expect([await zipped(), await site.read(), await zipped()]).toEqual(['run 1', 'run 1', 'run 1']);
    });

    it.each(envelopes)('applies a res.json wrapped %s once, also in a refresh', async (_, envelope) => {
      const handler = (_req, res, _next, run) => setImmediate().then(() => res.json(run));
      const site = await cached(handler, { staleWhileRevalidate: '1m' }, envelope);
      expect([await site.read(), await site.read()]).toEqual(['{"data":1}', '{"data":1}']);
      await clock.advance('10s');
      await until(async () => (await site.read()) === '{"data":2}');
      expect([site.runs, site.errors]).toEqual([2, []]);
    });

    it('stores behind middleware that ends the response later', async () => {
      const endLater = (_req, res, next) => {
        const end = res.end.bind(res);
        res.end = (body) => void setImmediate().then(() => end(body));
        next();
      };
      const site = await cached(sendRun, {}, endLater);
      expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 1']);
    });

    it('serves waiters when middleware answers the first client past the cache', async () => {
      const sendLater = (_req, res, next) => {
        const send = res.send.bind(res);
        res.send = (body) => void setImmediate().then(() => send(body));
        next();
      };
      const { replies, letGo } = await crowd(sendRun, [{}, {}], {}, sendLater);
      letGo();
      expect(await textsOf(replies)).toEqual(['run 1', 'run 2']);
    });

    it("keeps the handler's status and headers when a layout renders on the real response", async () => {
      const layout = (_req, res, next) => {
        res.render = (view) => void setImmediate().then(() => res.send(`<main>${view}</main>`));
        next();
      };
      const site = await cached(
        (_req, res) => res.status(404).set('Cache-Control', 'private').render('lost'),
        {},
        layout,
      );
      const headers = { 'cache-control': 'private' };
      expect(await site.send()).toMatchObject({ status: 404, text: '<main>lost</main>', headers });
    });

    it('lets the handler use what middleware adds under any name', async () => {
      const translate = (_req, res, next) =>
        next(void Object.assign(res, { __: Object.assign((text) => `le ${text}`, { locale: 'fr' }) }));
      const site = await cached((_req, res) => res.json([res.__('tea'), res.__.locale]), {}, translate);
      expect(await site.read()).toBe('["le tea","fr"]');
    });

    it("takes back the handler's headers from middleware that only looked, and keeps what that set", async () => {
      const addLogIn = (req, res, next) => next(void Object.assign(req, { note: () => res.append('Link', '</mine>') }));
      const handler = (req, res, _next, run) => {
        req.note(res.append('Link', '</page>').set('X-Run', run));
        res.status(run === 1 ? 200 : 503).send(`run ${run}`);
      };
      const site = await cached(handler, { staleIfError: '1m' }, addLogIn);
      const expected = { status: 200, text: 'run 1', headers: { link: '</mine>, </page>', 'x-run': '1' } };
      expect(await site.send()).toMatchObject(expected);
      await clock.advance('10s');
      expect(await site.send()).toMatchObject(expected);
    });

    it("stops connect-timeout's timer at the handler's head, though the body is held", async () => {
      let stops = 0;
      const count = (req, _res, next) => {
        const { clearTimeout } = req;
        req.clearTimeout = () => clearTimeout(stops++);
        next();
      };
      const site = await cached(
        (_req, res) => res.write('stops: ', () => res.end(`${stops}`)),
        {},
        connectTimeout('1h'),
        count,
      );
      expect(await site.read()).toBe('stops: 1');
    });

    it('serves waiters when a timeout answers the first client, and the handler gives up', async () => {
      const requests = [];
      const handler = (...args) => args[0].timedout || sendRun(...args);
      const { replies, letGo } = await crowd(handler, [{}, {}], {}, connectTimeout('1h'), noting(requests));
      Object.assign(requests[0], { timedout: true }).emit('timeout');
      expect((await replies[0]).status).toBe(503);
      letGo();
      expect((await replies[1]).text).toBe('run 2');
    });

    it('tells middleware inside the handler how a request ended that it passed on', async () => {
      const log = [];
      const logger = (_req, res, next) => {
        for (const event of ['finish', 'close']) res.on(event, () => log.push([event, res.statusCode]));
        next();
      };
      const site = await serve(express, (app) =>
        app.use(cacheRoute(logger, { ttl: 1 }), (_req, res) => res.sendStatus(410)),
      );
      await site.send();
      await until(() => log.length === 2);
      expect(log).toEqual([
        ['finish', 410],
        ['close', 410],
      ]);
    });

    it('keeps route parameters, and caches the outcome of all retries', async () => {
      let attempts = 0;
      const getPrice = (req, res, _next, { attempt }) => {
        attempts++;
        if (attempt === 2) res.json(req.params.id);
      };
      const route = cacheRoute(retryRoute(getPrice, compose(retry({ delay: 0 }), timeout('1s'))), { ttl: '1m' });
      const site = await serve(express, (app) => app.get('/prices/:id', route));
      const replies = [await clock.run(site.send('/prices/tea')), await site.send('/prices/tea')];
      expect([await textsOf(replies), attempts]).toEqual([['"tea"', '"tea"'], 2]);
    });

    it("passes on retryRoute's X-Should-Retry", async () => {
      const site = await cached(retryRoute(() => Promise.reject(down), { delay: 0 }));
      expect(await site.send()).toMatchObject({ status: 500, headers: { 'x-should-retry': 'false' } });
    });

    it('works inside retryRoute', async () => {
      let runs = 0;
      const inner = cacheRoute((_req, res, next) => (++runs < 2 ? next(down) : res.send(`run ${runs}`)), { ttl: '1m' });
      const site = await serve(express, (app) => app.get('/', retryRoute(inner, { delay: 0 })));
      expect(await textsOf([await site.send(), await site.send()])).toEqual(['run 2', 'run 2']);
    });
  });
});
