import {
  BulkheadFullError,
  CircuitOpenError,
  DrainingError,
  ensureOk,
  errorResponse,
  RateLimitError,
  TimeoutError,
} from '@retry/core';
import { flakyServer } from '@retry/testing/http';
import createError from 'http-errors';
import { describe, expect, it } from 'vitest';
import { failWith, serve, versions } from './app.test-support.ts';
import { policyErrors } from './policy-errors.ts';

describe.each(versions)('policyErrors on %s', (_, express) => {
  const siteOf = (handler) => serve(express, (app) => app.get('/', handler).use(policyErrors()));
  const answerTo = async (error) => (await siteOf((_req, _res, next) => next(error))).send();

  async function answerToUpstream(step) {
    await using upstream = await flakyServer([step]);
    const read = fetch(`${upstream.url}/secret?token=secret`).then(ensureOk);
    return await answerTo(await read.then((response) => response.text()).catch((error) => error));
  }

  it.each([
    [new TimeoutError(1000), 504, 'Gateway Timeout', undefined],
    [new CircuitOpenError(29_001), 503, 'Service Unavailable', '30'],
    [new CircuitOpenError(), 503, 'Service Unavailable', undefined],
    [new BulkheadFullError(), 503, 'Service Unavailable', undefined],
    [new DrainingError(), 503, 'Service Unavailable', undefined],
    [new RateLimitError(1), 429, 'Too Many Requests', '1'],
    [new RateLimitError(2000), 429, 'Too Many Requests', '2'],
    [new RateLimitError(86_400_000), 429, 'Too Many Requests', '86400'],
  ])('answers %s with %i', async (error, status, title, retryAfter) => {
    const { headers, ...reply } = await answerTo(error);
    expect(reply.status).toBe(status);
    expect(JSON.parse(reply.text)).toEqual({ title, status, detail: expect.any(String) });
    expect([headers['content-type'], headers['retry-after']]).toEqual(['application/problem+json', retryAfter]);

    const response = errorResponse(error);
    expect(reply).toMatchObject({
      status: response.status,
      statusMessage: response.statusText,
      text: await response.text(),
    });
    expect(headers).toMatchObject(Object.fromEntries(response.headers));
  });

  it.each([
    [{ status: 500 }, undefined, undefined],
    [{ status: 503, headers: { 'x-should-retry': 'false' } }, 'false', undefined],
    [{ status: 429, headers: { 'retry-after': '7' } }, undefined, '7'],
    [{ status: 429, headers: { 'retry-after': '3600' } }, undefined, '3600'],
    [{ status: 503, headers: { 'retry-after': '99999999' } }, undefined, '3600'],
    [{ status: 408 }, undefined, undefined],
    [{ status: 404 }, 'false', undefined],
    [{ status: 401 }, 'false', undefined],
    [{ status: 409, headers: { 'x-should-retry': 'true' } }, undefined, undefined],
  ])('answers an upstream %j with 502, and reveals nothing of it', async (step, shouldRetry, retryAfter) => {
    const { status, headers, text } = await answerToUpstream({ ...step, body: 'secret' });
    expect([status, headers['x-should-retry'], headers['retry-after']]).toEqual([502, shouldRetry, retryAfter]);
    expect(text + JSON.stringify(headers)).not.toMatch(/secret|127\.0\.0\.1|\.ts/);
  });

  it.each(['reset', 'truncate'])('answers a connection fault (%s) with 502', async (fault) => {
    expect((await answerToUpstream(fault)).status).toBe(502);
  });

  it.each([
    Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' }),
    Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' }),
    new TypeError('fetch failed', { cause: { code: 'CERT_HAS_EXPIRED' } }),
  ])('answers %s with 502', async (error) => {
    expect((await answerTo(error)).status).toBe(502);
  });

  it.each([
    new TypeError('a bug'),
    'text',
    failWith(404),
    failWith(503),
    Object.assign(new Error('deadlock'), { code: '40P01' }),
    Object.assign(failWith(400), { code: 'ECONNABORTED' }),
  ])('passes on %s', async (error) => {
    const site = await siteOf((_req, _res, next) => next(error));
    await site.send();
    expect(site.errors).toEqual([error]);
  });

  describe.each([false, true])('with upstream: %s', (upstream) => {
    const refused = () => Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
    const answered = () => Object.assign(new Error('401'), { status: 401, response: { status: 401, headers: {} } });
    const siteFor = (error) =>
      serve(express, (app) => app.use((_req, _res, next) => next(error), policyErrors({ upstream })));

    it.each([
      ['of http-errors', createError(401, { headers: { 'WWW-Authenticate': 'Bearer' } })],
      ['of http-errors, with a cause from upstream', createError(404, { cause: answered() })],
      ['of http-errors, with a timeout for its cause', createError(503, { cause: new TimeoutError(1) })],
      ["of http-errors, made from a client's error", createError(401, answered())],
      ['of connect-timeout', createError(503, 'Response timeout', { code: 'ETIMEDOUT', timeout: 1 })],
      ['with a status, and a network error for its cause', Object.assign(failWith(409), { cause: refused() })],
      ["that is a client's, with another status", Object.assign(answered(), { status: 404 })],
      ['with a response to send, as NestJS has', Object.assign(failWith(403), { response: { statusCode: 403 } })],
      ['without a status, that wraps an answer', new Error('no such user', { cause: answered() })],
      ['that is a bug', new TypeError('a bug')],
      ['that is text', 'text'],
    ])("passes on the app's own error %s", async (_, error) => {
      const site = await siteFor(error);
      await site.send();
      expect(site.errors).toEqual([error]);
    });

    it('answers a network error that the app has only wrapped', async () => {
      expect((await (await siteFor(new Error('no rates', { cause: refused() }))).send()).status).toBe(502);
    });

    it(`${upstream ? 'answers' : 'passes on'} another client's error`, async () => {
      expect((await (await siteFor(answered())).send()).status).toBe(upstream ? 502 : 401);
    });
  });

  it('passes on once the response has begun', async () => {
    const error = new TimeoutError(1);
    const site = await siteOf((_req, res, next) => res.write('half', () => next(error)));
    await expect(site.send()).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(site.errors).toEqual([error]);
  });

  it('drops headers that describe the body that never came, and keeps the rest', async () => {
    const site = await siteOf((_req, res) => {
      res.attachment('report.csv').set({ 'Content-Length': 1, 'Content-Encoding': 'gzip', 'X-Request-Id': '7' });
      res.set({ 'Cache-Control': 'max-age=600', Trailer: 'X-Sum' }).statusMessage = 'Here You Are';
      res.set('CDN-Cache-Control', 'max-age=600');
      throw new TimeoutError(1);
    });
    const { headers, statusMessage, text } = await site.send();
    expect([JSON.parse(text).status, statusMessage]).toEqual([504, 'Gateway Timeout']);
    expect([headers['content-disposition'], headers['content-encoding']]).toEqual([undefined, undefined]);
    expect(headers['cdn-cache-control']).toBeUndefined();
    expect(headers).toMatchObject({ 'x-request-id': '7', 'cache-control': 'no-store' });
  });
});

it('says so when it is mounted without its brackets', () => {
  expect(() => policyErrors({}, {}, () => {})).toThrow('write app.use(policyErrors())');
});

it.each([
  [{ upstream: 'yes' }, 'policyErrors: upstream is "yes"; write true or false'],
  [{ clients: true }, 'policyErrors: clients is true; there is no such option'],
])('refuses bad options at once (%#)', (options, message) => {
  expect(() => policyErrors(options)).toThrow(message);
});
