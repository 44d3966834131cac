import { once } from 'node:events';
import fs, { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { CircuitOpenError, compose, HttpError, observe, retry, TimeoutError, timeout } from '@retry/core';
import { installClock } from '@retry/testing';
import compression from 'compression';
import connectTimeout from 'connect-timeout';
import cors from 'cors';
import session from 'express-session';
import fc from 'fast-check';
import helmet from 'helmet';
import onHeaders from 'on-headers';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { envelopes, eventsOf, failWith, gate, noting, serve, until, versions } from '../app.test-support.ts';
import { policyErrors } from '../policy-errors.ts';
import { retryRoute } from '../retry/retry-route.ts';
import { cacheRoute } from './cache-route.ts';

const thisFile = fileURLToPath(import.meta.url);
const down = new Error('down');

let clock;
beforeEach(() => {
  clock = installClock();
});
afterEach(() => clock.restore());

const sendRun = (_req, res, _next, run) => res.send(`run ${run}`);
const as = (user, header = 'x-user') => ({ headers: { [header]: user } });
const textsOf = async (replies) => (await Promise.all(replies)).map(({ text }) => text);
const statusOf = ({ headers }) => headers['cache-status'];

describe.each(versions)('cacheRoute on %s', (_, express) => {
  /** A site whose handler is also told which run this is. */
  async function cached(handler = sendRun, options = {}, ...earlier) {
    const route = cacheRoute((req, res, next) => handler(req, res, next, ++site.runs), { ttl: '10s', ...options });
    const later = (_req, res) => res.end(`later ${res.locals.note}`);
    const site = await serve(express, (app) => app.set('trust proxy', true).use(...earlier, route, later));
    const read = async (...args) => (await site.send(...args)).text;
    return Object.assign(site, { runs: 0, route, read });
  }

  /** Sends requests one by one while the first run is held, and so has them all in flight at once. */
  async function crowd(handler, requests, options, ...earlier) {
    const held = gate();
    const site = await cached((...args) => held.then(() => handler(...args)), options, ...earlier);
    const replies = [];
    for (const request of requests) {
      replies.push(site.send('/', request));
      await until(() => site.arrived === replies.length);
    }
    return { site, replies, letGo: held.open };
  }

  describe('remembering', () => {
    it('answers from memory until the ttl ends, and says so', async () => {
      const site = await cached((_req, res, _next, run) => res.set('X-Run', run).json({ run }));
      const miss = await site.send();
      await clock.advance('3.5s');
      const hit = await site.send();
      expect([statusOf(miss), miss.headers.age]).toEqual(['cacheRoute; fwd=miss', undefined]);
      expect([statusOf(hit), hit.headers.age, hit.text]).toEqual(['cacheRoute; hit; ttl=6', '3', '{"run":1}']);
      expect(hit.headers).toMatchObject({ 'x-run': '1', 'content-type': 'application/json; charset=utf-8' });
      await clock.advance('6.5s');
      expect(await site.read()).toBe('{"run":2}');
    });

    it.each([
      ['end', (res) => res.end('746561', 'hex'), 'tea'],
      ['no body', (res) => res.end(), ''],
      ['writeHead and write', (res) => res.writeHead(200, { 'X-A': '1' }).write('t', () => res.end('ea')), 'tea'],
      [
        'a buffer that is filled again',
        (res, chunk = Buffer.from('a')) => res.write(chunk, () => res.end(chunk.fill('b'))),
        'ab',
      ],
      ['pipeline', (res) => pipeline(Readable.from(['t', 'e', 'a']), res), 'tea'],
      ['sendFile', (res) => res.sendFile(thisFile), readFileSync(thisFile, 'utf8')],
    ])('stores a response written by %s', async (_, write, expected) => {
      const site = await cached((_req, res) => write(res));
      expect([await site.read(), await site.read(), site.runs, site.errors]).toEqual([expected, expected, 1, []]);
    });

    it('keeps hosts, paths and queries apart', async () => {
      const site = await cached();
      const requests = [
        ['/a'],
        ['/b'],
        ['/a?x=1'],
        ['/a', as('b.test', 'host')],
        ['/a', as('c.test', 'x-forwarded-host')],
        ['/a', as('c.test:81', 'x-forwarded-host')],
      ];
      for (const round of [1, 2]) {
        for (const [index, request] of requests.entries())
          expect(await site.read(...request), `${round}`).toBe(`run ${index + 1}`);
      }
    });

    it('runs the handler once for concurrent misses', async () => {
      const { site, replies, letGo } = await crowd(sendRun, Array(20).fill({}));
      letGo();
      expect(await textsOf(replies)).toEqual(Array(20).fill('run 1'));
      expect([statusOf(await replies[1]), site.runs]).toEqual(['cacheRoute; fwd=miss; collapsed', 1]);
    });

    it('only shares runs with a ttl of 0', async () => {
      const { site, replies, letGo } = await crowd(sendRun, [{}, {}], { ttl: 0 });
      letGo();
      expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 1', 'run 2']);
    });

    it('shares a run for a minute, so that one which hangs does not block its URL', async () => {
      const held = gate();
      const site = await cached((...args) => (args[3] === 1 ? held.then(() => sendRun(...args)) : sendRun(...args)));
      const replies = [site.send()];
      await until(() => site.runs);
      await clock.advance(59_999);
      replies.push(site.send());
      await until(() => site.arrived === 2);
      await clock.advance(1);
      expect(await site.read()).toBe('run 2');
      held.open();
      expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 1', 'run 2']);
    });

    it('keeps at most max responses', async () => {
      const site = await cached(sendRun, { max: 3, key: (req) => req.get('x-user') });
      for (let user = 0; user < 10; user++) await site.send('/', as(user));
      const again = [];
      for (let user = 9; user >= 0; user--) again.push(statusOf(await site.send('/', as(user))));
      expect([1, 2, 3]).toContain(again.filter((status) => status.includes('hit')).length);
    });

    it('forgets one URL for every host, key and variant, and clears all', async () => {
      const varying = (...args) => sendRun(args[0], args[1].vary('Accept-Language'), ...args.slice(2));
      const site = await cached(varying, { key: (req) => req.get('x-user') ?? '' });
      const kinds = [{}, as('ann'), as('b.test', 'host'), as('fr', 'accept-language'), { path: 'http://c.test/a?x=1' }];
      const runsFor = async (path, requests) => {
        const before = site.runs;
        for (const request of requests) await site.send(path, request);
        return site.runs - before;
      };
      const runs = async () => [await runsFor('/a?x=1', kinds), await runsFor('/a', [{}])];

      expect([await runs(), await runs()]).toEqual([
        [5, 1],
        [0, 0],
      ]);
      site.route.forget('/a?x=1');
      expect(await runs()).toEqual([5, 0]);
      site.route.clear();
      expect(await runs()).toEqual([5, 1]);
    });

    it.each(['forget', 'clear'])('stores nothing from a run that %s overtook', async (control) => {
      const { site, replies, letGo } = await crowd(sendRun, [{}]);
      site.route[control]('/');
      letGo();
      expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 2']);
    });

    it.each([
      [{ method: 'OPTIONS' }, 'method'],
      [as('bytes=0-1', 'range'), 'bypass'],
      [as('"x"', 'if-match'), 'bypass'],
      [{ body: '{}', ...as(2, 'content-length') }, 'bypass'],
    ])('leaves %j to the handler', async (request, reason) => {
      const site = await cached();
      await site.send();
      const reply = await site.send('/', request);
      expect([reply.text, statusOf(reply), await site.read()]).toEqual(['run 2', `cacheRoute; fwd=${reason}`, 'run 1']);
    });

    it.each([
      ['on a miss', {}],
      ['around the cache', as('a=1', 'cookie')],
    ])('hands a rejection to error middleware %s', async (_, request) => {
      const site = await cached(() => Promise.reject(down));
      expect([await site.read('/', request), site.errors]).toEqual(['error: down', [down]]);
    });

    it.each([
      ['before', () => {}, 'later noted'],
      ['after', (res) => res.write('first, '), 'first, later noted'],
    ])('passes on with next() %s its first byte, and stores nothing', async (_, begin, expected) => {
      const site = await cached((_req, res, next) => {
        res.set('X-Kept', 'yes').locals.note = 'noted';
        begin(res);
        next();
      });
      expect(await site.send()).toMatchObject({ text: expected, headers: { 'x-kept': 'yes' } });
      expect([await site.read(), site.runs]).toEqual([expected, 2]);
    });

    it('passes on a URL that the handler rewrote', async () => {
      const rewrite = cacheRoute((req, _res, next) => next(void Object.assign(req, { url: '/new' })), { ttl: 1 });
      const site = await serve(express, (app) => app.use(rewrite).get('/new', (_req, res) => res.send('new')));
      expect((await site.send('/old')).text).toBe('new');
    });

    it('reports an error that follows a whole response', async () => {
      const site = await cached((_req, res) => {
        res.send('whole');
        throw down;
      });
      await site.send().catch(() => {});
      expect([site.errors, await site.read()]).toEqual([[down], 'whole']);
    });
  });

  describe('tags', () => {
    const tags = (req) => req.path.split('/').filter(Boolean);
    const readAll = async (site, ...paths) => {
      const texts = [];
      for (const path of paths) texts.push(await site.read(path));
      return texts;
    };

    it('let forgetTag drop each response that has one of them, and no other', async () => {
      const site = await cached(sendRun, { tags });
      await readAll(site, '/a', '/a/b', '/c', '/d', '/');
      site.route.forgetTag('b', 'c', 'unknown');
      expect(await readAll(site, '/a', '/a/b', '/c', '/d', '/')).toEqual(['run 1', 'run 6', 'run 7', 'run 4', 'run 5']);
    });

    it('are asked of the request and response that the handler saw, once it has ended', async () => {
      const handler = (_req, res) => res.set('X-Shelf', 'top').json(Object.assign(res.locals, { at: clock.now() }));
      const asked = [];
      const tags = (req, res) => asked.push([req.params.id, res.get('X-Shelf'), 'at' in res.locals]) && [];
      const site = await serve(express, (app) => app.get('/:id', cacheRoute(handler, { ttl: '1m', tags })));
      await readAll({ read: site.send }, '/tea', '/tea');
      expect(asked).toEqual([['tea', 'top', true]]);
    });

    it.each(['staleWhileRevalidate', 'staleIfError'])('leave nothing for %s to serve', async (option) => {
      const failLater = (...args) => (args[3] === 1 ? sendRun(...args) : args[2](down));
      const site = await cached(failLater, { tags, [option]: '1m' });
      await site.send('/a');
      await clock.advance('10s');
      site.route.forgetTag('a');
      expect(await site.read('/a')).toBe('error: down');
    });

    describe.each([
      ['', (res) => res],
      [' that shows a new Vary', (res) => res.vary('Accept')],
    ])('of a run in flight%s', (_, mark) => {
      const handler = (req, res, next, run) => sendRun(req, mark(res), next, run);

      it('keep its response from every later request, even one that joins it', async () => {
        const { site, replies, letGo } = await crowd(handler, [{}], { tags: () => ['a'] });
        site.route.forgetTag('a');
        replies.push(site.send());
        await until(() => site.arrived === 2);
        letGo();
        expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 2', 'run 2']);
      });

      it('keep its response out also when they come after very many others', async () => {
        const { site, replies, letGo } = await crowd(handler, [{}], { tags: () => ['a'] });
        site.route.forgetTag(...Array.from({ length: 11_000 }, (_, index) => `other ${index}`), 'a');
        letGo();
        expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 2']);
      });

      it('let it be stored when another tag is forgotten', async () => {
        const { site, replies, letGo } = await crowd(handler, [{}], { tags: () => ['a'] });
        site.route.forgetTag('b');
        letGo();
        expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1', 'run 1']);
      });
    });

    it.each([
      [() => JSON.parse('{'), 'JSON'],
      [() => 'a', `cacheRoute: tags' result is "a"; return a list of strings`],
      [() => [7], 'return a list of strings'],
    ])('that fail are an error, and nothing is stored (%#)', async (tags, message) => {
      const site = await cached(sendRun, { tags });
      const failure = { status: 500, text: expect.stringContaining(message) };
      expect([await site.send(), await site.send(), site.runs]).toMatchObject([failure, failure, 2]);
    });
  });

  it('reports one hit or miss for each request that looks in the cache', async () => {
    const events = [];
    onTestFinished(
      observe(({ type, name, stale }) => events.push([type, name, stale].join(' ').trim()), { calls: true }),
    );
    const varying = (req, res, next, run) => sendRun(req, res.vary('X-User'), next, run);
    const { site, replies, letGo } = await crowd(varying, [as('ann'), as('bob')], { staleWhileRevalidate: '1m' });
    letGo();
    await Promise.all(replies);
    for (const request of [as('ann'), as('a=1', 'cookie'), { method: 'OPTIONS' }]) await site.send('/', request);
    await clock.advance('10s');
    await site.send('/', as('ann'));
    expect(events).toEqual(['miss cacheRoute', 'miss cacheRoute', 'hit cacheRoute false', 'hit cacheRoute true']);
  });

  describe("one user's response", () => {
    const greet = (req, res) =>
      res.send(req.get('x-user') ?? req.get('authorization') ?? req.get('cookie') ?? 'nobody');
    const users = ['ann', 'bob', 'cy'];

    it.each(['authorization', 'cookie'])('goes around the cache with %s', async (header) => {
      const { site, replies, letGo } = await crowd(greet, [{}, ...users.map((user) => as(user, header))]);
      letGo();
      expect(await textsOf(replies)).toEqual(['nobody', ...users]);
      const again = await site.send('/', as('ann', header));
      expect([again.text, statusOf(again), await site.read()]).toEqual(['ann', 'cacheRoute; fwd=bypass', 'nobody']);
    });

    it.each([
      ...['X-API-Key', 'Api-Key', 'apikey', 'X_Api_Key', 'X-Goog-Api-Key', 'Ocp-Apim-Subscription-Key'],
      ...['X-Auth-Token', 'X-Access-Token', 'PRIVATE-TOKEN', 'X-Amz-Security-Token', 'Proxy-Authorization'],
      ...['X-Session-Id', 'X-Client-Secret', 'Signature', 'Cf-Access-Jwt-Assertion', 'X-Amzn-Oidc-Identity'],
      ...['X-Forwarded-User', 'X-User-Id', 'X-Forwarded-Client-Cert', 'X-MS-Client-Principal'],
    ])('goes around the cache with %s, unless there is a key', async (header) => {
      const [open, keyed] = [await cached(), await cached(sendRun, { key: (req) => req.get(header) })];
      const twice = async (site) => [await site.read('/', as('ann', header)), await site.read('/', as('ann', header))];
      expect([...(await twice(open)), await open.read()]).toEqual(['run 1', 'run 2', 'run 3']);
      expect(await twice(keyed)).toEqual(['run 1', 'run 1']);
    });

    it.each([
      'User-Agent',
      'Sec-Fetch-User',
      'Keep-Alive',
      'X-Request-Id',
      'X-Author',
      'Idempotency-Key',
      'traceparent',
    ])('is shared in spite of %s', async (header) => {
      const site = await cached();
      expect([await site.read('/', as('1', header)), await site.read('/', as('2', header))]).toEqual([
        'run 1',
        'run 1',
      ]);
    });

    describe('with a CSP nonce', () => {
      let made = 0;
      const newNonce = (_req, res, next) => next(void Object.assign(res.locals, { nonce: `a/b+Zm9vYmFy${++made}x==` }));
      const scriptSrc = [(_req, res) => `'nonce-${res.locals.nonce}'`];
      const policy = (reportOnly) => helmet.contentSecurityPolicy({ directives: { scriptSrc }, reportOnly });
      const atHead = (req, res, next) => next(onHeaders(res, () => policy()(req, res, () => {})));
      const script = ({ locals }) => `<script nonce="${locals.nonce}"></script>`;
      const page = (_req, res) => res.send(script(res));
      const escaped = (text) => text.replace(/[/+=]/g, (sign) => `&#${sign.charCodeAt(0)};`);

      it.each([
        ['in its body', page, policy()],
        ['of a policy that only reports', page, policy(true)],
        ['of a policy that is set with the head', page, atHead],
        ['of its own policy', (req, res) => policy()(req, res, () => page(req, res)), (_req, _res, next) => next()],
        ['that a template escaped', (_req, res) => res.send(escaped(script(res))), policy()],
        ['in a header', (_req, res) => res.set('Link', `</a.js>; nonce="${res.locals.nonce}"`).end(), policy()],
        ['in a zipped body', (_req, res) => res.set('Content-Encoding', 'gzip').send(gzipSync(script(res))), policy()],
      ])('%s is neither shared nor stored', async (_, handler, earlier) => {
        const { site, replies, letGo } = await crowd(handler, [{}, {}], {}, newNonce, earlier);
        letGo();
        const all = [...(await Promise.all(replies)), await site.send()];
        expect([all.map(statusOf), site.runs]).toEqual([Array(3).fill('cacheRoute; fwd=miss'), 3]);
      });

      it('is not stored by a refresh', async () => {
        const handler = (...args) => (args[3] === 1 ? sendRun(...args) : page(...args));
        const site = await cached(handler, { staleWhileRevalidate: '1m' }, newNonce, policy());
        await site.send();
        await clock.advance('10s');
        await site.send();
        const { text, headers } = await site.send();
        expect(headers['content-security-policy']).toContain(/nonce="(.+?)"/.exec(text)[1]);
      });

      it("that it does not use is shared, under each request's own policy", async () => {
        const site = await cached(sendRun, {}, newNonce, policy());
        const [first, second] = [await site.send(), await site.send()];
        expect(second.text).toBe('run 1');
        expect(second.headers['content-security-policy']).not.toBe(first.headers['content-security-policy']);
      });
    });

    it('is cached for that user under key, which adds to the URL', async () => {
      const site = await cached(sendRun, { key: (req) => req.get('cookie') });
      const read = (path, user) => site.read(path, as(user, 'cookie'));
      const texts = [
        await read('/', 'ann'),
        await read('/', 'bob'),
        await read('/other', 'ann'),
        await read('/', 'ann'),
      ];
      expect(texts).toEqual(['run 1', 'run 2', 'run 3', 'run 1']);
    });

    it.each([[undefined], [null], [7], [{}], [Promise.resolve('ann')]])(
      'is not cached when key gives %s',
      async (result) => {
        const site = await cached(sendRun, { key: () => result });
        expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 2']);
      },
    );

    const marks = [
      ['Set-Cookie', 'id=1'],
      ['Cache-Control', 'max-age=60, Private'],
      ['Cache-Control', 'no-store'],
      ['Cache-Control', 'no-cache="X-User"'],
      ['Vary', '*'],
    ];
    const markers = {
      'the handler': (mark) => [(req, res) => greet(req, res.set(...mark))],
      'earlier middleware': (mark) => [greet, (_req, res, next) => res.set(...mark) && next()],
      'a hook on the head': (mark) => [greet, (_req, res, next) => next(onHeaders(res, () => res.set(...mark)))],
    };
    describe.each(Object.entries(markers))('marked by %s', (_, marker) => {
      it.each(marks)('with %s: %s is neither shared nor stored', async (...mark) => {
        const [handler, ...earlier] = marker(mark);
        const { site, replies, letGo } = await crowd(
          handler,
          users.map((user) => as(user)),
          {},
          ...earlier,
        );
        letGo();
        expect([...(await textsOf(replies)), await site.read('/', as('di'))]).toEqual([...users, 'di']);
      });
    });

    it.each([
      ['stays', () => {}],
      ['has left', (site, reply) => until(() => reply.hangUp() ?? site.closed)],
    ])('is not shared when a session starts for a client that %s', async (_, leave) => {
      const logIn = (req, res) => {
        req.session.user = req.get('x-user');
        greet(req, res);
      };
      const sessions = session({ secret: 'test', resave: false, saveUninitialized: false });
      const { site, replies, letGo } = await crowd(logIn, [as('ann'), as('bob')], {}, sessions);
      await leave(site, replies[0]);
      letGo();
      expect([(await replies[1]).text, await site.read('/', as('cy'))]).toEqual(['bob', 'cy']);
    });

    it('is not stored when a refresh starts a session, too late for its cookie to show', async () => {
      const held = gate();
      async function logIn(req, res, _next, run) {
        if (run > 1) req.session.user = await held.then(() => req.get('x-user'));
        res.send(req.session.user ?? 'nobody');
      }
      const sessions = session({ secret: 'test', resave: false, saveUninitialized: false });
      const site = await cached(logIn, { staleWhileRevalidate: '1m' }, sessions);
      await site.send();
      await clock.advance('10s');
      expect(await site.read('/', as('ann'))).toBe('nobody');
      held.open();
      expect(await site.read('/', as('bob'))).toBe('bob');
    });

    it('is stored beside a session that the handler leaves alone, or that is no data', async () => {
      const connection = (req, _res, next) => next(void Object.assign(req, { session: { req } }));
      for (const earlier of [session({ secret: 'test', resave: false, saveUninitialized: false }), connection]) {
        const site = await cached(sendRun, {}, earlier);
        expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 1']);
      }
    });

    it.each([201, 204, 302, 404, 500])('with status %i is neither shared nor stored', async (status) => {
      const handler = (req, res) => res.status(status).set('X-For', req.get('x-user')).end();
      const { site, replies, letGo } = await crowd(handler, [as('ann'), as('bob')]);
      letGo();
      const all = [...(await Promise.all(replies)), await site.send('/', as('cy'))];
      expect(all.map((reply) => [reply.status, reply.headers['x-for']])).toEqual(users.map((user) => [status, user]));
    });

    it('is not shared when it is an error that tells of no outage', async () => {
      const { replies, letGo } = await crowd(
        (req) => Promise.reject(new Error(req.get('x-user'))),
        [as('ann'), as('bob')],
      );
      letGo();
      expect(await textsOf(replies)).toEqual(['error: ann', 'error: bob']);
    });

    it.each(Object.entries(markers))('obeys a Vary from %s, with one run for each variant', async (_, marker) => {
      const [handler, ...earlier] = marker(['Vary', 'X-User']);
      const order = [...users, ...users];
      const { site, replies, letGo } = await crowd(
        handler,
        order.map((user) => as(user)),
        {},
        ...earlier,
      );
      letGo();
      expect(await textsOf(replies)).toEqual(order);
      expect([await site.read('/', as('ann')), await site.read('/', as('cy')), site.runs]).toEqual(['ann', 'cy', 3]);
      expect(await site.read()).toBe('nobody');
    });

    it.each([
      ['Vary', 'X-User'],
      ['Cache-Control', 'private'],
    ])('is not taken from the public one when middleware sets %s for known users alone', async (...mark) => {
      const recognise = (req, res, next) => next(req.get('x-user') && void res.set(...mark));
      const site = await cached(greet, {}, recognise);
      expect([await site.read(), await site.read('/', as('ann')), await site.read()]).toEqual([
        'nobody',
        'ann',
        'nobody',
      ]);
    });

    it('never reaches another, in any mix of concurrent users, lifetimes and failures', async () => {
      const ways = {
        key: { header: 'authorization', options: { key: (req) => req.get('authorization') } },
        credentials: { header: 'cookie' },
        vary: { header: 'x-user', mark: (res) => res.vary('X-User') },
        private: { header: 'x-user', mark: (res) => res.set('Cache-Control', 'private') },
      };
      const visit = fc.record({ user: fc.constantFrom(...users), turns: fc.nat(4), fails: fc.nat(4) });
      const waves = fc.array(fc.array(visit, { minLength: 8, maxLength: 12 }), { minLength: 3, maxLength: 3 });

      for (const { header, options, mark } of Object.values(ways)) {
        async function handler(req, res) {
          const { user, turns, fails } = JSON.parse(req.get('x-visit'));
          for (let turn = 0; turn < turns; turn++) await setImmediate();
          if (!fails) throw new Error(user);
          mark?.(res);
          res.send(req.get(header));
        }
        const site = await cached(handler, { ttl: '1s', staleWhileRevalidate: '1s', staleIfError: '1m', ...options });
        const check = async (visit) => {
          const text = await site.read('/', { headers: { [header]: visit.user, 'x-visit': JSON.stringify(visit) } });
          expect([visit.user, `error: ${visit.user}`]).toContain(text);
        };
        const property = fc.asyncProperty(waves, fc.constantFrom(500, 1500, 2500), async (waves, pause) => {
          site.route.clear();
          for (const wave of waves) await Promise.all(wave.map(check)).then(() => clock.advance(pause));
        });
        await fc.assert(property, { numRuns: 5, endOnFailure: true });
      }
    });
  });

  describe('waiters in an outage', () => {
    const upstreamDown = () => new HttpError(new Response(null, { status: 503, headers: { 'retry-after': '7' } }));

    it.each([new TimeoutError(1), new CircuitOpenError()])('get the %s of the one run', async (error) => {
      const { site, replies, letGo } = await crowd(() => Promise.reject(error), [{}, {}, {}]);
      letGo();
      await Promise.all(replies);
      expect([site.runs, site.errors]).toEqual([1, [error, error, error]]);
      expect(statusOf(await replies[1])).toBe('cacheRoute; fwd=miss; collapsed');
    });

    it('fail with the one run, but are not told what its error says of its user', async () => {
      const error = Object.assign(new Error("ann's account"), { code: 'ECONNRESET' });
      const { site, replies, letGo } = await crowd(() => Promise.reject(error), [as('ann'), as('bob')]);
      letGo();
      const text = 'error: cacheRoute: the run that this request waited for failed';
      expect(await Promise.all(replies)).toMatchObject([{ text: "error: ann's account" }, { status: 503, text }]);
      expect([site.runs, site.errors.filter(({ cause }) => cause === error).length]).toEqual([1, 1]);
    });

    it('fail with the one run when the tier behind has given up', async () => {
      const error = Object.assign(failWith(502), { headers: { 'x-should-retry': 'false' } });
      const { site, replies, letGo } = await crowd(() => Promise.reject(error), [{}, {}]);
      letGo();
      expect([await Promise.all(replies), site.runs]).toMatchObject([[{ status: 502 }, { status: 503 }], 1]);
    });

    it('get the same answer from policyErrors, and the same word on retrying', async () => {
      const held = gate();
      const handler = vi.fn(() => held.then(() => Promise.reject(upstreamDown())));
      const route = cacheRoute(retryRoute(handler, { maxRetryAfter: 1 }), { ttl: 1 });
      const site = await serve(express, (app) => app.use(route, policyErrors()));
      const replies = [site.send(), site.send()];
      await until(() => site.arrived === 2);
      held.open();
      const answer = { status: 502, headers: { 'retry-after': '7', 'x-should-retry': 'false' } };
      expect(await Promise.all(replies)).toMatchObject([answer, answer]);
      expect(handler).toHaveBeenCalledOnce();
    });
  });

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

  describe('stale responses', () => {
    /** A site with a response that has just gone stale, and whose later runs do something else. */
    async function stale(later, options) {
      const site = await cached((...args) => (args[3] === 1 ? sendRun(...args) : later(...args)), options);
      await site.send();
      await clock.advance('10s');
      return site;
    }
    const answer = (status) => (_req, res) => res.status(status).set('X-Failed', 'yes').send('failed');
    const throwing = (error) => () => Promise.reject(error);

    it('are served at once while one refresh runs behind', async () => {
      const held = gate();
      const site = await stale((...args) => held.then(() => sendRun(...args)), { staleWhileRevalidate: '1m' });
      await clock.advance('2s');
      expect([statusOf(await site.send()), await site.read()]).toEqual(['cacheRoute; hit; ttl=-2', 'run 1']);
      await until(() => site.closed === 3);
      held.open();
      await until(async () => (await site.read()) === 'run 2');
      expect(site.runs).toBe(2);
    });

    it('are refreshed anew when a refresh has hung for a minute', async () => {
      const site = await stale((...args) => args[3] > 2 && sendRun(...args), { staleWhileRevalidate: '1h' });
      await site.send();
      await clock.advance('1m');
      expect([await site.read(), await site.read()]).toEqual(['run 1', 'run 3']);
    });

    it('are not served past staleWhileRevalidate', async () => {
      const site = await stale(sendRun, { staleWhileRevalidate: '1m' });
      await clock.advance('1m');
      expect(await site.read()).toBe('run 2');
    });

    it('stay when a refresh fails, which is an event and no error', async () => {
      const failures = eventsOf('refreshFailed');
      const site = await stale(throwing(down), { staleWhileRevalidate: '1m' });
      await site.send();
      expect([failures.map(({ error }) => error), await site.read(), site.errors]).toEqual([[down], 'run 1', []]);
    });

    it.each([
      ['a 404', answer(404), 'failed'],
      ['a private response', (...args) => args[1].set('Cache-Control', 'private') && sendRun(...args), 'run 3'],
    ])('end when a refresh finds %s', async (_, later, expected) => {
      const site = await stale(later, { staleWhileRevalidate: '1m' });
      expect([await site.read(), await site.read()]).toEqual(['run 1', expected]);
    });

    it.each([
      ['a rejection', throwing(down)],
      ['next(error)', (_req, res, next) => res.set('X-Failed', 'yes') && next(failWith(503))],
      ['an error with status 429', throwing(failWith(429))],
      ['a 500', answer(500)],
      ['a 408', answer(408)],
      ['a 429', answer(429)],
      ['a body that breaks off', (_req, res) => res.write('half', () => res.destroy())],
    ])('cover %s, for as long as staleIfError says', async (_, later) => {
      const site = await stale(later, { staleIfError: '1m' });
      const { status, text, headers } = await site.send();
      expect([status, text, headers.age, headers['x-failed'], site.errors]).toEqual([
        200,
        'run 1',
        '10',
        undefined,
        [],
      ]);
      expect(headers['cache-status']).toBe('cacheRoute; fwd=stale; ttl=0; detail=stale-if-error');
      await clock.advance('1m');
      expect((await site.send()).status).toBeGreaterThan(400);
    });

    it.each([
      ['a 404', answer(404), 404],
      ['a 401', answer(401), 401],
      ['a redirect', answer(301), 301],
      ['an error with status 403', throwing(failWith(403)), 403],
    ])('never cover %s, nor come back after it', async (_, later, status) => {
      const site = await stale((...args) => (args[3] === 2 ? later : throwing(down))(...args), { staleIfError: '1m' });
      expect([(await site.send()).status, (await site.send()).status]).toEqual([status, 500]);
    });

    it.each([
      ['a plain error', down],
      ['an error whose cause is an outage', new Error('gone', { cause: failWith(503) })],
    ])('never cover a 403 that is followed by %s, in a miss or a refresh', async (_, error) => {
      for (const options of [{ staleIfError: '1m' }, { staleWhileRevalidate: '1m' }]) {
        const site = await stale((_req, res, next) => res.status(403) && next(error), options);
        const first = await site.read();
        const refusal = `error: ${error.message}`;
        expect([first, await site.read()]).toEqual([options.staleIfError ? refusal : 'run 1', refusal]);
      }
    });

    it('cover a failure for every waiter', async () => {
      const held = gate();
      const site = await stale(() => held.then(throwing(down)), { staleIfError: '1m' });
      const replies = [site.send(), site.send(), site.send()];
      await until(() => site.arrived === 4);
      held.open();
      expect([await textsOf(replies), site.runs]).toEqual([['run 1', 'run 1', 'run 1'], 2]);
    });
  });

  describe('a client that hangs up', () => {
    it.each([
      ['a plain handler', sendRun],
      ['a pipeline', (_req, res) => pipeline(Readable.from(['run', ' 1']), res)],
      [
        'retryRoute',
        retryRoute((_req, res, next, { attempt }) => (attempt < 3 ? next(down) : res.send('run 1')), { delay: 0 }),
      ],
    ])('leaves its run of %s to the waiters', async (_, handler) => {
      const { site, replies, letGo } = await crowd(handler, [{}, {}]);
      replies[0].hangUp();
      await until(() => site.closed);
      letGo();
      expect([(await replies[1]).text, await site.read(), site.runs]).toEqual(['run 1', 'run 1', 1]);
    });

    describe.each([
      ["req's close", (req, stop) => req.on('close', stop)],
      ["req's aborted", (req, stop) => req.on('aborted', stop)],
      ["the socket's close", (req, stop) => req.socket.on('close', stop)],
      ["res's close", (req, stop) => req.res.on('close', stop)],
    ])('and a handler that stops on %s', (_, stopOn) => {
      async function cautious(options) {
        const work = gate();
        const stops = [];
        const site = await cached(async (req, res, _next, run) => {
          stopOn(req, () => stops.push(run));
          if (run > 1) await work;
          const isGone = stops.includes(run) || req.destroyed || req.aborted || req.socket.destroyed;
          if (!isGone) res.send(`run ${run} for ${req.ip}`);
        }, options);
        await site.send();
        await clock.advance('10s');
        return { site, finish: work.open, hasStopped: () => stops.includes(2) };
      }

      it('still serves the waiters', async () => {
        const { site, finish } = await cautious();
        const first = site.send();
        await until(() => site.runs === 2);
        const second = site.read();
        await until(() => site.arrived === 3);
        first.hangUp();
        await until(() => site.closed === 2);
        finish();
        expect(await second).toBe('run 2 for 127.0.0.1');
      });

      it('still ends a refresh', async () => {
        const { site, finish } = await cautious({ staleWhileRevalidate: '1m' });
        await site.send();
        await until(() => site.closed === 2);
        finish();
        await until(async () => (await site.read()) === 'run 2 for 127.0.0.1');
      });

      it('stops it once all have left', async () => {
        const { site, hasStopped } = await cautious();
        const only = site.send();
        await until(() => site.runs === 2);
        only.hangUp();
        await until(hasStopped);
      });
    });

    it('has the file closed that was being sent to it', async () => {
      const endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) });
      const opening = vi.spyOn(fs, 'createReadStream').mockReturnValue(endless);
      onTestFinished(() => opening.mockRestore());
      const site = await cached((_req, res) => res.sendFile(thisFile), { maxBytes: 3 });
      await site.send('/', { method: 'HEAD' });
      await until(() => endless.destroyed);
    });

    it.each([
      ['pipeline', (res) => pipeline(Readable.from(['late']), res).catch(() => {})],
      ['write', (res) => new Promise((resolve) => res.write('late', resolve))],
      ['end', (res) => new Promise((resolve) => res.end('late', resolve))],
    ])('does not leave a later %s waiting', async (_, write) => {
      let done = false;
      const site = await cached(async (_req, res) => {
        await once(res, 'close');
        await write(res);
        done = true;
      });
      const reply = site.send();
      await until(() => site.runs);
      reply.hangUp();
      await until(() => done);
    });

    it('does not leave a write waiting that it was too slow for', async () => {
      let done = false;
      const site = await cached(async (_req, res) => {
        while (!res.destroyed) await new Promise((resolve) => res.write(Buffer.alloc(4_000_000), resolve));
        done = true;
      });
      const reply = site.send();
      await until(() => reply.soFar().length);
      reply.hangUp();
      await until(() => done);
    });

    it('ends a run that nobody else waits for, so that a hung one blocks no later request', async () => {
      const signals = [];
      const hangOnce = (_req, res, _next, { signal }) => signals.push(signal) > 1 && res.send('second');
      const site = await cached(retryRoute(hangOnce));
      const reply = site.send();
      await until(() => signals.length);
      reply.hangUp();
      await until(() => signals[0].aborted);
      expect([await site.read(), site.errors]).toEqual(['second', []]);
    });
  });

  describe('HEAD and conditional requests', () => {
    it('answers a HEAD, and stores the body of a GET', async () => {
      const site = await cached();
      const head = () => site.send('/', { method: 'HEAD' });
      for (const reply of [await head(), await head()]) {
        expect(reply).toMatchObject({ status: 200, text: '', headers: { 'content-length': '5' } });
      }
      expect(await site.read()).toBe('run 1');
    });

    it.each([
      ['if-none-match', 'ETag', '"v1"', '"v0"'],
      ['if-modified-since', 'Last-Modified', 'Tue, 02 Jan 2024 00:00:00 GMT', 'Mon, 01 Jan 2024 00:00:00 GMT'],
    ])('answers %s on a miss and on a hit, and stores the body', async (condition, validator, current, old) => {
      const site = await cached((...args) => args[1].set(validator, current) && sendRun(...args));
      for (const reply of [
        await site.send('/', as(current, condition)),
        await site.send('/', as(current, condition)),
      ]) {
        expect(reply).toMatchObject({ status: 304, text: '', headers: { [validator.toLowerCase()]: current } });
      }
      expect([await site.read('/', as(old, condition)), await site.read()]).toEqual(['run 1', 'run 1']);
    });

    it('answers both for a response that is not stored', async () => {
      const site = await cached((_req, res) => res.set({ 'Cache-Control': 'private', ETag: '"v1"' }).send('mine'));
      expect(await site.send('/', as('"v1"', 'if-none-match'))).toMatchObject({
        status: 304,
        statusMessage: 'Not Modified',
      });
      expect(await site.send('/', { method: 'HEAD' })).toMatchObject({ text: '', headers: { 'content-length': '4' } });
    });
  });

  describe('bodies that are not stored', () => {
    it.each([
      [2 ** 20, 1],
      [2 ** 20 + 1, 2],
    ])('runs a handler of %i bytes %i times for two requests', async (size, runs) => {
      const site = await cached((_req, res) => res.send(Buffer.alloc(size)));
      expect([(await site.read()).length, (await site.read()).length, site.runs]).toEqual([size, size, runs]);
    });

    it.each([
      ['a body over maxBytes', 'text/plain', { maxBytes: 3 }],
      ['an event stream', 'text/event-stream', {}],
    ])('streams %s to each client from its own run', async (_, type, options) => {
      const rest = gate();
      async function stream(_req, res, _next, run) {
        res.type(type).write(`run ${run}`);
        res.end(await rest);
      }
      const { site, replies, letGo } = await crowd(stream, [{}, {}], options);
      letGo();
      await until(() => replies.every((reply) => reply.soFar().length));
      rest.open('.');
      expect([...(await textsOf(replies)), await site.read()]).toEqual(['run 1.', 'run 2.', 'run 3.']);
    });

    it('streams a body that begins long after its head', async () => {
      const begin = gate();
      const handler = async (_req, res) => res.writeHead(202).write(await begin);
      const site = await cached(handler);
      const reply = site.send();
      await until(() => site.runs);
      begin.open('one');
      await until(() => String(reply.soFar()) === 'one');
      reply.hangUp();
    });

    it('flushes events through compression, and tells the handler when the client leaves', async () => {
      const left = gate();
      const events = (_req, res) => {
        res.type('text/event-stream').on('close', left.open).write('data: 1\n\n');
        res.flush();
      };
      const reply = (await cached(events, {}, compression())).send('/', as('gzip', 'accept-encoding'));
      await until(() => gunzipSync(reply.soFar(), { finishFlush: constants.Z_SYNC_FLUSH }).includes('data: 1'));
      reply.hangUp();
      await left;
    });

    it.each([
      ['its head', (res) => res.flushHeaders(), (res) => res.headersSent],
      [
        'a line',
        (res) => res.flush(res.write('1\n')),
        (_res, reply) => gunzipSync(reply.soFar(), { finishFlush: constants.Z_SYNC_FLUSH }).length,
      ],
    ])('sends %s at once when the handler of a private stream flushes it', async (_, flush, hasArrived) => {
      const requests = [];
      const handler = (_req, res) => flush(res.type('text').set('Cache-Control', 'no-store'));
      const reply = (await cached(handler, {}, noting(requests), compression())).send(
        '/',
        as('gzip', 'accept-encoding'),
      );
      await until(() => requests.length && hasArrived(requests[0].res, reply));
      reply.hangUp();
    });

    it("answers from the callback of the handler's res.setTimeout", async () => {
      const site = await cached((_req, res) => res.setTimeout(1, () => res.status(504).send('too slow')));
      expect(await site.send()).toMatchObject({ status: 504, text: 'too slow' });
    });

    it('lets a handler tune its socket, as those of event streams do', async () => {
      const site = await cached((_req, res) => {
        res.socket.setNoDelay(true).setKeepAlive(true).setTimeout(0);
        res.type('text/event-stream').end('data: 1');
      });
      expect(await site.read()).toBe('data: 1');
    });

    it('makes a fast handler wait for its client', async () => {
      let waits = 0;
      const site = await cached(async (_req, res) => {
        for (let chunk = 0; chunk < 40; chunk++)
          if (!res.write(Buffer.alloc(100_000)) && ++waits) await once(res, 'drain');
        res.end();
      });
      expect([(await site.send()).bytes.length, waits]).toEqual([4_000_000, 40]);
    });

    it.each([
      ['fails', (res, next) => res.write('half', () => next(down))],
      ['is destroyed', (res) => res.write('half', () => res.destroy())],
      ['loses its socket', (res) => res.write('half', () => res.socket.destroy())],
      ['is shorter than it said', (res) => res.set('Content-Length', 100).end('half')],
    ])('turns a held body that %s into an error', async (_, breakOff) => {
      const site = await cached((...args) => (args[3] === 1 ? breakOff(args[1], args[2]) : sendRun(...args)));
      expect([(await site.send()).status, await site.read()]).toEqual([500, 'run 2']);
    });

    it.each([
      ['fails', (_res, next) => next(down), [down]],
      ['is destroyed', (res) => res.destroy(), []],
    ])('cuts the connection when a streamed body %s', async (_, breakOff, errors) => {
      const seen = gate();
      const site = await cached((_req, res, next) => res.write('half', () => seen.then(() => breakOff(res, next))), {
        maxBytes: 3,
      });
      const reply = site.send();
      await until(() => reply.soFar().length);
      seen.open();
      await expect(reply).rejects.toMatchObject({ code: 'ECONNRESET' });
      expect(site.errors).toEqual(errors);
    });
  });
});

it.each([
  [() => cacheRoute({ ttl: '1s' }), 'cacheRoute: the handler is an object; pass a function'],
  [() => cacheRoute(sendRun), 'cacheRoute: ttl is undefined'],
  [() => cacheRoute(sendRun, { ttl: '10' }), 'cacheRoute: ttl is "10", which has no unit'],
  [() => cacheRoute(sendRun, { ttl: 1, max: 0 }), 'cacheRoute: max is 0'],
  [() => cacheRoute(sendRun, { ttl: 1, key: 'user' }), 'cacheRoute: key is "user"; pass a function'],
  [() => cacheRoute(sendRun, { ttl: 1, tags: ['a'] }), 'cacheRoute: tags is ["a"]; pass a function'],
  [() => cacheRoute(sendRun, { ttl: 1 }).forgetTag(['a']), 'forgetTag'],
  [() => cacheRoute(sendRun, { ttl: 1, maxAge: 1 }), 'cacheRoute: maxAge is 1; there is no such option'],
  [() => cacheRoute(sendRun, { ttl: 1 }).forget('prices'), 'forget: the path is "prices"; write a path and query'],
])('refuses bad arguments at once (%#)', (make, message) => {
  expect(make).toThrow(message);
});
