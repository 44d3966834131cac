import Anthropic from '@anthropic-ai/sdk';
import { resilient, retryFetch } from '@retry/core';
import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted } from './support/servers.ts';

const embedding = Buffer.from(new Float32Array([0.5, 2]).buffer).toString('base64');
const answer = { body: { data: [{ embedding }] } };

const embed = (api, change?) => start('sdk', { env: { OPENAI_BASE_URL: api.url, OPENAI_API_KEY: 'dummy' }, change });

test('sends the same request again until it works', async () => {
  const api = await scripted(503, 'reset', answer);

  expect(await embed(api).ended).toMatchObject({ code: 0, stdout: '[ 0.5, 2 ]\n' });
  expect(
    api.requests.map(({ method, headers, body }) => [method, headers.authorization, JSON.parse(body).input]),
  ).toEqual(Array(3).fill(['POST', 'Bearer dummy', 'A red hat']));
});

test.each([
  ['three requests', undefined, 3],
  ["nine requests with the SDK's retries", ['maxRetries: 0,', ''], 9],
  ['one request without POST among the methods', ["'POST', ", ''], 1],
])("an outage gets %s, and ends in the SDK's error", async (_, change, requests) => {
  const api = await scripted(503);

  expect(await embed(api, change).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('InternalServerError'),
  });
  expect(api.requests).toHaveLength(requests);
});

test('cannot tell an unpaid bill from a rate limit', async () => {
  const api = await scripted({ status: 429, body: { error: { code: 'insufficient_quota' } } });

  expect(await embed(api).ended).toMatchObject({ code: 1, stderr: expect.stringContaining('insufficient_quota') });
  expect(api.requests).toHaveLength(3);
});

test("a timeout comes out as the SDK's connection error", async () => {
  const api = await scripted('hang');
  const { ended, endWait } = embed(api);

  await eventually(() => expect(api.requests).toHaveLength(1));
  await endWait('90s');

  expect(await ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/APIConnection(Timeout)?Error/) });
});

test.each([
  [0, 3],
  [undefined, 9],
])("Anthropic's client takes the same options: maxRetries of %s makes %i requests", async (maxRetries, requests) => {
  const api = await scripted(529);
  const fetch = retryFetch(resilient({ timeout: '30s' }), { methods: ['GET', 'POST', 'DELETE'] });
  const anthropic = new Anthropic({ baseURL: api.url, apiKey: 'dummy', authToken: null, fetch, maxRetries });

  await expect(anthropic.messages.create({ model: 'm', max_tokens: 1, messages: [] })).rejects.toMatchObject({
    status: 529,
  });
  expect(api.requests).toHaveLength(requests);
});
