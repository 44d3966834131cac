import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted } from './support/servers.ts';

const check = (api, env) => start('environment', { env: { API_URL: api.url, ...env } });

test.each([
  ['missing', {}, '5s', 3],
  ['empty', { API_TIMEOUT: '', API_TRIES: ' ', API_PER_SECOND: '' }, '5s', 3],
  ['given', { API_TIMEOUT: '1 min', API_TRIES: '5\r' }, '1m', 5],
])('sets the timeout and the tries from variables that are %s', async (_, env, timeout, tries) => {
  const api = await scripted('hang', 500);
  const { ended, endWait } = check(api, env);

  await eventually(() => expect(api.requests).toHaveLength(1));
  await endWait(timeout);

  expect(await ended).toMatchObject({ code: 0, stdout: '500\n' });
  expect(api.requests).toHaveLength(tries);
});

test.each([
  [{}, [50]],
  [{ API_PER_SECOND: '2' }, [50, 450]],
])('with %o, a retry waits %j ms', async (env, waits) => {
  expect(await check(await scripted(500, 200), env).ended).toMatchObject({ code: 0, stdout: '200\n', waits });
});

test.each([
  [{ API_TIMEOUT: '30' }, 'API_TIMEOUT is "30", which has no unit; write "30ms" or "30s"'],
  [{ API_TIMEOUT: 'soon' }, 'API_TIMEOUT is "soon"; write milliseconds'],
  [{ API_TRIES: 'three' }, 'API_TRIES is "three"; write a whole number from 1'],
  [{ API_TRIES: '2.5' }, 'API_TRIES is "2.5"; write a whole number from 1'],
  [{ API_PER_SECOND: '0' }, 'API_PER_SECOND is "0"; write a whole number from 1'],
])('refuses %o before it sends anything', async (env, message) => {
  const api = await scripted(200);

  expect(await check(api, env).ended).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(api.requests).toEqual([]);
});
