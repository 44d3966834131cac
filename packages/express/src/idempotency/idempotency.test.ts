import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { bulkhead, observe, retryFetch } from '@retry/core';
import { installClock } from '@retry/testing';
import compression from 'compression';
import connectTimeout from 'connect-timeout';
import session from 'express-session';
import multer from 'multer';
import onHeaders from 'on-headers';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import {
  envelopes,
  eventsOf,
  failWith,
  gate,
  hasRequestSignal,
  noting,
  serve,
  until,
  versions,
} from '../app.test-support.ts';
import { policyErrors } from '../policy-errors.ts';
import { retryRoute } from '../retry/retry-route.ts';
import { idempotency } from './idempotency.ts';
import { memoryStore } from './memory-store.ts';

const thisFile = fileURLToPath(import.meta.url);
const down = new Error('down');
const scope = (req) => req.get('x-user') ?? 'ann';
const createOrder = (_req, res, _next, run) => res.status(201).location(`/orders/${run}`).send(`order ${run}`);

const STILL_RUNNING = { status: 409, headers: { 'retry-after': '1', 'x-should-retry': 'true' } };
const NEVER_AGAIN = { status: 409, headers: { 'x-should-retry': 'false' } };
const replayOf = (text) => ({ text, headers: { 'idempotent-replayed': 'true' } });

let clock;
beforeEach(() => {
  clock = installClock();
});
afterEach(() => clock.restore());

describe.each(versions)('idempotency on %s', (_, express) => {
  /** A site whose handler is also told which run this is. `post` sends the key `k` unless told otherwise. */
  async function shop(handler = createOrder, { earlier = [], later = [], ...options } = {}) {
    const counted = (req, res, next) => handler(req, res, next, ++site.runs);
    const parsers = [express.json(), express.raw({ limit: '5mb' }), express.urlencoded({ extended: false })];
    const site = await serve(express, (app) =>
      app.use(...earlier, ...parsers, idempotency({ scope, ...options }), ...later, counted),
    );
    const post = ({ key = 'k', to = '/', headers, ...request } = {}) =>
      site.send(to, { method: 'POST', headers: { 'idempotency-key': key, ...headers }, ...request });
    return Object.assign(site, { runs: 0, post });
  }

  /** Sends a first request, and hangs up once its handler has started. */
  async function leave(site) {
    const first = site.post();
    await until(() => site.runs);
    first.hangUp();
    await until(() => site.closed);
  }

  describe('a repeat', () => {
    it('gets the stored status, headers and body, marked as a replay', async () => {
      const site = await shop();
      const [first, second] = [await site.post(), await site.post()];
      expect([first.text, first.headers['idempotent-replayed']]).toEqual(['order 1', undefined]);
      expect(second).toMatchObject({ status: 201, text: 'order 1' });
      expect(second.headers).toEqual({ ...first.headers, date: expect.any(String), 'idempotent-replayed': 'true' });
      expect([site.runs, clock.pending]).toEqual([1, 0]);
    });

    it.each([
      ['json', (res) => res.json({ tea: 'é' })],
      ['end with an encoding', (res) => res.end('00ff80', 'hex')],
      ['end with a callback', (res) => res.end(() => {})],
      ['sendStatus', (res) => res.sendStatus(204)],
      ['redirect', (res) => res.redirect(303, '/orders/1')],
      [
        'writeHead and write',
        (res) => res.writeHead(202, { Location: '/a' }).write(Uint8Array.of(1), () => res.end('b')),
      ],
      [
        'a buffer that is filled again',
        (res, chunk = Buffer.from('a')) => res.write(chunk, () => res.end(chunk.fill('b'))),
      ],
      ['pipeline', (res) => pipeline(Readable.from(['t', 'e', 'a']), res)],
      ['sendFile', (res) => res.sendFile(thisFile)],
    ])('gets a response written by %s', async (_, write) => {
      const site = await shop((_req, res) => write(res));
      const [{ status, bytes, headers }, second] = [await site.post(), await site.post()];
      expect(second).toMatchObject({ status, bytes, headers: { 'idempotent-replayed': 'true' } });
      expect([second.headers.location, second.headers['content-type']]).toEqual([
        headers.location,
        headers['content-type'],
      ]);
    });

    it('gets its own headers from earlier middleware, and the stored ones from later', async () => {
      let requests = 0;
      const earlier = (_req, res, next) => res.set('X-Request-Id', ++requests).cookie('visit', requests) && next();
      const later = (_req, res, next) => next(onHeaders(res, () => res.cookie('order', requests)));
      const site = await shop(createOrder, { earlier: [earlier], later: [later] });
      await site.post();
      const { headers } = await site.post();
      expect(headers).toMatchObject({ 'x-request-id': '2', 'set-cookie': ['visit=2; Path=/', 'order=1; Path=/'] });
    });

    it('gets no cookie that earlier middleware gave the first request', async () => {
      const logIn = (req, res) => res.send(Object.assign(req.session, { user: 'ann' }).user);
      const site = await shop(logIn, {
        earlier: [session({ secret: 'test', resave: false, saveUninitialized: false })],
      });
      const [first, second] = [await site.post(), await site.post()];
      expect([first.headers['set-cookie'].length, second.headers['set-cookie'], second.text]).toEqual([
        1,
        undefined,
        'ann',
      ]);
    });

    it('gets no header that the Connection of the first named', async () => {
      const site = await shop((_req, res) => res.set({ Connection: 'close, X-Hop', 'X-Hop': '1' }).send('order'));
      expect([(await site.post()).headers['x-hop'], (await site.post()).headers['x-hop']]).toEqual(['1', undefined]);
    });

    it.each(['earlier', 'later'])('can be decoded with compression mounted %s', async (where) => {
      const site = await shop(createOrder, { [where]: [compression({ threshold: 0 })] });
      const zipped = { headers: { 'accept-encoding': 'gzip' } };
      await site.post(zipped);
      const { headers, bytes } = await site.post(zipped);
      expect([headers['content-encoding'], gunzipSync(bytes).toString()]).toEqual(['gzip', 'order 1']);
    });

    it.each(envelopes)('is wrapped once by a res.json wrapped %s', async (_, envelope) => {
      const site = await shop((_req, res) => res.json(1), { earlier: [envelope] });
      await site.post();
      expect(await site.post()).toMatchObject(replayOf('{"data":1}'));
    });

    it('has each byte once when earlier middleware turns end into write', async () => {
      const splitEnd = (_req, res, next) => {
        const { end } = res;
        res.end = (body) => res.write(body, () => end.call(res));
        next();
      };
      const site = await shop(createOrder, { earlier: [splitEnd] });
      await site.post();
      expect(await site.post()).toMatchObject(replayOf('order 1'));
    });

    it.each([400, 429, 500, 503])('gets a stored error of status %i, and is told not to retry', async (status) => {
      const site = await shop((_req, _res, next) => next(failWith(status)));
      await site.post();
      const headers = { 'idempotent-replayed': 'true', 'x-should-retry': 'false' };
      expect(await site.post()).toMatchObject({ status, text: `error: status ${status}`, headers });
      expect(site.runs).toBe(1);
    });

    it('gets 409 while the first runs, and only one of many runs', async () => {
      const held = gate();
      const site = await shop((...args) => held.then(() => createOrder(...args)));
      const replies = Array.from({ length: 10 }, () => site.post());
      await until(() => site.closed === 9);
      held.open();
      const [first, ...others] = (await Promise.all(replies)).sort((a, b) => a.status - b.status);
      expect([first.text, site.runs]).toEqual(['order 1', 1]);
      expect(others).toMatchObject(Array(9).fill(STILL_RUNNING));
    });

    it.each([
      [undefined, 86_400_000],
      ['1m', 60_000],
    ])('runs again once a ttl of %s has ended', async (ttl, ms) => {
      const site = await shop(createOrder, { ttl });
      await site.post();
      await clock.advance(ms - 1);
      expect((await site.post()).text).toBe('order 1');
      await clock.advance(1);
      expect((await site.post()).text).toBe('order 2');
    });
  });

  describe('the same request', () => {
    const typed = (type, body) => ({ body, headers: { 'content-type': type } });
    const bytes = (fill) => typed('application/octet-stream', Buffer.alloc(2_000_000, fill));
    const form = (body) => typed('application/x-www-form-urlencoded', body);

    it.each([
      ['JSON in another order', { json: { a: 1, b: { c: 2, d: 3 } } }, { json: { b: { d: 3, c: 2 }, a: 1 } }],
      ['a form in another order', form('a=1&b=2'), form('b=2&a=1')],
      ['the same large bytes', bytes(1), bytes(1)],
      ['a quoted key after a bare one', { key: 'a"b\\c' }, { key: '"a\\"b\\\\c"' }],
      ['a quoted key with a comma', { key: '"a, b"' }, { key: '"a, b"' }],
      ['a key of 255 characters', { key: 'k'.repeat(255) }, { key: `"${'k'.repeat(255)}"` }],
      ['a new token', { headers: { authorization: 'old' } }, { headers: { authorization: 'new' } }],
    ])('may have %s', async (_, first, second) => {
      const site = await shop();
      await site.post(first);
      expect(await site.post(second)).toMatchObject(replayOf('order 1'));
    });

    it.each([
      ['value', { json: { a: 1 } }, { json: { a: 2 } }],
      ['type of value', { json: { a: 1 } }, { json: { a: '1' } }],
      ['order of items', { json: [1, 2] }, { json: [2, 1] }],
      ['value under __proto__', { json: JSON.parse('{"__proto__":1}') }, { json: JSON.parse('{"__proto__":2}') }],
      ['bytes', bytes(1), bytes(2)],
      ['method', {}, { method: 'DELETE' }],
      ['path', {}, { to: '/other' }],
      ['query', {}, { to: '/?a=1' }],
    ])('does not have another %s, which gets 422', async (_, first, second) => {
      const site = await shop();
      await site.post(first);
      expect(await site.post(second)).toMatchObject({
        status: 422,
        headers: { 'content-type': 'application/problem+json' },
      });
      expect(await site.post(first)).toMatchObject(replayOf('order 1'));
    });

    it('is checked while the first runs too', async () => {
      const site = await shop(() => {});
      await leave(site);
      expect((await site.post({ to: '/other' })).status).toBe(422);
    });

    it.each([
      ['no parser has read', typed('text/csv', 'a,b')],
      ['no parser has read, in chunks', { body: 'a,b', headers: { 'transfer-encoding': 'chunked' } }],
      ['nests too deep to compare', typed('application/json', '['.repeat(500) + ']'.repeat(500))],
    ])('cannot have a body that %s, which gets 415', async (_, request) => {
      const site = await shop();
      expect([(await site.post(request)).status, site.runs]).toEqual([415, 0]);
    });
  });

  describe('keys', () => {
    it.each([
      ['empty', ''],
      ['empty in quotes', '""'],
      ['over 255 characters', 'k'.repeat(256)],
      ['sent twice', ['k', 'k']],
      ['sent twice in quotes', ['"k"', '"k"']],
      ['badly quoted', '"k'],
    ])('get 400 when %s', async (_, key) => {
      const site = await shop();
      const { status, text } = await site.post({ key });
      expect([status, JSON.parse(text).title, site.runs]).toEqual([400, 'Bad Request', 0]);
    });

    it.each([
      [undefined, [201, 201], 2],
      [true, [400, 400], 0],
    ])('may be missing unless required (%s)', async (required, statuses, runs) => {
      const site = await shop(createOrder, { required });
      const post = async () => (await site.send('/', { method: 'POST' })).status;
      expect([[await post(), await post()], site.runs]).toEqual([statuses, runs]);
    });

    it.each(['GET', 'HEAD', 'OPTIONS'])('mean nothing to a %s', async (method) => {
      const site = await shop(createOrder, { required: true });
      for (const reply of [site.post({ method }), site.post({ method }), site.send('/', { method })]) await reply;
      expect(site.runs).toBe(3);
    });

    it('belong to their scope, whatever characters they hold', async () => {
      const site = await shop();
      const pairs = [
        ['ann', 'k'],
        ['bob', 'k'],
        ['a:b', 'c'],
        ['a', 'b:c'],
        ['ab', 'c'],
        ['a', 'bc'],
      ];
      for (const [user, key] of [...pairs, ...pairs]) await site.post({ key, headers: { 'x-user': user } });
      expect(site.runs).toBe(pairs.length);
    });

    it.each([[undefined], [7], [Promise.resolve('ann')]])('are an error under a scope of %s', async (result) => {
      const site = await shop(createOrder, { scope: () => result });
      expect((await site.post()).text).toMatch(/^error: idempotency: scope's result is .*; return a string/);
      expect(site.runs).toBe(0);
    });

    it('are an error inside retryRoute, where a second attempt would find its own key taken', async () => {
      const router = express.Router().use(idempotency({ scope }), (_req, _res, next) => next(down));
      const site = await serve(express, (app) => app.use(retryRoute(router, { delay: 0 })));
      const { text } = await site.send('/', { method: 'POST', headers: { 'idempotency-key': 'k' } });
      expect([text, clock.pending]).toEqual([expect.stringContaining('mount it before retryRoute'), 0]);
    });

    it('are claimed once when the middleware is mounted twice', async () => {
      const store = memoryStore(10);
      const site = await shop(createOrder, { store, later: [idempotency({ scope, store })] });
      expect([(await site.post()).text, (await site.post()).text]).toEqual(['order 1', 'order 1']);
    });
  });

  describe('a client that has left', () => {
    it.each([
      ['send', (res) => res.status(201).send('order')],
      ['end', (res) => res.status(201).end('order')],
      ['write with a callback', (res) => res.status(201).write('or', () => res.end('der'))],
      ['pipe', (res) => Readable.from(['or', 'der']).pipe(res.status(201))],
      ['pipeline', (res) => pipeline(Readable.from(['or', 'der']), res.status(201))],
    ])('finds the response that was then written by %s', async (_, write) => {
      const held = gate();
      const site = await shop((_req, res) => held.then(() => write(res)));
      await leave(site);
      expect(await site.post()).toMatchObject(STILL_RUNNING);
      held.open();
      expect(await site.post()).toMatchObject({ status: 201, ...replayOf('order') });
      expect([site.runs, clock.pending]).toEqual([1, 0]);
    });

    it('finds the response if it left while the key was being claimed', async () => {
      const store = memoryStore(10);
      const back = gate();
      const claim = (...args) => back.then(() => store.claim(...args));
      const site = await shop((_req, res) => pipeline(Readable.from(['or', 'der']), res), {
        store: { ...store, claim },
      });
      const first = site.post();
      await clock.untilWaiting();
      first.hangUp();
      await until(() => site.closed);
      back.open();
      expect(await site.post()).toMatchObject(replayOf('order'));
    });

    it.each([
      ['ends', (res) => res.end('order')],
      ['passes maxBytes', (res) => res.write('a long order')],
      ['reaches maxRun', () => clock.advance('5m')],
    ])('is hidden from the handler until the response %s', async (_, proceed) => {
      let response;
      let closes = 0;
      const watch = (_req, res) => {
        response = res.on('close', () => closes++);
      };
      const site = await shop(watch, { maxBytes: 5 });
      await leave(site);
      expect([closes, response.destroyed]).toEqual([0, false]);
      await proceed(response);
      await until(() => closes);
      expect([closes, response.destroyed, site.closed, clock.pending]).toEqual([1, true, 1, 0]);
    });

    it.each([
      ['a file, which Express sends to nobody', (res) => res.sendFile(thisFile)],
      ['an error after half a body', (res, next) => res.write('half', () => next(down))],
    ])('is never given %s, nor a second run', async (_, write) => {
      const held = gate();
      const site = await shop((_req, res, next) => held.then(() => write(res, next)));
      await leave(site);
      held.open();
      await clock.advance('5m');
      expect(await site.post()).toMatchObject(NEVER_AGAIN);
    });

    it.each([
      ['pipe', (source, res) => source.pipe(res)],
      ['pipeline', (source, res) => pipeline(source, res)],
    ])('finds the whole of a %s that it left halfway', async (_, connect) => {
      const source = new PassThrough();
      source.write('or');
      const site = await shop((_req, res) => connect(source, res));
      await leave(site);
      source.end('der');
      expect(await site.post()).toMatchObject(replayOf('order'));
    });

    it('does not leave a handler waiting for drain', async () => {
      const site = await shop(async (_req, res) => {
        res.cork();
        if (!res.write(Buffer.alloc(200_000))) await once(res, 'drain');
        res.end();
      });
      await leave(site);
      expect((await site.post()).bytes.length).toBe(200_000);
    });

    it.each([
      ['pipe', (parts, res) => Readable.from(parts).pipe(res)],
      ['pipeline', (parts, res) => pipeline(Readable.from(parts), res).catch(() => {})],
      [
        'loop that waits for drain',
        async (parts, res) => {
          for (const part of parts) if (!res.write(part)) await once(res, 'drain');
          res.end();
        },
      ],
    ])('finds the whole of a %s that was waiting for compression', async (_, write) => {
      const parts = Array.from({ length: 12 }, () => randomBytes(48 * 1024).toString('base64'));
      const corked = (_req, res, next) => next(res.cork());
      const site = await shop((_req, res) => write(parts, res.type('text')), { earlier: [corked, compression()] });
      const first = site.post({ headers: { 'accept-encoding': 'gzip' } });
      await until(() => site.runs);
      first.hangUp();
      await until(async () => (await site.post()).text === parts.join(''));
    });

    it.each(['close', 'aborted', ...(hasRequestSignal ? ['signal'] : [])])(
      "is hidden from a handler that stops on req's %s, but not from earlier middleware",
      async (event) => {
        const [held, heard] = [gate(), []];
        const on = (req, hear) =>
          event === 'signal' ? req.signal.addEventListener('abort', hear) : req.on(event, hear);
        const listen = (who) => (req, _res, next) => next(void on(req, () => heard.push(who)));
        const handler = (req, res) => held.then(() => heard.includes('later') || req.destroyed || res.send('order'));
        const site = await shop(handler, { earlier: [listen('earlier')], later: [listen('later')] });
        await leave(site);
        expect(heard).toEqual(['earlier']);
        held.open();
        expect(await site.post()).toMatchObject(replayOf('order'));
        expect(heard.slice(0, 2)).toEqual(['earlier', 'later']);
      },
    );

    it('does not leave a write waiting that came as the socket closed', async () => {
      const site = await shop((req, res) => {
        req.socket.destroy();
        res.write('or', () => res.end('der'));
      });
      await site.post().catch(() => {});
      expect(await site.post()).toMatchObject(replayOf('order'));
    });

    it('aborts nothing in retryRoute', async () => {
      const aborted = [];
      const handler = (_req, res, next, { attempt, signal }) =>
        aborted.push(signal.aborted) < 2 ? next(down) : res.send(`attempt ${attempt}`);
      const site = await shop(retryRoute(handler, { delay: '1s' }));
      await leave(site);
      await clock.advance('1s');
      expect(await site.post()).toMatchObject(replayOf('attempt 2'));
      expect(aborted).toEqual([false, false]);
    });

    it('has 300 orders made once each, though a third of the replies are lost', async () => {
      const orders = [];
      let lost = 0;
      const loseReplies = (req, res, next) => {
        if (clock.random() < 1 / 3 && ++lost) res.end = () => req.socket.destroy();
        next();
      };
      const site = await shop((req, res) => res.json({ id: orders.push(req.body.n), ...req.body }), {
        earlier: [loseReplies],
      });
      const client = retryFetch({ tries: 30, delay: 0 });
      const order = async (n) => {
        const headers = { 'content-type': 'application/json', 'idempotency-key': `order-${n}` };
        return (await client(site.url, { method: 'POST', headers, body: JSON.stringify({ n }) })).json();
      };

      const receipts = [];
      for (let n = 0; n < 300; n += 20)
        receipts.push(...(await Promise.all(Array.from({ length: 20 }, (_, i) => order(n + i)))));
      expect(orders).toHaveLength(300);
      expect(receipts).toEqual(Array.from({ length: 300 }, (_, n) => ({ id: orders.indexOf(n) + 1, n })));
      expect(lost / site.arrived).toBeCloseTo(1 / 3, 1);
    });
  });

  describe('a response that was not kept', () => {
    it.each([
      [2 ** 20, { status: 200 }],
      [2 ** 20 + 1, NEVER_AGAIN],
    ])('is one over 1 MiB (%i bytes)', async (size, repeat) => {
      const site = await shop((_req, res) => res.send(Buffer.alloc(size)));
      expect((await site.post()).bytes.length).toBe(size);
      expect(await site.post()).toMatchObject(repeat);
      expect(site.runs).toBe(1);
    });

    it.each([
      ['fails halfway', (res, next) => res.write('half', () => next(down))],
      ['is destroyed', (res) => res.destroy()],
      ['is shorter than it said', (res) => res.set({ 'Content-Length': 100, Connection: 'close' }).end('half')],
    ])('never runs again when it %s', async (_, breakOff) => {
      const site = await shop((_req, res, next) => breakOff(res, next));
      await expect(site.post()).rejects.toMatchObject({ code: 'ECONNRESET' });
      await until(() => site.closed);
      expect(await site.post()).toMatchObject(NEVER_AGAIN);
      expect([site.runs, clock.pending]).toEqual([1, 0]);
    });

    it('never runs again when it had not ended maxRun after its client left', async () => {
      const held = gate();
      const site = await shop((...args) => held.then(() => createOrder(...args)));
      await leave(site);
      await clock.advance(299_999);
      expect(await site.post()).toMatchObject(STILL_RUNNING);
      await clock.advance(1);
      held.open();
      expect(await site.post()).toMatchObject(NEVER_AGAIN);
      expect([site.runs, clock.pending]).toEqual([1, 0]);
    });
  });

  /** A store whose calls of one method wait for `back`. */
  function slowAt(method, store = memoryStore(10)) {
    const slow = { ...store, back: gate(), calls: 0 };
    slow[method] = (...args) => slow.back.then(() => store[method](...args), void slow.calls++);
    return slow;
  }

  describe('a key under which no work was done', () => {
    const refuseOnce = (...args) => (args[3] === 1 ? args[1].status(503).send('busy') : createOrder(...args));
    const releaseIf = (_req, res) => res.statusCode === 503;

    it("is free again after a bulkhead's 503, if releaseIf says so", async () => {
      const [places, busy] = [bulkhead({ concurrency: 1 }), gate()];
      places.run(() => busy);
      const order = retryRoute((_req, res) => res.status(201).send('order'), places);
      const site = await shop(express.Router().use(order, policyErrors()), { releaseIf });
      expect((await site.post()).status).toBe(503);
      busy.open();
      expect([await site.post(), await site.post()]).toMatchObject([{ status: 201 }, replayOf('order')]);
      expect([site.runs, clock.pending]).toEqual([2, 0]);
    });

    it('is asked about once, with the request and the response as it ends', async () => {
      const asked = [];
      const handler = (_req, res) => res.write('or', () => res.end(void Object.assign(res.locals, { done: true })));
      const site = await shop(handler, { releaseIf: (req, res) => !asked.push([req.method, res.locals.done]) });
      expect([await site.post(), await site.post(), asked]).toMatchObject([{}, replayOf('or'), [['POST', true]]]);
    });

    it.each([
      ['has left', {}, leave],
      ['got more than maxBytes', { maxBytes: 1 }, (site) => site.post()],
    ])('is free again though its client %s', async (_, options, begin) => {
      const held = gate();
      if (options.maxBytes) held.open();
      const site = await shop((...args) => held.then(() => refuseOnce(...args)), { releaseIf, ...options });
      await begin(site);
      held.open();
      expect((await site.post()).text).toBe('order 2');
    });

    it('stays taken when the response breaks off, since that is no end', async () => {
      const site = await shop((_req, res) => res.destroy(), { releaseIf: () => true });
      await site.post().catch(() => {});
      expect(await site.post()).toMatchObject(NEVER_AGAIN);
    });

    it.each([
      ['throws', () => JSON.parse('{'), 'JSON'],
      ['returns a promise', async () => false, "releaseIf's result is"],
    ])('stays taken when releaseIf %s, which is an event', async (_, releaseIf, message) => {
      const failures = eventsOf('storeFailed');
      const site = await shop(refuseOnce, { releaseIf });
      expect([await site.post(), await site.post()]).toMatchObject([{ text: 'busy' }, replayOf('busy')]);
      expect(failures.map(({ error }) => error.message)).toEqual([expect.stringContaining(message)]);
    });

    it.each([
      [307, 201],
      [308, 201],
      [303, 422],
    ])('after a %i gives the same request at the new address %i', async (status, expected) => {
      const moved = (req, ...rest) => (req.url === '/' ? rest[0].redirect(status, '/new') : createOrder(req, ...rest));
      const site = await shop(moved, { releaseIf: () => false });
      expect([(await site.post()).status, (await site.post({ to: '/new' })).status]).toEqual([status, expected]);
    });

    it.each([
      ['a 503', refuseOnce],
      [
        'a 308 whose head comes first',
        (...args) => (args[3] === 1 ? args[1].writeHead(308).write('moved') : createOrder(...args)),
      ],
    ])('is free before the client hears of %s, however slow the store', async (_, handler) => {
      const store = slowAt('release');
      const requests = [];
      const site = await shop(handler, { store, releaseIf, earlier: [noting(requests)] });
      const first = site.post();
      await until(() => store.calls);
      await site.post();
      expect([first.soFar().length, requests[0].socket.writableLength > 0]).toEqual([0, true]);
      store.back.open();
      await until(() => first.soFar().length);
      expect((await site.post()).text).toBe('order 2');
      first.hangUp();
    });

    it('is freed later if the store fails at first, and the client does not wait for that', async () => {
      const store = memoryStore(10);
      let tries = 0;
      const release = (claim) => (tries++ < 3 ? Promise.reject(down) : store.release(claim));
      const site = await shop(refuseOnce, { store: { ...store, release }, releaseIf });
      expect((await site.post()).status).toBe(503);
      await clock.advance('5s');
      expect((await site.post()).text).toBe('order 2');
    });

    it('is not taken again by a renewal that lands late', async () => {
      const [store, held] = [slowAt('renew'), gate()];
      const site = await shop((...args) => held.then(() => refuseOnce(...args)), { store, releaseIf });
      const first = site.post();
      await until(() => site.runs);
      await clock.advance('10s');
      held.open();
      await first;
      store.back.open();
      expect([store.calls, (await site.post()).text]).toEqual([1, 'order 2']);
    });

    it('is free again when a timeout answered while it was being claimed', async () => {
      const [store, requests] = [slowAt('claim'), []];
      const site = await shop(createOrder, { store, earlier: [connectTimeout('1h'), noting(requests)] });
      const first = site.post();
      await until(() => store.calls);
      requests[0].emit('timeout');
      expect((await first).status).toBe(503);
      store.back.open();
      expect([(await site.post()).text, site.errors.length]).toEqual(['order 1', 1]);
    });
  });

  describe('wait', () => {
    /** A site whose first run has begun, and goes on at `finish`. */
    async function busy(options, handler = createOrder) {
      const held = gate();
      const site = await shop((...args) => held.then(() => handler(...args)), { wait: '10s', ...options });
      const first = site.post();
      await until(() => site.runs);
      // One timer renews the first run's lease, and each other is a waiter's.
      const waiting = (count) => until(() => clock.pending === 1 + count);
      return { site, first, finish: held.open, waiting };
    }

    it("gives repeats the first run's response as soon as it ends", async () => {
      const { site, finish, waiting } = await busy();
      const repeats = [site.post(), site.post()];
      await waiting(2);
      finish();
      expect(await Promise.all(repeats)).toMatchObject([replayOf('order 1'), replayOf('order 1')]);
      expect([site.runs, clock.pending]).toEqual([1, 0]);
    });

    it('does so in another process, which has only the store to ask', async () => {
      const store = memoryStore(10);
      const { first, finish, waiting } = await busy({ store });
      const other = await shop(createOrder, { store, wait: '10s' });
      const repeat = other.post();
      await waiting(1);
      finish();
      await first;
      await clock.advance(200);
      expect([await repeat, other.runs]).toMatchObject([replayOf('order 1'), 0]);
    });

    it('ends in the 409 when the time is up', async () => {
      const { site, first, finish, waiting } = await busy({ wait: 1050 });
      const repeat = site.post();
      await waiting(1);
      await clock.advance(1049);
      expect(clock.pending).toBe(2);
      await clock.advance(1);
      expect(await repeat).toMatchObject(STILL_RUNNING);
      finish();
      await first;
    });

    it('does not put off a 422', async () => {
      const { site, first, finish } = await busy();
      expect((await site.post({ to: '/other' })).status).toBe(422);
      finish();
      await first;
    });

    it('lets one repeat run when the first frees the key, and gives its response to the rest', async () => {
      const moveOnce = (...args) => (args[3] === 1 ? args[1].sendStatus(307) : createOrder(...args));
      const { site, finish, waiting } = await busy({}, moveOnce);
      const repeats = [site.post(), site.post(), site.post()];
      await waiting(3);
      finish();
      expect([await Promise.all(repeats), site.runs]).toMatchObject([Array(3).fill({ text: 'order 2' }), 2]);
    });

    it('ends, and starts no run, when its client leaves', async () => {
      const { site, first, finish, waiting } = await busy({}, (_req, res) => res.sendStatus(307));
      const repeat = site.post();
      await waiting(1);
      repeat.hangUp();
      await waiting(0);
      finish();
      await first;
      expect([site.runs, site.errors, clock.pending]).toEqual([1, [], 0]);
    });
  });

  describe('fingerprint', () => {
    function upload(content, name = 'a.bin') {
      const head = `--x\r\nContent-Disposition: form-data; name="file"; filename="${name}"\r\n\r\n`;
      const body = Buffer.concat([Buffer.from(head), Buffer.alloc(2_000_000, content), Buffer.from('\r\n--x--\r\n')]);
      return { body, headers: { 'content-type': 'multipart/form-data; boundary=x' } };
    }

    it.each([
      ['bytes', (req) => req.files[0].buffer],
      ["the parser's own list", (req) => req.files],
      ['a promise', async (req) => req.files[0].buffer.toString('latin1', 0, 1)],
    ])('tells uploaded files apart by %s', async (_, fingerprint) => {
      const site = await shop(createOrder, { fingerprint, earlier: [multer().any()] });
      const replies = [await site.post(upload('a')), await site.post(upload('b')), await site.post(upload('a'))];
      expect(replies).toMatchObject([{ status: 201 }, { status: 422 }, replayOf('order 1')]);
    });

    it('joins the method, URL and body, and does not replace them', async () => {
      const site = await shop(createOrder, { fingerprint: () => 'same' });
      await site.post({ json: ['a'] });
      expect((await site.post({ json: ['b'] })).status).toBe(422);
    });

    it.each([
      ['throws', () => Promise.reject(down), 'error: down'],
      ['gives what cannot be compared', (req) => req, "error: idempotency: fingerprint's result is"],
    ])('that %s is an error, and takes no key', async (_, fingerprint, message) => {
      const site = await shop(createOrder, { fingerprint });
      expect([(await site.post()).text, site.runs, clock.pending]).toEqual([expect.stringContaining(message), 0, 0]);
    });
  });

  it('replays an upload that an earlier release stored, whose fingerprint leaves out the file', async () => {
    const store = memoryStore(10);
    const key = 'wMLXJ4FGCWklPgNRj-w05-cYRpma7PzXQbEG2OM51Nw';
    const claim = { key, owner: 'old', fingerprint: 'M5Ck8W4lOkUkZGJoMNM4XjUQrgwExwkRdOVl22YFPCQ' };
    await store.complete(claim, { status: 201, headers: [], body: Buffer.from('old order') }, 60_000);
    const site = await shop(createOrder, { store, earlier: [multer().any()] });
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    const body = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\ntea\r\n--b--\r\n';
    expect(await site.post({ headers, body })).toMatchObject(replayOf('old order'));
    expect((await site.post({ headers, body, to: '/other' })).status).toBe(422);
  });

  describe('what the first release stored', () => {
    // As that release gave them to its store, for Ann's key `k` and this request.
    const request = { to: '/orders?x=1', json: { tea: 2 } };
    const claim = {
      key: 'wMLXJ4FGCWklPgNRj-w05-cYRpma7PzXQbEG2OM51Nw',
      owner: 'old',
      fingerprint: 'MzkxuL8pPRfu2JLyWuSkyYppjXbPQ4bq9mCbPKCvPGo',
    };
    const headers = [
      ['Content-Type', 'text/plain'],
      ['Set-Cookie', ['a=1']],
    ];

    it.each([
      ['left out', undefined],
      ['undefined for the request', () => undefined],
    ])('is replayed when fingerprint is %s', async (_, fingerprint) => {
      const store = memoryStore(10);
      await store.complete(claim, { status: 201, headers, body: new TextEncoder().encode('order') }, 60_000);
      const sent = { 'content-type': 'text/plain', 'set-cookie': ['a=1'], 'content-length': '5' };
      const site = await shop(createOrder, { store, fingerprint });
      expect(await site.post(request)).toMatchObject({ status: 201, text: 'order', headers: sent });
    });
  });

  describe('the store', () => {
    const fail = () => Promise.reject(down);

    it('keeps the key of a live handler, however long it runs', async () => {
      const held = gate();
      const site = await shop((...args) => held.then(() => createOrder(...args)));
      const first = site.post();
      await until(() => site.runs);
      await clock.advance('10m');
      expect(await site.post()).toMatchObject(STILL_RUNNING);
      held.open();
      expect([(await first).text, (await site.post()).text]).toEqual(['order 1', 'order 1']);
    });

    it('frees the key of a dead process after the lease, and takes no late response from it', async () => {
      const failures = eventsOf('storeFailed');
      const store = memoryStore(10);
      const held = gate();
      const silent = await shop((_req, res) => held.then(() => res.send('late')), { store: { ...store, renew: fail } });
      const live = await shop(createOrder, { store });
      const first = silent.post();
      await until(() => silent.runs);

      await clock.advance(29_999);
      expect(await live.post()).toMatchObject(STILL_RUNNING);
      await clock.advance(1);
      expect((await live.post()).text).toBe('order 1');
      held.open();
      await first;
      expect(await live.post()).toMatchObject(replayOf('order 1'));
      expect(failures.at(-1).error.message).toContain('the lease lapsed');
    });

    it("is not counted among the app's calls", async () => {
      const events = [];
      onTestFinished(observe((event) => events.push(event), { calls: true }));
      const site = await shop();
      expect([await site.post(), await site.post(), events]).toMatchObject([{}, replayOf('order 1'), []]);
    });

    it('when down gives 503, and the handler does not run', async () => {
      const failures = eventsOf('storeFailed');
      const site = await shop(createOrder, { store: { claim: fail, renew: fail, complete: fail, release: fail } });
      expect(await site.post()).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
      expect([site.runs, failures[0]]).toEqual([0, { type: 'storeFailed', name: 'idempotency', error: down }]);
    });

    it.each(['claim', 'renew', 'complete', 'release'])('that fails one %s makes one event', async (method) => {
      const failures = eventsOf('storeFailed');
      const store = memoryStore(10);
      let calls = 0;
      const failOnce = (...args) => (calls++ ? store[method](...args) : fail());
      const outlastRenewal = (_req, res) => clock.advance('10s').then(() => res.end());
      const releaseIf = () => method === 'release';
      await (await shop(outlastRenewal, { store: { ...store, [method]: failOnce }, releaseIf })).post();
      await clock.advance('1m');
      expect(failures).toEqual([{ type: 'storeFailed', name: 'idempotency', error: down }]);
    });

    it('when hung gives 503 after 5 s, and a claim that lands late is released', async () => {
      const store = memoryStore(10);
      const back = gate();
      const site = await shop(createOrder, {
        store: { ...store, claim: (...args) => back.then(() => store.claim(...args)) },
      });
      const first = site.post();
      await clock.untilWaiting();
      await clock.advance('5s');
      expect([(await first).status, site.runs]).toEqual([503, 0]);
      back.open();
      expect((await site.post()).text).toBe('order 1');
    });

    it('releases a claim that landed, though its answer was lost', async () => {
      const store = memoryStore(10);
      let claims = 0;
      const claim = (...args) => store.claim(...args).then((found) => (claims++ ? found : fail()));
      const site = await shop(createOrder, { store: { ...store, claim } });
      expect([(await site.post()).status, (await site.post()).status]).toEqual([503, 201]);
    });

    it.each([
      ['is asked again until it takes the response', 3, replayOf('order 1')],
      ['is given up on after a lease', Infinity, { text: 'order 2' }],
    ])('%s', async (_, failures, repeat) => {
      const store = memoryStore(10);
      let tries = 0;
      const complete = (...args) => (tries++ < failures ? fail() : store.complete(...args));
      const site = await shop(createOrder, { store: { ...store, complete } });
      expect((await site.post()).text).toBe('order 1');
      await clock.advance('1m');
      expect(clock.pending).toBe(0);
      expect(await site.post()).toMatchObject(repeat);
    });

    it('when full refuses new keys with 503, and still replays the old', async () => {
      const site = await shop(createOrder, { max: 2 });
      const statuses = [];
      for (const key of ['a', 'b', 'c', 'a']) statuses.push((await site.post({ key })).status);
      expect([statuses, site.runs]).toEqual([[201, 201, 503, 201], 2]);
    });
  });
});

it.each([
  [{ scope, wait: '5' }, 'idempotency: wait is "5", which has no unit'],
  [{ scope, releaseIf: 503 }, 'idempotency: releaseIf is 503; pass a function'],
  [{ scope, fingerprint: 'file' }, 'idempotency: fingerprint is "file"; pass a function'],
  [undefined, 'idempotency: scope is undefined; pass a function'],
  [{ scope, ttl: 0 }, 'idempotency: ttl is 0; write a duration above 0 that ends'],
  [{ scope, lease: Infinity }, 'idempotency: lease is Infinity'],
  [{ scope, required: 'yes' }, 'idempotency: required is "yes"; write true or false'],
  [{ scope, store: new Map() }, 'idempotency: store is an object; pass an IdempotencyStore'],
  [{ scope, store: memoryStore(1), max: 5 }, 'idempotency: max is 5; leave it out'],
])('refuses bad options at once (%#)', (options, message) => {
  expect(() => idempotency(options)).toThrow(message);
});
