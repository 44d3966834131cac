import { once } from 'node:events';
import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted, serving } from './support/servers.ts';

const stock = { body: { hats: 7 } };

async function serve(api) {
  const program = start('hono', { env: { API_URL: api.url, PORT: '0' } });
  const url = await program.address();
  return { ...program, get: (shop, init?) => fetch(`${url}/shops/${shop}/stock`, init) };
}

test('hides a passing fault', async () => {
  const api = await scripted(503, stock);
  const { get } = await serve(api);

  expect(await (await get('north')).json()).toEqual({ hats: 7 });
  expect(api.requests.map(({ url }) => url)).toEqual(Array(2).fill('/stock?shop=north'));
});

test('limits each shop by itself, and says when to come back', async () => {
  const api = await scripted(stock);
  const { get, skip } = await serve(api);

  for (let count = 0; count < 5; count++) expect((await get('north')).status).toBe(200);
  const refused = await get('north');
  expect([refused.status, refused.headers.get('retry-after'), api.requests.length]).toEqual([429, '6', 5]);
  expect((await get('south')).status).toBe(200);
  await skip('6s');
  expect((await get('north')).status).toBe(200);
});

test.each([
  [500, null, 3],
  [404, 'false', 1],
  [401, 'false', 1],
])("answers the service's %i with 502, and says whether to retry", async (theirs, shouldRetry, requests) => {
  const api = await scripted(theirs);
  const { get } = await serve(api);

  const { status, headers } = await get('north');
  expect([status, headers.get('x-should-retry'), api.requests.length]).toEqual([502, shouldRetry, requests]);
  expect(headers.get('content-type')).toBe('application/problem+json');
});

test('answers an error of its own with 500', async () => {
  const { get } = await serve(await serving((response) => response.end('no JSON')));

  const response = await get('north');
  expect([response.status, await response.text()]).toEqual([500, 'Internal error']);
});

test('hangs up on the service when the client does, and goes on serving', async () => {
  const api = await serving((response, index) => index && response.end('{}'));
  const { get } = await serve(api);
  const client = new AbortController();

  const left = expect(get('north', { signal: client.signal })).rejects.toThrow('aborted');
  await eventually(() => expect(api.responses).toHaveLength(1));
  client.abort();
  await Promise.all([left, once(api.responses[0], 'close')]);

  expect([(await get('north')).status, api.responses.length]).toEqual([200, 2]);
});
