import { expect, test } from 'vitest';
import { start } from './support/program.ts';
import { scripted } from './support/servers.ts';

const rates = { EUR: 0.9 };

async function serve(api, change?) {
  const { address, skip } = start('nestjs', { env: { API_URL: api.url, PORT: '0' }, change });
  const url = await address();
  async function get() {
    const response = await fetch(`${url}/rates`);
    return [response.status, await response.json(), api.requests.length];
  }
  return { get, skip };
}

test('retries, remembers, serves old rates through an outage, and then answers 503', async () => {
  const { get, skip } = await serve(await scripted('reset', { body: rates }, 500));

  expect(await get()).toEqual([200, rates, 2]);
  expect(await get()).toEqual([200, rates, 2]);
  await skip('61s');
  expect(await get()).toEqual([200, rates, 5]);
  await skip('1h');
  expect(await get()).toMatchObject([503, { message: 'No rates just now' }, 8]);
});

test('an error that no retry would mend is a 500', async () => {
  const { get } = await serve(await scripted(401));

  expect(await get()).toMatchObject([500, { message: 'Internal server error' }, 1]);
});

test('a request-scoped provider would remember nothing', async () => {
  const requestScoped = "@Injectable({ scope: (await import('@nestjs/common')).Scope.REQUEST })";
  const { get } = await serve(await scripted({ body: rates }), ['@Injectable()', requestScoped]);

  expect([await get(), await get()]).toEqual([
    [200, rates, 1],
    [200, rates, 2],
  ]);
});
