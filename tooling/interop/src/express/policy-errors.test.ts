import Anthropic from '@anthropic-ai/sdk';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { Octokit } from '@octokit/core';
import { policyErrors } from '@retry/express';
import axios from 'axios';
import express from 'express';
import { request as gaxios } from 'gaxios';
import got from 'got';
import createError from 'http-errors';
import ky from 'ky';
import { ofetch } from 'ofetch';
import OpenAI from 'openai';
import Stripe from 'stripe';
import superagent from 'superagent';
import { Agent, interceptors, request } from 'undici';
import { describe, expect, it } from 'vitest';
import { listen } from './server.test-support.ts';

const stripeAt = (port, timeout) =>
  new Stripe('sk_test_dummy', {
    host: '127.0.0.1',
    port,
    protocol: 'http',
    maxNetworkRetries: 0,
    telemetry: false,
    timeout,
  });

/** One call with each client, without its own retries. */
const clients = {
  axios: ({ url }, timeout) => axios.get(url, { timeout, proxy: false }),
  got: ({ url }, timeout) => got(url, { timeout: { request: timeout }, retry: { limit: 0 } }),
  ky: ({ url }, timeout) => ky(url, { timeout, retry: 0 }),
  ofetch: ({ url }, timeout) => ofetch(url, { timeout, retry: 0 }),
  superagent: ({ url }, timeout) => superagent.get(url).timeout(timeout),
  undici: ({ url }, headersTimeout) =>
    request(url, { headersTimeout, dispatcher: new Agent().compose(interceptors.responseError()) }),
  gaxios: ({ url }, timeout) => gaxios({ url, timeout, noProxy: [url] }),
  Octokit: ({ url }, timeout) =>
    new Octokit({ baseUrl: url }).request('GET /', { request: { signal: AbortSignal.timeout(timeout) } }),
  Stripe: ({ port }, timeout) => stripeAt(port, timeout).customers.list(),
  OpenAI: ({ url }, timeout) => new OpenAI({ apiKey: 'dummy', baseURL: url, maxRetries: 0, timeout }).models.list(),
  Anthropic: ({ url }, timeout) =>
    new Anthropic({ apiKey: 'dummy', baseURL: url, maxRetries: 0, timeout }).models.list(),
  AWS: ({ url }, requestTimeout) =>
    new S3Client({
      endpoint: url,
      forcePathStyle: true,
      region: 'local',
      credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
      maxAttempts: 1,
      requestHandler: { requestTimeout, throwOnRequestTimeout: true },
    }).send(new GetObjectCommand({ Bucket: 'bucket', Key: 'key' })),
};

const PATIENT = 50_000;

const answering = (status, headers) =>
  listen((_req, res) => {
    res.writeHead(status, { 'Content-Type': 'application/json', 'X-Secret': 'secret', ...headers });
    res.end('{"error":{"message":"secret"}}');
  });

/** What a client of the app gets when a route fails as `call` does. */
async function answerTo(call, options = { upstream: true }) {
  const app = express().set('env', 'test');
  app.get('/', async (_req, res) => res.json(await call())).use(policyErrors(options));
  const response = await fetch((await listen(app)).url);
  return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
}

describe.each(Object.entries(clients))('policyErrors({ upstream: true }) with %s', (_, call) => {
  it.each([
    [401, { 'WWW-Authenticate': 'secret' }, 'false', undefined],
    [404, {}, 'false', undefined],
    [429, { 'Retry-After': '7' }, undefined, '7'],
    [503, {}, undefined, undefined],
    [503, { 'X-Should-Retry': 'false' }, 'false', undefined],
  ])('answers an upstream %i %j with 502, and reveals nothing', async (status, sent, shouldRetry, retryAfter) => {
    const upstream = await answering(status, sent);
    const { headers, ...reply } = await answerTo(() => call(upstream, PATIENT));
    expect([reply.status, headers['x-should-retry'], headers['retry-after']]).toEqual([502, shouldRetry, retryAfter]);
    expect(JSON.stringify([headers, reply])).not.toMatch(/secret|127\.0\.0\.1/);
  });

  it('answers a refused connection with 502', async () => {
    const gone = await listen();
    const app = await answerTo(() => {
      gone.close();
      return call(gone, PATIENT);
    });
    expect(app.status).toBe(502);
  });

  it('answers its timeout with 504', async () => {
    const silent = await listen(() => {});
    expect((await answerTo(() => call(silent, 20))).status).toBe(504);
  });

  it("passes on the app's own error that has it for its cause", async () => {
    const upstream = await answering(401);
    const notFound = (cause) => Promise.reject(createError(404, 'No such user', { cause }));
    expect((await answerTo(() => call(upstream, PATIENT).catch(notFound))).status).toBe(404);
  });
});

it.each([
  ['by http-errors', (error) => createError(404, error)],
  ['by hand', (error) => Object.assign(error, { status: 404 })],
])("passes on a client's error that the app has given a status %s", async (_, adopt) => {
  const upstream = await answering(401);
  const call = () => clients.got(upstream, PATIENT).catch((error) => Promise.reject(adopt(error)));
  expect((await answerTo(call)).status).toBe(404);
});

it("leaves an upstream 401 to Express without the option, which takes it for the app's own", async () => {
  const upstream = await answering(401);
  expect((await answerTo(() => clients.axios(upstream, PATIENT), {})).status).toBe(401);
});

it("answers Stripe's refused connection without the option, as any network error", async () => {
  const gone = await listen();
  const call = () => clients.Stripe(gone, PATIENT, gone.close());
  expect((await answerTo(call, {})).status).toBe(502);
});

it.each([
  ['a call that the app aborted', async () => axios.get((await listen()).url, { signal: AbortSignal.abort() })],
  ['a webhook with a bad signature', () => stripeAt(1).webhooks.constructEvent('{}', 't=1,v1=0', 'whsec_dummy')],
])('passes on %s, which is no fault of upstream', async (_, call) => {
  expect((await answerTo(call)).status).toBe(500);
});
