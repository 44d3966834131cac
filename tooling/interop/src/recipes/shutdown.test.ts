import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted, serving } from './support/servers.ts';

async function serve(api) {
  const program = start('shutdown', { env: { API_URL: api.url, PORT: '0' } });
  const url = await program.address();
  const get = (path) => fetch(url + path);
  const readiness = () => get('/ready').then(async (response) => [response.status, (await response.json()).rates]);
  return { ...program, get, readiness };
}

/** A server that is told to stop while a request of its own is unanswered. */
async function stopping() {
  const api = await serving();
  const program = await serve(api);
  const running = program.get('/rates');
  await eventually(() => expect(api.responses).toHaveLength(1));
  program.kill('SIGTERM');
  await eventually(async () => expect(await program.readiness()).toEqual([503, 'draining']));
  return { ...program, api, running };
}

test('ends at once when nothing is running', async () => {
  const { readiness, kill, ended } = await serve(await scripted(200));

  expect(await readiness()).toEqual([200, 'up']);
  kill('SIGTERM');
  expect(await ended).toMatchObject({ code: 0, waits: [] });
});

test('turns new requests away, finishes the running one, and ends', async () => {
  const { api, get, running, ended } = await stopping();

  expect((await get('/rates')).status).toBe(503);
  api.responses[0].end('{"eur":1}');

  const response = await running;
  expect([await response.json(), response.headers.get('connection')]).toEqual([{ eur: 1 }, 'close']);
  expect(await ended).toMatchObject({ code: 0, waits: [] });
  expect(api.responses).toHaveLength(1);
});

test('answers 504 for a request that outlasts the grace, and ends', async () => {
  const { running, endWait, ended } = await stopping();

  await endWait('10s');

  expect((await running).status).toBe(504);
  expect(await ended).toMatchObject({ code: 0 });
});

test('stays ready while the service behind it is down', async () => {
  const { get, readiness } = await serve(await scripted(500));

  await Promise.all(Array.from({ length: 20 }, () => get('/rates')));

  expect(await readiness()).toEqual([200, 'down']);
});
