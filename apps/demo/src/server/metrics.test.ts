import { Server } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openStillShop } from '../harness/open-shop.ts';

/** The lines of /metrics, each as its name, the values of its labels, and its value. */
async function metricsOf(shop) {
  const text = await (await shop.get('/metrics')).text();
  return text
    .split('\n')
    .map((line) => line.replace(/,otel_scope\w+="[^"]*"/g, '').replace(/[{,]\w+="([^"]*)"\}?/g, ' $1'));
}

it("serves the shop's calls, retries and hits at /metrics, which is no request of the API", async () => {
  const shop = await openStillShop('rate-limited');
  for (const path of ['', '', '', '/1', '/1', '/13']) await shop.get(`/api/products${path}`);

  expect(await metricsOf(shop)).toEqual(
    expect.arrayContaining([
      'retry_call_duration_count catalog success 1',
      'retry_call_duration_count product success 1',
      'retry_call_duration_count product failure 404 1',
      'retry_events_total catalog retry 1',
      'retry_events_total product retry 2',
      'retry_memo_lookups_total catalog hit 2',
      'retry_memo_lookups_total catalog miss 1',
      'retry_memo_lookups_total product hit 1',
      'retry_memo_lookups_total product miss 2',
    ]),
  );
  expect((await shop.activity()).apiRequests).toBe(6);
});

it('has a name for everything that it measures', async () => {
  const shop = await openStillShop('healthy');
  for (const path of ['', '/1', '/1']) await shop.get(`/api/products${path}`);
  const names = (await metricsOf(shop)).filter((line) => line.startsWith('retry_')).map((line) => line.split(' ')[1]);
  expect(new Set(names)).toEqual(new Set(['catalog', 'product', 'service']));
});

it('shows the breaker open when the service is down', async () => {
  const shop = await openStillShop('down');
  for (let call = 0; call < 2; call++) await shop.get('/api/products');
  expect(await metricsOf(shop)).toContain('retry_circuit_state catalog open 1');
});

it('shows the limit on product lookups once the service has shown overload', async () => {
  const shop = await openStillShop('down');
  const limits = async () => (await metricsOf(shop)).filter((line) => line.startsWith('retry_concurrency_limit'));
  expect(await limits()).toEqual([]);
  for (const id of [1, 2, 3, 4, 5, 6]) await shop.get(`/api/products/${id}`);
  expect(await limits()).toEqual(['retry_concurrency_limit product 1']);
});

it('opens no server but those of the service and the API', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished(() => listen.mockRestore());
  await openStillShop('healthy');
  expect(listen.mock.calls).toEqual(Array(2).fill([0, '127.0.0.1']));
});
