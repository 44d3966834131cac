import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted, serving } from './support/servers.ts';

const ids = Array.from({ length: 20 }, (_, id) => `${id}`);
// biome-ignore lint/suspicious/noTemplateCurlyInString: it is the recipe's source
const CALL = 'callApi(`${origin}/orders/${id}`)';
const calling = (api, args, code = CALL) => start('token', { args, env: { API_URL: api.url }, change: [CALL, code] });
const answer = (response, status) => response.writeHead(status).end();
const allOk = { code: 0, stdout: `${ids.map(() => 200).join(' ')}\n` };

/** Only its newest token is good, and its first has expired. `reject` gives the 401s. */
async function rotating(reject = (response) => answer(response, 401)) {
  const seen = { issued: 0, served: 0 };
  const { url } = await serving((response) => {
    const { url, headers } = response.req;
    if (url === '/token') return response.end(`t${++seen.issued}`);
    if (seen.issued === 1 || headers.authorization !== `Bearer t${seen.issued}`) return reject(response);
    seen.served++;
    answer(response, 200);
  });
  return { url, seen };
}

test.each([
  ['retryFetch', CALL],
  ['retryFetch, as POSTs', "callApi(origin + '/orders', { method: 'POST', body: id })"],
  ['run', "api.run(({ signal }) => fetchWithToken(origin + '/orders', { signal }).then(ensureOk))"],
])('20 calls through %s share one renewal', async (_, code) => {
  const api = await rotating();

  expect(await calling(api, ids, code).ended).toMatchObject(allOk);
  expect(api.seen).toEqual({ issued: 2, served: 20 });
});

test('a 401 that comes after the renewal starts no other', async () => {
  const held = [];
  const api = await rotating((response) => held.push(response));
  const { ended } = calling(api, ids);

  await eventually(() => expect(held).toHaveLength(20));
  answer(held.pop(), 401);
  await eventually(() => expect(api.seen.served).toBe(1));
  for (const response of held) answer(response, 401);

  expect(await ended).toMatchObject(allOk);
  expect(api.seen.issued).toBe(2);
});

test('gives the caller a second 401', async () => {
  const api = await scripted({ body: 't1' }, 401, { body: 't2' }, 401);

  expect(await calling(api, ['1']).ended).toMatchObject({ code: 0, stdout: '401\n' });
  expect(api.requests).toHaveLength(4);
});

test('does not remember a renewal that failed', async () => {
  const api = await scripted(503, { body: 't1' }, 200);

  expect(await calling(api, ['1']).ended).toMatchObject({ code: 0, stdout: '200\n' });
});

test('keeps the token from a host that it is redirected to', async () => {
  const other = await scripted(200);
  const api = await scripted({ body: 't1' }, { status: 307, headers: { location: other.url } });

  await calling(api, ['1'], "callApi(origin + '/orders', { method: 'POST' })").ended;
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});
