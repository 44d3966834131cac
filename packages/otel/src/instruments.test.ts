import { DataPointType } from '@opentelemetry/sdk-metrics';
import {
  bulkhead,
  circuitBreaker,
  compose,
  emit,
  fallback,
  hedge,
  memoize,
  resilient,
  retry,
  retrySync,
  timeout,
} from '@retry/core';
import { flaky } from '@retry/testing';
import { expect, it } from 'vitest';
import { fail, fakeClock, hang, measured } from './sdk.test-support.ts';

it('has the names, kinds and units of the manual, each with retry.name', async () => {
  const { all } = measured();
  await retry({ name: 'rates' }).run(() => 1);
  circuitBreaker({ name: 'rates' }).open();
  memoize((n) => n, { name: 'rates' })(1);
  emit({ type: 'limit', name: 'rates', limit: 3 });
  emit({ type: 'health', name: 'rates', health: 'down' });

  const found = await all();
  expect(
    found.map(({ descriptor, dataPointType, isMonotonic }) => [
      descriptor.name,
      descriptor.unit,
      dataPointType,
      isMonotonic,
    ]),
  ).toEqual([
    ['retry.call.duration', 's', DataPointType.HISTOGRAM, undefined],
    ['retry.events', '{event}', DataPointType.SUM, true],
    ['retry.memo.lookups', '{lookup}', DataPointType.SUM, true],
    ['retry.circuit.state', '{circuit}', DataPointType.GAUGE, undefined],
    ['retry.concurrency.limit', '{call}', DataPointType.GAUGE, undefined],
    ['retry.health.state', '{service}', DataPointType.GAUGE, undefined],
  ]);
  for (const { attributes } of found.flatMap(({ dataPoints }) => dataPoints))
    expect(attributes['retry.name']).toBe('rates');
});

it("times a whole call once, in seconds, in the conventions' buckets", async () => {
  const clock = fakeClock();
  const { points } = measured();
  const policy = compose(retry({ name: 'rates', delay: 300 }), timeout('5s'));
  await clock.run(policy.run(flaky([new Error('down'), new Error('down'), 'ok'])));

  const [point, ...others] = await points('retry.call.duration');
  expect(others).toEqual([]);
  expect(point.attributes).toEqual({ 'retry.name': 'rates', 'retry.call.outcome': 'success' });
  expect(point.value).toMatchObject({
    count: 1,
    sum: 0.6,
    buckets: {
      boundaries: [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10],
      counts: [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0],
    },
  });
});

it('gives error.type to a failure, and not to an abort', async () => {
  const { points } = measured();
  const once = retry({ name: 'rates', tries: 1 });
  await Promise.allSettled([once.run(() => fail({ status: 503 }))]);
  await Promise.allSettled([once.run(hang, { signal: AbortSignal.abort() })]);

  expect((await points('retry.call.duration')).map(({ attributes }) => attributes)).toEqual([
    { 'retry.name': 'rates', 'retry.call.outcome': 'failure', 'error.type': '503' },
    { 'retry.name': 'rates', 'retry.call.outcome': 'abort' },
  ]);
});

it('times a synchronous call, under the name of its function', async () => {
  const { series } = measured();
  retrySync().run(function parse() {});
  expect(await series('retry.call.duration')).toEqual({ 'parse success': 1 });
});

it('counts every other event by its type, but no call, hit or miss', async () => {
  const clock = fakeClock();
  const { series, points } = measured();
  const name = 'rates';
  await clock.run(
    compose(
      fallback(() => 0, { name }),
      retry({ name }),
      timeout(10, { name }),
    ).run(hang),
  );
  await clock.run(hedge({ name, after: 10 }).run(({ attempt }) => attempt > 1 || hang()));
  const one = bulkhead({ name, concurrency: 1 });
  await Promise.allSettled([one.run(() => 1), one.run(() => 2)]);
  [1, 1].map(memoize((n) => n, { key: (n) => n }));
  emit({ type: 'ourOwn', name });

  expect(await series('retry.events')).toEqual({
    'rates timeout': 3,
    'rates retry': 2,
    'rates giveUp': 1,
    'rates fallback': 1,
    'rates hedge': 1,
    'rates rejected': 1,
    'rates ourOwn': 1,
  });
  expect((await points('retry.events'))[0].attributes).toEqual({ 'retry.name': name, 'retry.event.type': 'timeout' });
});

it('counts hits, stale ones among them, and misses', async () => {
  const clock = fakeClock();
  const { points } = measured();
  const getUser = memoize(async (id) => id, { name: 'users', ttl: '1s', staleWhileRevalidate: '1m' });
  for (const id of [1, 2, 1, 1]) await getUser(id);
  await clock.advance('2s');
  await getUser(1);

  expect((await points('retry.memo.lookups')).map(({ attributes, value }) => [attributes, value])).toEqual([
    [{ 'retry.name': 'users', 'retry.memo.result': 'miss' }, 2],
    [{ 'retry.name': 'users', 'retry.memo.result': 'hit' }, 3],
  ]);
});

it('shows 1 for the state that a breaker is in, and 0 for the others', async () => {
  const clock = fakeClock();
  const { series } = measured();
  const breaker = circuitBreaker({ name: 'rates', failures: 1, cooldown: '1s' });
  const states = (closed, open, half) => ({ 'rates closed': closed, 'rates open': open, 'rates half-open': half });

  await Promise.allSettled([breaker.run(() => fail())]);
  expect(await series('retry.circuit.state')).toEqual(states(0, 1, 0));
  await clock.advance('1s');
  const probe = breaker.run(() => clock.sleep(10));
  expect(await series('retry.circuit.state')).toEqual(states(0, 0, 1));
  await clock.run(probe);
  expect(await series('retry.circuit.state')).toEqual(states(1, 0, 0));
  breaker.open();
  expect(await series('retry.circuit.state')).toEqual(states(0, 1, 0));
});

it("shows 1 for a resilient's health, and 0 for the others", async () => {
  const clock = fakeClock();
  const { series } = measured();
  const api = resilient({ name: 'rates', retry: { tries: 1 } });
  const only = (health) => ({
    'rates up': 0,
    'rates overloaded': 0,
    'rates down': 0,
    'rates draining': 0,
    [`rates ${health}`]: 1,
  });
  async function callOften(task) {
    for (let call = 0; call < 30; call++) await clock.run(Promise.allSettled([api.run(task), clock.sleep('1s')]));
  }

  await callOften(() => fail(Object.assign(new Error('refused'), { code: 'ECONNREFUSED' })));
  expect(await series('retry.health.state')).toEqual(only('down'));
  await callOften(() => 'ok');
  expect(await series('retry.health.state')).toEqual(only('up'));
  await api.drain('1s');
  expect(await series('retry.health.state')).toEqual(only('draining'));
});
