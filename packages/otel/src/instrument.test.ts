import { AggregationTemporality } from '@opentelemetry/sdk-metrics';
import { circuitBreaker, emit, isObservingCalls, retry } from '@retry/core';
import { flaky } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { instrument } from './instrument.ts';
import { fakeClock, meterSdk, start, traceSdk } from './sdk.test-support.ts';

const retryOnce = () => retry({ name: 'rates', delay: 0 }).run(flaky([new Error('down'), 'ok']));

it('uses the global provider, unless it is given one', async () => {
  const [global, own] = [meterSdk(), meterSdk()];
  global.makeGlobal();
  const stop = start({ meterProvider: own.meterProvider });
  await retryOnce();
  expect([await global.series('retry.events'), await own.series('retry.events')]).toEqual([{}, { 'rates retry': 1 }]);

  stop();
  start();
  await retryOnce();
  expect(await global.series('retry.events')).toEqual({ 'rates retry': 1 });
});

it('finds a global provider that is set later, and shows it the states from before', async () => {
  start();
  circuitBreaker({ name: 'payments' }).open();
  const { makeGlobal, series } = meterSdk();
  makeGlobal();
  await retryOnce();
  expect(await series('retry.events')).toEqual({ 'rates retry': 1 });
  expect(await series('retry.circuit.state')).toMatchObject({ 'payments open': 1 });
});

it('shows the states to a global provider that is set later, within a second, though no event follows', async () => {
  const clock = fakeClock();
  start();
  circuitBreaker({ name: 'payments' }).open();
  emit({ type: 'limit', name: 'payments', limit: 3 });
  await clock.advance('1m');
  const { makeGlobal, series } = meterSdk();
  makeGlobal();
  await clock.advance('1s');
  expect(await series('retry.circuit.state')).toMatchObject({ 'payments open': 1 });
  expect([await series('retry.concurrency.limit'), clock.pending]).toEqual([{ payments: 3 }, 0]);
});

it('holds a timer only while a state waits for a global provider', async () => {
  const clock = fakeClock();
  start({ meterProvider: meterSdk().meterProvider });
  const stop = start();
  await retryOnce();
  expect(clock.pending).toBe(0);
  circuitBreaker().open();
  expect(clock.pending).toBe(1);
  stop();
  expect(clock.pending).toBe(0);
});

it('reports nothing twice when started twice, and goes on until each start is stopped', async () => {
  const { meterProvider, makeGlobal, series } = meterSdk();
  const { inSpan, eventNames } = traceSdk();
  const stops = [start(), start({ meterProvider }), start()];
  makeGlobal();
  for (const [index, stop] of stops.entries()) {
    await inSpan(`call ${index}`, retryOnce);
    stop();
    stop();
  }
  await inSpan('stopped', retryOnce);

  expect(await series('retry.call.duration')).toEqual({ 'rates success': 3 });
  const once = ['retry.retry'];
  expect(eventNames()).toEqual({ 'call 0': once, 'call 1': once, 'call 2': once, stopped: [] });
});

it('reports nothing twice from two copies of the package', async () => {
  const { meterProvider, series } = meterSdk();
  start({ meterProvider });
  vi.resetModules();
  const copy = await import('./instrument.ts');
  const stop = copy.instrument({ meterProvider });
  await retryOnce();
  stop();
  expect(copy.instrument).not.toBe(instrument);
  expect(await series('retry.events')).toEqual({ 'rates retry': 1 });
});

it('gives two providers all metrics each, and a span each event once', async () => {
  const sdks = [meterSdk(), meterSdk()];
  const { inSpan, eventNames } = traceSdk();
  const [stopFirst] = sdks.map(({ meterProvider }) => start({ meterProvider }));
  await inSpan('both', retryOnce);
  stopFirst();
  await retryOnce();
  expect(await sdks[0].series('retry.events')).toEqual({ 'rates retry': 1 });
  expect(await sdks[1].series('retry.events')).toEqual({ 'rates retry': 2 });
  expect(eventNames()).toEqual({ both: ['retry.retry'] });
});

it("takes a stopped provider's gauges away", async () => {
  const { meterProvider, all } = meterSdk(AggregationTemporality.DELTA);
  const names = async () => (await all()).map(({ descriptor }) => descriptor.name);
  // Another start, which keeps the states.
  start();
  const stop = start({ meterProvider });
  circuitBreaker({ name: 'rates' }).open();
  emit({ type: 'limit', name: 'rates', limit: 3 });
  await all();
  expect(await names()).toEqual(['retry.circuit.state', 'retry.concurrency.limit']);
  stop();
  expect(await names()).toEqual([]);
});

it('stops the cost, and starts again with no state that may have changed meanwhile', async () => {
  const stop = start();
  const breaker = circuitBreaker({ name: 'rates' });
  breaker.open();
  expect(isObservingCalls()).toBe(true);
  stop();
  expect(isObservingCalls()).toBe(false);

  breaker.close();
  const { meterProvider, series } = meterSdk();
  start({ meterProvider });
  expect(await series('retry.circuit.state')).toEqual({});
});

it.each([
  [{ meterProvider: {} }, 'instrument: meterProvider is an object; pass a MeterProvider, or leave it out'],
  [{ meterProvider: null }, 'instrument: meterProvider is null; pass a MeterProvider'],
  [{ meter: 1 }, 'instrument: meter is 1; there is no such option, only meterProvider'],
  ['shop', 'instrument: options is "shop"; write an object'],
  [{ meterProvider: { getMeter: () => JSON.parse('{') } }, 'JSON'],
])('refuses %j, and starts nothing', (options, message) => {
  expect(() => instrument(options)).toThrow(message);
  expect(isObservingCalls()).toBe(false);
  start()();
  expect(isObservingCalls()).toBe(false);
});
