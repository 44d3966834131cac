import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted, serving } from './support/servers.ts';

const saved = { body: { saved: true } };
const PUT = "client.put('/hats/red', { stock: 7 })";
const call = (api, code = PUT) => start('axios', { env: { API_URL: api.url }, change: [PUT, code] });

test('sends the same request again until it works', async () => {
  const api = await scripted(503, 'reset', saved);

  expect(await call(api).ended).toMatchObject({ code: 0, stdout: '{ saved: true }\n' });
  expect(api.requests.map(({ method, body }) => [method, body])).toEqual(Array(3).fill(['PUT', '{"stock":7}']));
});

test.each([
  ['a GET', 3, "client.get('/hats')"],
  ['a POST', 1, "client.post('/hats', {})"],
  ['a POST with a key', 3, "client.post('/hats', {}, { headers: { 'idempotency-key': 'k' } })"],
  ['a stream', 1, "client.put('/hats', (await import('node:stream')).Readable.from(['red']))"],
])("in an outage %s is sent %i times, and ends in axios's error", async (_, requests, code) => {
  const api = await scripted(503);

  expect(await call(api, code).ended).toMatchObject({ code: 1, stderr: expect.stringContaining('AxiosError') });
  expect(api.requests).toHaveLength(requests);
});

test('runs an interceptor once for each call', async () => {
  const intercept = "client.interceptors.request.use((config) => (console.log('seen'), config))";
  const { ended } = call(await scripted(503, saved), `(${intercept}, ${PUT})`);

  expect(await ended).toMatchObject({ code: 0, stdout: 'seen\n{ saved: true }\n' });
});

test('hangs up on an attempt that times out, and tries again', async () => {
  const api = await serving((response, index) => index && response.end('saved'));
  const { ended, endWait } = call(api);

  await eventually(() => expect(api.responses).toHaveLength(1));
  await endWait('5s');

  expect(await ended).toMatchObject({ code: 0, stdout: 'saved\n' });
});

test("ends at the caller's abort, with axios's error", async () => {
  const { ended } = call(await scripted('hang'), "client.get('/hats', { signal: AbortSignal.timeout(50) })");

  expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining('CanceledError'), waits: [] });
});
