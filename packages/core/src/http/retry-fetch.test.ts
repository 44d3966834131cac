import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { installClock } from '@retry/testing';
import { flakyServer } from '@retry/testing/http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { collectGarbage, recordEvents } from '../../test-support/index.ts';
import {
  chaos,
  compose,
  fallback,
  hedge,
  RejectedResultError,
  retry,
  retryFetch,
  TimeoutError,
  timeout,
} from '../index.ts';

const quick = retryFetch({ delay: 0 });

/** Answers with these statuses in turn, and never ends a body. */
async function endlessServer(statuses) {
  const closed = [];
  const server = createServer((_req, res) => {
    res.writeHead(statuses[closed.length]).write('more');
    closed.push(once(res, 'close'));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, closed };
}

/** The URL of a server of ours that has stopped. */
async function deadUrl() {
  await using server = await flakyServer([200]);
  return server.url;
}

describe('failures', () => {
  it('retries resets and transient statuses', async () => {
    await using server = await flakyServer(['reset', 503, { body: 'ok' }]);
    expect(await (await quick(server.url)).text()).toBe('ok');
    expect(server.requests).toHaveLength(3);
  });

  it.each([404, 501, { status: 503, headers: { 'x-should-retry': 'false' } }])('returns %j at once', async (step) => {
    await using server = await flakyServer([step]);
    expect([(await quick(server.url)).status, server.requests.length]).toEqual([step.status ?? step, 1]);
  });

  it('resolves with the last response, unread, when out of tries', async () => {
    await using server = await flakyServer([500, 502, { status: 503, body: 'last' }]);
    const response = await quick(server.url);
    expect([response.status, await response.text()]).toEqual([503, 'last']);
  });

  it('rejects as fetch does for a network error or a bad URL', async () => {
    const events = recordEvents();
    await expect(quick('no url')).rejects.toThrow(TypeError);
    await expect(quick(await deadUrl())).rejects.toThrow('fetch failed');
    expect(events.map(({ type }) => type)).toEqual(['giveUp', 'retry', 'retry', 'giveUp']);
  });

  it('leaves a cut body to its reader', async () => {
    await using server = await flakyServer(['truncate']);
    await expect((await quick(server.url)).text()).rejects.toThrow('terminated');
    expect(server.requests).toHaveLength(1);
  });

  it.each([
    ['7', 7000],
    ['Sun, 03 Mar 2030 08:00:07 GMT', 7000],
    ['Sunday, 03-Mar-30 08:00:07 GMT', 7000],
    ['Sun Mar  3 08:00:07 2030', 7000],
    ['soon', 1],
  ])('waits for Retry-After: %s', async (value, wait) => {
    using clock = installClock({ now: Date.UTC(2030, 2, 3, 8) });
    await using server = await flakyServer([{ status: 429, headers: { 'retry-after': value } }, 200]);
    expect((await clock.run(retryFetch({ delay: 1 })(server.url))).status).toBe(200);
    expect(clock.waits).toEqual([wait]);
  });
});

describe('a POST', () => {
  it.each([503, 'reset'])('with no key is not sent again after %s, whatever the policy', async (step) => {
    for (const how of [{ delay: 0, on: true }, compose(retry({ delay: 0 }), hedge({ after: 0 }))]) {
      await using server = await flakyServer([step]);
      await Promise.allSettled([retryFetch(how)(server.url, { method: 'post', body: 'order' })]);
      expect(server.requests).toHaveLength(1);
    }
  });

  it('is tried again when it found no connection', async () => {
    const fetch = vi.fn(globalThis.fetch);
    await expect(retryFetch({ delay: 0 }, { fetch })(await deadUrl(), { method: 'POST' })).rejects.toThrow(TypeError);
    expect(fetch).toHaveBeenCalledTimes(3);
  });

  it('is not sent again when it was redirected to a dead server', async () => {
    await using server = await flakyServer([{ status: 303, headers: { location: await deadUrl() } }]);
    await expect(quick(server.url, { method: 'POST' })).rejects.toThrow('fetch failed');
    expect(server.requests).toHaveLength(1);
  });

  it('is not sent again when its own server stops after redirecting it', async () => {
    const server = await flakyServer([{ status: 303, headers: { location: '/receipt', connection: 'close' } }]);
    const fetch = vi.fn((...args) => globalThis.fetch(...args).finally(server.close));
    await expect(retryFetch({ delay: 0 }, { fetch })(server.url, { method: 'POST' })).rejects.toThrow('fetch failed');
    expect(fetch.mock.calls.map(([, { method }]) => method)).toEqual(['POST', 'GET']);
  });

  it.each([301, 302, 303, 307, 308].flatMap((status) => ['POST', 'PATCH'].map((method) => [status, method])))(
    'follows a %d to a %s as fetch does, within an origin and across',
    async (status, method) => {
      await using other = await flakyServer([{ body: 'receipt' }]);
      for (const location of ['/receipt', `${other.url}/receipt`]) {
        const redirect = { status, headers: { location } };
        await using server = await flakyServer(
          location === '/receipt' ? Array(3).fill([redirect, 200]).flat() : [redirect],
        );
        const init = { method, body: 'order', headers: { authorization: 'secret', 'x-shop': 'tea' } };
        const seen = [];
        for (const send of [fetch, quick, (...args) => quick(new Request(...args))]) {
          const { url, redirected } = await send(server.url, init);
          const { bytes, ...request } = (location === '/receipt' ? server : other).requests.at(-1);
          seen.push({ ...request, url, redirected });
        }
        expect(seen).toEqual([seen[0], seen[0], seen[0]]);
      }
    },
  );

  it('follows no redirect away from HTTP, and none that it was told not to', async () => {
    await using server = await flakyServer([{ status: 303, headers: { location: 'data:,secret' } }]);
    await expect(quick(server.url, { method: 'POST' })).rejects.toThrow('not HTTP');
    expect((await quick(server.url, { method: 'POST', redirect: 'manual' })).status).toBe(303);
  });

  it('is repeated with an Idempotency-Key, or when methods lists it', async () => {
    await using server = await flakyServer([503]);
    const headers = { 'Idempotency-Key': 'k' };
    await quick(server.url, { method: 'POST', headers });
    await quick(new Request(server.url, { method: 'PATCH', headers }));
    const postsOnly = retryFetch({ delay: 0 }, { methods: ['post'] });
    await postsOnly(server.url, { method: 'POST' });
    await postsOnly(server.url);
    expect(server.requests.map(({ method }) => method).join()).toBe(
      'POST,POST,POST,PATCH,PATCH,PATCH,POST,POST,POST,GET',
    );
  });
});

describe('request bodies', () => {
  const form = () => {
    const data = new FormData();
    data.set('file', new Blob(['tea']), 'tea.txt');
    return data;
  };
  const put = (body) => ({ method: 'PUT', body, duplex: 'half' });

  it.each([
    ['text', (url) => [url, put('tea')], 'text/plain'],
    ['bytes', (url) => [url, put(new TextEncoder().encode('tea'))], undefined],
    ['an ArrayBuffer', (url) => [new URL(url), put(new TextEncoder().encode('tea').buffer)], undefined],
    ['a Blob', (url) => [url, put(new Blob(['tea'], { type: 'text/csv' }))], 'text/csv'],
    ['URLSearchParams', (url) => [url, put(new URLSearchParams('q=tea'))], 'application/x-www-form-urlencoded'],
    ['FormData', (url) => [url, put(form())], 'multipart/form-data'],
    ['a Request', (url) => [new Request(url, put('tea'))], 'text/plain'],
    ['a Request with FormData', (url) => [new Request(url, put(form()))], 'multipart/form-data'],
    ['a Request with a stream', (url) => [new Request(url, put(new Blob(['tea']).stream()))], undefined],
    ['a Request and another body', (url) => [new Request(url, put('coffee')), put('tea')], 'text/plain'],
  ])('sends the same bytes each time from %s', async (_kind, argsFor, type) => {
    await using server = await flakyServer(['reset', 503, 200]);
    expect((await quick(...argsFor(server.url))).status).toBe(200);
    const [first, ...others] = server.requests.map(({ body, headers }) => [body, headers['content-type']]);
    expect(others).toEqual([first, first]);
    expect([first[0].includes('tea'), first[1]?.split(';')[0]]).toEqual([true, type]);
    expect(first[0]).toContain(first[1]?.split('boundary=')[1] ?? '');
  });

  it('sends what the arguments held at the call', async () => {
    await using server = await flakyServer([503, 200]);
    const [url, bytes, headers] = [new URL(server.url), Buffer.from('tea'), { 'x-user': 'a' }];
    const call = quick(url, { ...put(bytes), headers });
    url.pathname = '/other';
    bytes.fill(0);
    headers['x-user'] = 'b';
    await call;
    expect(server.requests).toMatchObject(Array(2).fill({ url: '/', body: 'tea', headers: { 'x-user': 'a' } }));
  });

  it.each([
    ['a web stream', () => new Blob(['tea']).stream()],
    ['a Node stream', () => Readable.from([Buffer.from('tea')])],
  ])('sends %s once', async (_kind, stream) => {
    await using server = await flakyServer([503]);
    expect((await quick(server.url, put(stream()))).status).toBe(503);
    expect(server.requests).toMatchObject([{ body: 'tea' }]);
  });
});

describe('response bodies', () => {
  it('are cancelled before the wait when they are discarded, even endless ones', async () => {
    using clock = installClock();
    const server = await endlessServer([503, 200]);
    const call = retryFetch({ delay: '1m' })(server.url);
    await clock.untilWaiting();
    await server.closed[0];
    expect((await clock.run(call)).status).toBe(200);
  });

  it('are cancelled when a fallback or a hedge passes them over', async () => {
    const server = await endlessServer([503, 503]);
    const policy = compose(
      fallback(() => new Response('spare')),
      hedge({ after: '1m' }),
    );
    expect(await (await retryFetch(policy)(server.url)).text()).toBe('spare');
    expect(await Promise.all(server.closed)).toHaveLength(2);
  });

  it('can be read by onRetry, and from the error of until', async () => {
    await using server = await flakyServer([
      { status: 503, body: 'busy' },
      { status: 202, body: 'soon' },
    ]);
    const read = [];
    const onRetry = async ({ error }) => read.push(await error.response.text());
    const polling = retryFetch({ tries: 2, delay: 0, onRetry, until: ({ status }) => status === 200 });
    const error = await polling(server.url).catch((thrown) => thrown);
    expect([read, error instanceof RejectedResultError, await error.result.text()]).toEqual([['busy'], true, 'soon']);
  });

  it.each([
    ['init', (url, signal) => [url, { signal }]],
    ['a Request', (url, signal) => [new Request(url, { signal })]],
  ])("are aborted by the caller's signal in %s, after a garbage collection", async (_where, argsFor) => {
    const server = await endlessServer([200]);
    const caller = new AbortController();
    const careful = retryFetch(compose(timeout('1m'), retry(), timeout('1m')));
    const reader = await careful(...argsFor(server.url, caller.signal)).then(({ body }) => body.getReader());
    await reader.read();
    await collectGarbage();
    const reason = new Error('gone');
    caller.abort(reason);
    await expect(reader.read()).rejects.toBe(reason);
    await server.closed[0];
  });
});

it('ends a request that hangs when its timeout fires', async () => {
  using clock = installClock();
  await using server = await flakyServer(['hang']);
  const fetch = vi.fn(globalThis.fetch);
  const call = retryFetch(timeout('1s'), { fetch })(server.url);
  await vi.waitUntil(() => server.requests.length, 30_000);
  await expect(clock.run(call)).rejects.toThrow(TimeoutError);
  await expect(fetch.mock.results[0].value).rejects.toThrow(TimeoutError);
});

it('passes unknown fields of init on, and can stand in for the global fetch, also twice and under a wrapper', async () => {
  const original = vi.fn(async () => new Response());
  vi.stubGlobal('fetch', original);
  onTestFinished(() => vi.unstubAllGlobals());
  vi.stubGlobal('fetch', retryFetch());
  const inner = retryFetch();
  vi.stubGlobal('fetch', (...args) => inner(...args));
  await fetch('/relative', { next: { revalidate: 5 } });
  expect(original.mock.calls).toMatchObject([['/relative', { next: { revalidate: 5 } }]]);
});

it('resolves with a status that chaos injects, as with a real one', async () => {
  const rehearsed = retryFetch(compose(retry({ delay: 0 }), chaos({ rate: 1, error: 503 })));
  expect((await rehearsed(await deadUrl())).status).toBe(503);
});

describe("a Request's streamed body", () => {
  /** A stream whose end the test decides. */
  function upload(url, method, bytes) {
    let source;
    const body = new ReadableStream({
      start(controller) {
        source = controller;
        controller.enqueue(new Uint8Array(bytes));
      },
    });
    return { request: new Request(url, { method, body, duplex: 'half' }), end: () => source.close() };
  }

  it.each(['POST', 'PUT'])('is sent by a %s before it has ended', async (method) => {
    const server = createServer((req, res) => req.once('data', () => sending.end()).on('end', () => res.end('stored')));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const sending = upload(`http://127.0.0.1:${server.address().port}`, method, 10);
    expect(await (await quick(sending.request)).text()).toBe('stored');
  });

  it.each([
    [8 * 2 ** 20, 3],
    [8 * 2 ** 20 + 1, 1],
  ])('of %d bytes is sent %d times', async (bytes, times) => {
    await using server = await flakyServer([503]);
    const { request, end } = upload(server.url, 'PUT', bytes);
    end();
    expect((await quick(request)).status).toBe(503);
    expect(server.requests.map((received) => received.bytes.length)).toEqual(Array(times).fill(bytes));
  });
});
