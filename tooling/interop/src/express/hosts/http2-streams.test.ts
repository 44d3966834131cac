import { Http2ServerResponse } from 'node:http2';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { TimeoutError } from '@retry/core';
import { cacheRoute, idempotency, policyErrors, retryRoute, shedLoad } from '@retry/express';
import express from 'express';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { gate, until } from '../../../../../packages/express/src/app.test-support.ts';
import { memoryStore } from '../../../../../packages/express/src/idempotency/memory-store.ts';
import { overHttp2 } from './hosts.test-support.ts';

const once = (options) => idempotency({ scope: () => 'ann', ...options });

async function serve(...handlers) {
  const site = { arrived: 0, closed: 0 };
  const count = (_req, res, next) => {
    site.arrived++;
    res.on('close', () => site.closed++);
    next();
  };
  const send = await overHttp2.serve(
    overHttp2
      .createApp()
      .set('env', 'test')
      .use(count, ...handlers),
  );
  return Object.assign(site, {
    get: (headers) => send({ method: 'GET', headers }),
    post: (body, headers) => send({ method: 'POST', headers: { 'idempotency-key': 'k', ...headers }, body }),
  });
}

const seen = ({ status, bytes }) => [status, String(bytes)];

describe('when the first HTTP/2 client resets its stream', () => {
  const stoppingOn = (listen) => async (req, res, work) => {
    let stopped = false;
    listen(req, res, () => (stopped = true));
    await work;
    if (!stopped && !req.aborted) res.send('done');
  };
  async function* parts(work) {
    yield 'do';
    yield await work.then(() => 'ne');
  }

  describe.each([
    ['idempotency', 'post', (handler) => [once({ wait: '1m' }), handler]],
    ['idempotency and retryRoute', 'post', (handler) => [once({ wait: '1m' }), retryRoute(handler)]],
    ['cacheRoute', 'get', (handler) => [cacheRoute(handler, { ttl: '1m' })]],
  ])('behind %s', (_, method, wrap) => {
    it.each([
      ["stops on req's close", stoppingOn((req, _res, stop) => req.on('close', stop))],
      ["stops on req's aborted", stoppingOn((req, _res, stop) => req.on('aborted', stop))],
      ["stops on res's close", stoppingOn((_req, res, stop) => res.on('close', stop))],
      ['is in the middle of a pipeline', (_req, res, work) => pipeline(Readable.from(parts(work)), res)],
    ])('a handler that %s goes on for the next', async (_, handler) => {
      const work = gate();
      const counted = vi.fn((req, res) => handler(req, res, work));
      const site = await serve(...wrap(counted));
      const first = site[method]();
      await until(() => counted.mock.calls.length);
      const second = site[method]();
      await until(() => site.arrived === 2);
      first.hangUp();
      await until(() => site.closed);
      work.open();
      expect([seen(await second), counted.mock.calls.length]).toEqual([[200, 'done'], 1]);
    });
  });

  it("retryRoute aborts the attempt's signal", async () => {
    const signals = [];
    const site = await serve(retryRoute((_req, _res, _next, { signal }) => signals.push(signal)));
    const reply = site.get();
    await until(() => signals.length);
    reply.hangUp();
    await until(() => signals[0].aborted);
    expect(signals).toHaveLength(1);
  });

  it('idempotency stores the response of a request that reaches it only afterwards', async () => {
    const slowLogIn = (_req, res, next) => (site.arrived === 1 ? res.on('close', () => setImmediate(next)) : next());
    const handler = vi.fn((_req, res) => pipeline(Readable.from(['do', 'ne']), res));
    const site = await serve(slowLogIn, once({ wait: '1m' }), handler);
    const first = site.post();
    await until(() => site.arrived);
    first.hangUp();
    await until(() => handler.mock.calls.length);
    expect([seen(await site.post()), handler.mock.calls.length]).toEqual([[200, 'done'], 1]);
  });
});

describe('an HTTP/2 body without a Content-Length', () => {
  const echo = async (req, res) => res.send(`got ${await text(req)}`);
  const parser = async (req, _res, next) => next(void Object.assign(req, { body: await text(req) }));

  it('is refused by idempotency if no parser has read it', async () => {
    expect((await (await serve(once(), echo)).post('tea')).status).toBe(415);
  });

  it('is none if it is empty', async () => {
    expect(seen(await (await serve(once(), echo)).post(''))).toEqual([200, 'got ']);
  });

  it('starts no run if its client leaves before sending it', async () => {
    const site = await serve(once(), echo);
    const first = site.post(null);
    await until(() => site.arrived);
    first.hangUp();
    await until(() => site.closed);
    const { status, headers } = await site.post();
    expect([status, headers['idempotent-replayed']]).toEqual([200, undefined]);
  });

  it('is compared once a parser has read it', async () => {
    const site = await serve(parser, once(), (_req, res) => res.end());
    const statuses = [];
    for (const body of ['tea', 'tea', 'coffee']) statuses.push((await site.post(body)).status);
    expect(statuses).toEqual([200, 200, 422]);
  });

  it('is read by one attempt of retryRoute alone', async () => {
    const handler = vi.fn(async (req) => Promise.reject(new Error(await text(req))));
    const site = await serve(retryRoute(handler, { delay: 0 }));
    expect([(await site.post('tea')).status, handler.mock.calls.length]).toEqual([500, 1]);
  });
});

it('keeps the responses of two authorities apart, also without a Host', async () => {
  const withoutHost = (req, _res, next) => next(void delete req.headers.host);
  const site = await serve(
    withoutHost,
    cacheRoute((req, res) => res.send(req.headers[':authority']), { ttl: '1m' }),
  );
  for (const name of ['a.test', 'b.test']) expect(seen(await site.get({ ':authority': name }))).toEqual([200, name]);
});

it('holds a response until its key is free, but no other on the connection', async () => {
  const store = memoryStore(1);
  const freed = gate();
  const release = vi.fn((claim) => freed.then(() => store.release(claim)));
  const site = await serve(once({ store: { ...store, release }, releaseIf: () => true }), (req, res) =>
    res.send(req.method),
  );
  let isAnswered = false;
  const held = site.post().finally(() => (isAnswered = true));
  await until(() => release.mock.calls.length);
  expect([seen(await site.get()), isAnswered]).toEqual([[200, 'GET'], false]);
  freed.open();
  expect(seen(await held)).toEqual([200, 'POST']);
});

it('touches no reason phrase, of which Node would warn', async () => {
  const spies = ['get', 'set'].map((way) => vi.spyOn(Http2ServerResponse.prototype, 'statusMessage', way));
  onTestFinished(() => vi.restoreAllMocks());
  const handler = (req, res, next) => (req.get('x-fail') ? next(new TimeoutError(1)) : res.send('tea'));
  const route = cacheRoute(retryRoute(handler, { delay: 0 }), { ttl: '1m' });
  const site = await serve(express.Router().use(once(), route, policyErrors()));
  const replies = [await site.get({ 'x-fail': 'yes' }), await site.get(), await site.get({ 'if-none-match': '*' })];
  replies.push(await site.post(), await site.post());
  expect(replies.map(({ status }) => status)).toEqual([504, 200, 304, 200, 200]);
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
});

it('shedLoad frees the permit of a stream that is reset, and never serves one that is reset in its queue', async () => {
  const shed = shedLoad({ concurrency: 1, queue: 2 });
  const started = [];
  const site = await serve(shed, (req, res) => started.push(req.headers.who) > 1 && res.send('done'));
  const [running, leaving, staying, refused] = ['a', 'b', 'c', 'd'].map((who) => site.get({ who }));
  expect((await refused).status).toBe(503);
  leaving.hangUp();
  await until(() => shed.queued === 1);
  running.hangUp();
  expect([seen(await staying), started]).toEqual([
    [200, 'done'],
    ['a', 'c'],
  ]);
  await until(() => !shed.running);
});
