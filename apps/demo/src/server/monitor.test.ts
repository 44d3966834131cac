import { expect, it } from 'vitest';
import { openShop, openStillShop } from '../harness/open-shop.ts';
import { MAX_STEPS, MAX_TRACES } from '../shared/trace.ts';

it('counts what the service itself counts', async () => {
  const shop = await openStillShop('rate-limited');
  for (const path of ['', '', '', '/1', '/1']) await shop.get(`/api/products${path}`);
  expect(shop.service.requests).toBe(4);
  expect(await shop.activity()).toMatchObject({ apiRequests: 5, serviceRequests: 4, cacheHits: 2, memoHits: 1 });
});

it('shows an answer from the memo as a step, but not a refusal of the request', async () => {
  const shop = await openStillShop('healthy');
  await shop.get('/api/products/1');
  expect(await shop.latestSteps()).toEqual(['200']);
  await shop.get('/api/products/1');
  expect(await shop.latestSteps()).toEqual(['from memory']);
  await shop.order(1, {});
  expect(await shop.latestSteps()).toEqual(['from memory']);
  await shop.order('one', {});
  expect(await shop.latestSteps()).toEqual([]);
});

it('gives each of two calls at once its own steps', async () => {
  const shop = await openStillShop('rate-limited');
  await Promise.all(['', '/13'].map((path) => shop.get(`/api/products${path}`)));
  const { traces } = await shop.activity();
  expect(Object.fromEntries(traces.map(({ label, steps }) => [label, steps.map(({ note }) => note)]))).toEqual({
    'GET /api/products': ['429', 'wait', '200'],
    'GET /api/products/13': ['429', 'wait', '404'],
  });
});

it('shows a remembered 404 as an answer from memory', async () => {
  const shop = await openStillShop('healthy');
  for (let call = 0; call < 2; call++) await shop.get('/api/products/13');
  expect(await shop.latestSteps()).toEqual(['from memory']);
});

it("shows that a request shared another's load, which is no hit", async () => {
  const shop = await openShop('slow');
  await Promise.all([1, 1].map((id) => shop.get(`/api/products/${id}`)));
  expect(await shop.latestSteps()).toEqual(['shared load']);
  expect(await shop.activity()).toMatchObject({ cacheHits: 0, memoHits: 0 });
});

it('shows a call as cancelled when its client leaves', async () => {
  const shop = await openShop('slow');
  const client = new AbortController();
  const request = fetch(`${shop.url}/api/products`, { signal: client.signal });
  await expect.poll(() => shop.service.requests).toBeGreaterThan(0);
  client.abort();
  await expect(request).rejects.toThrow();
  await expect.poll(async () => (await shop.latestSteps()).at(-1)).toBe('cancelled');
});

it('limits the traces, their steps and their text', async () => {
  const shop = await openStillShop('healthy');
  for (let call = 0; call <= MAX_TRACES; call++) await shop.get('/api/products');
  const long = 'x'.repeat(500);
  for (let step = 0; step <= MAX_STEPS; step++) await shop.get(`/api/products?${long}`, { 'X-Call-Id': long });

  const { traces } = await shop.activity();
  const [{ id, label, steps }] = traces;
  expect([traces.length, steps.length, id.length, label.length]).toEqual([MAX_TRACES, MAX_STEPS, 60, 60]);
});
