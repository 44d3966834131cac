import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { observe } from '@retry/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { gate, serve, until, versions } from '../app.test-support.ts';
import { cacheRoute } from './cache-route.ts';
import { as, clock, down, sendRun, sitesOn, statusOf, textsOf } from './sites.test-support.ts';

const thisFile = fileURLToPath(import.meta.url);

describe.each(versions)('cacheRoute on %s', (_, express) => {
  const { cached, crowd } = sitesOn(express);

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
