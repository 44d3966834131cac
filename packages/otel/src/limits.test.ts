import { circuitBreaker, emit, memoize, retry } from '@retry/core';
import { expect, it } from 'vitest';
import { fail, measured } from './sdk.test-support.ts';

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

it('tells 500 names apart in each instrument, and counts the rest as _OTHER', async () => {
  const { series } = measured();
  for (const name of [...numbered('tenant', 600), 'tenant0']) {
    await retry({ name }).run(() => 1);
    memoize((n) => n, { name })(1);
    emit({ type: 'hedge', name, attempt: 2 });
  }
  for (const [metric, kind] of [
    ['retry.call.duration', 'success'],
    ['retry.memo.lookups', 'miss'],
    ['retry.events', 'hedge'],
  ]) {
    const found = await series(metric);
    expect([Object.keys(found).length, found[`tenant0 ${kind}`], found[`_OTHER ${kind}`]]).toEqual([501, 2, 100]);
  }
});

it('shows the first 500 breakers and limits, keeps them current, and leaves room for the names of calls', async () => {
  const { series } = measured();
  const breakers = numbered('tenant', 600).map((name) => circuitBreaker({ name }));
  for (const breaker of breakers) breaker.open();
  for (const name of numbered('tenant', 600)) emit({ type: 'limit', name, limit: 5 });
  breakers[0].close();
  emit({ type: 'limit', name: 'tenant0', limit: 6 });
  await retry({ name: 'rates' }).run(() => 1);

  const [circuits, limits] = [await series('retry.circuit.state'), await series('retry.concurrency.limit')];
  expect([Object.keys(circuits).length, circuits['tenant0 closed'], circuits['tenant499 open']]).toEqual([1500, 1, 1]);
  expect([Object.keys(limits).length, limits.tenant0, limits.tenant499]).toEqual([500, 6, 5]);
  expect(await series('retry.call.duration')).toEqual({ 'rates success': 1 });
});

it("shows the health of 499 names, which all fit within the SDK's limit", async () => {
  const { points } = measured();
  for (const name of numbered('tenant', 600)) emit({ type: 'health', name, health: 'draining' });
  const found = await points('retry.health.state');
  expect([found.length, found.filter(({ attributes }) => !attributes['retry.name'])]).toEqual([4 * 499, []]);
});

it('tells 20 types of error, and of event, apart for each name', async () => {
  const { series } = measured();
  const failWith = (name, status) =>
    retry({ name, tries: 1 })
      .run(() => fail({ status }))
      .catch(() => {});
  for (let status = 400; status < 430; status++) await failWith('rates', status);
  await failWith('rates', 400);
  await failWith('users', 429);
  for (const type of numbered('own', 30)) emit({ type, name: 'shop' });

  const calls = await series('retry.call.duration');
  expect(Object.keys(calls)).toHaveLength(22);
  expect(calls).toMatchObject({ 'rates failure 400': 2, 'rates failure _OTHER': 10, 'users failure 429': 1 });
  expect(await series('retry.events')).toMatchObject({ 'shop own19': 1, 'shop _OTHER': 10 });
});

it('keeps no name of more than 200 characters', async () => {
  const { series } = measured();
  const longest = 'x'.repeat(200);
  for (const name of [longest, `${longest}x`]) emit({ type: 'limit', name, limit: 5 });
  expect(await series('retry.events')).toEqual({ [`${longest} limit`]: 1, '_OTHER limit': 1 });
  expect(await series('retry.concurrency.limit')).toEqual({ [longest]: 5 });
});
