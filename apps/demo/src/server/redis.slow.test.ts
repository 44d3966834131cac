import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runDemo } from '../harness/demo-process.ts';
import { freePort } from '../harness/free-port.ts';
import { findRedisServer } from '../harness/programs.ts';
import { startRedis } from '../harness/redis-server.ts';
import { shopClient } from '../harness/shop-client.ts';

const redisServer = findRedisServer('the tests of the demo with REDIS_URL');

it('says plainly that Redis is not there, without its password', async () => {
  const host = `127.0.0.1:${await freePort()}`;
  const demo = runDemo({ REDIS_URL: `redis://shop:secret@${host}` });
  expect((await demo.ended).code).toBe(1);
  expect(demo.printed.stderr).toBe(
    `Cannot use Redis at ${host} (ECONNREFUSED). Check REDIS_URL, or unset it to use memory.\n`,
  );
});

describe.skipIf(!redisServer)('two demos with one REDIS_URL', () => {
  let port;
  let redis;
  let demos = [];
  let first;
  let second;

  beforeAll(async () => {
    port = await freePort();
    redis = await startRedis(redisServer, port);
    demos = [1, 2].map(() => runDemo({ REDIS_URL: `redis://127.0.0.1:${port}` }));
    [first, second] = await Promise.all(demos.map(async (demo) => shopClient(await demo.untilOpen())));
    await Promise.all([first.setFault('healthy'), second.setFault('down')]);
  });
  afterAll(() => Promise.all([...demos, redis].map((child) => child?.stop())));

  it('share the memo: one whose service is down serves what the other loaded', async () => {
    expect((await second.activity()).store).toBe('Redis');
    expect((await second.get('/api/products/4')).status).toBe(502);
    // A process that finds Redis slow goes on without it, so one round may share nothing.
    async function loadThenRead() {
      await first.send('DELETE', '/demo/caches');
      await first.get('/api/products/4');
      return (await second.get('/api/products/4')).json();
    }
    await expect.poll(loadThenRead).toMatchObject({ name: 'Teapot' });
  });

  it('share idempotency keys', async () => {
    const order = await (await first.order(4, { 'Idempotency-Key': 'click' })).json();
    // The reply may outrun the write that stores it, and until then a repeat gets a 409.
    await expect.poll(async () => (await second.order(4, { 'Idempotency-Key': 'click' })).json()).toEqual(order);
    expect([(await first.activity()).orders, (await second.activity()).orders]).toEqual([1, 0]);
  });

  it('share the breaker', async () => {
    for (let call = 0; call < 2; call++) await second.get('/api/products');
    // The cooldown may be over by the time a slow machine looks.
    await expect.poll(async () => (await first.activity()).breaker).toMatch(/^(half-)?open$/);
  });

  it('go on serving products without Redis, and take orders again when it is back', async () => {
    await redis.stop();
    expect((await first.get('/api/products/5')).status).toBe(200);
    expect((await first.order(5, { 'Idempotency-Key': 'early' })).status).toBe(503);
    expect((await first.send('DELETE', '/demo/caches')).status).toBe(503);

    redis = await startRedis(redisServer, port);
    await expect.poll(async () => (await first.order(5, { 'Idempotency-Key': crypto.randomUUID() })).status).toBe(201);
    expect(demos.map((demo) => demo.printed.stderr)).toEqual(['', '']);
  });
});
