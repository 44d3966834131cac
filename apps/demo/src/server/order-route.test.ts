import { expect, it } from 'vitest';
import { openStillShop } from '../harness/open-shop.ts';

it('makes one order of three requests when two replies are lost', async () => {
  const shop = await openStillShop('replies-lost');
  const buy = async () => (await shop.order(4, { 'Idempotency-Key': 'click' })).json();
  await expect(buy()).rejects.toThrow('terminated');
  expect((await shop.activity()).orders).toBe(1);
  await expect(buy()).rejects.toThrow('terminated');
  expect(await buy()).toMatchObject({ product: { name: 'Teapot' } });
  expect(await shop.activity()).toMatchObject({ apiRequests: 3, orders: 1 });
  expect(await shop.latestSteps()).toEqual(['replayed']);
});

it('frees the key of a request that made no order', async () => {
  const shop = await openStillShop('down');
  const buy = () => shop.order(4, { 'Idempotency-Key': 'click' });
  expect((await buy()).status).toBe(502);
  await shop.setFault('healthy');
  const order = await (await buy()).json();
  expect(await (await buy()).json()).toEqual(order);
  expect(await shop.activity()).toMatchObject({ orders: 1, latestOrders: [order] });
});

it('makes an order for each request that has no key', async () => {
  const shop = await openStillShop('replies-lost');
  for (let turn = 0; turn < 3; turn++) await shop.order(4, {});
  expect((await shop.activity()).orders).toBe(3);
});

it('keeps the orders of two shoppers apart, though their keys are equal', async () => {
  const shop = await openStillShop('healthy');
  const buyAs = async (shopper) => (await shop.order(1, { 'Idempotency-Key': 'k', 'X-Shopper': shopper })).json();
  expect((await buyAs('first')).number).not.toBe((await buyAs('second')).number);
  expect((await shop.activity({ 'X-Shopper': 'first' })).orders).toBe(1);
});

it.each([
  ['{"productId":13}', {}, 404, 'There is no such product.'],
  ['{"productId":"4"}', {}, 400, 'Send JSON such as {"productId":7}'],
  ['[]', {}, 400, 'Send JSON such as {"productId":7}'],
  ['{', {}, 400, expect.stringContaining('JSON')],
  [' '.repeat(2000), {}, 413, 'request entity too large'],
  ['{"productId":4}', { 'X-Shopper': '<b>' }, 400, 'X-Shopper must be 1 to 64 letters, digits or dashes'],
])('refuses bad order %#, and says why', async (body, headers, status, detail) => {
  const shop = await openStillShop('healthy');
  const response = await shop.send('POST', '/api/orders', body, { 'Idempotency-Key': 'k', ...headers });
  expect([response.status, (await response.json()).detail]).toEqual([status, detail]);
  expect((await shop.activity()).orders).toBe(0);
});
