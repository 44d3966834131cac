import { ValueType } from '@opentelemetry/api';
import {
  AggregationTemporality,
  AggregationType,
  createAllowListAttributesProcessor,
  InMemoryMetricExporter,
  InstrumentType,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { memoize, observe } from '@retry/core';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { instrument } from './instrument.ts';
import { meterSdk, Reader, start } from './sdk.test-support.ts';

const { CUMULATIVE, DELTA } = AggregationTemporality;
const LOOKUPS = 'retry.memo.lookups';

const temporalities = [
  () => CUMULATIVE,
  () => DELTA,
  // The "low memory" preference of the OTLP exporters.
  (type) => (type === InstrumentType.COUNTER ? DELTA : CUMULATIVE),
];
const views = {
  'no view': [],
  'a view that drops the name': [
    { instrumentName: LOOKUPS, attributesProcessors: [createAllowListAttributesProcessor(['retry.memo.result'])] },
  ],
  'a view that drops the gauges': [
    { instrumentType: InstrumentType.OBSERVABLE_GAUGE, aggregation: { type: AggregationType.DROP } },
  ],
};

function sdkWith(view) {
  const readers = temporalities.map((aggregationTemporalitySelector) => new Reader({ aggregationTemporalitySelector }));
  const meterProvider = new MeterProvider({ readers, views: view });
  const collect = async (reader) =>
    (await readers[reader].collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
  return { meterProvider, collect };
}

/** What `instrument` must be equal to: one `add` for each lookup. */
function addEach(meterProvider) {
  const counter = meterProvider
    .getMeter('@retry/otel')
    .createCounter(LOOKUPS, { unit: '{lookup}', description: 'Hits and misses of a memo.', valueType: ValueType.INT });
  return observe(({ name, type }) => counter.add(1, { 'retry.name': name, 'retry.memo.result': type }), {
    calls: true,
  });
}

it.each(Object.keys(views))('exports what one add for each lookup would, to each reader, with %s', async (view) => {
  let now = 0;
  const date = vi.spyOn(Date, 'now').mockImplementation(() => now);
  onTestFinished(() => date.mockRestore());
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant('lookUp'), fc.nat(1), fc.nat(2)) },
    { weight: 3, arbitrary: fc.tuple(fc.constant('collect'), fc.nat(2)) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('stopOrStart')) },
  );
  const lastCollections = [0, 1, 2].map((reader) => ['collect', reader]);

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
      const [ours, plain] = [sdkWith(views[view]), sdkWith(views[view])];
      const memos = ['users', 'rates'].map((name) => memoize((key) => key, { name }));
      const startBoth = () => [instrument({ meterProvider: ours.meterProvider }), addEach(plain.meterProvider)];
      let stops = startBoth();
      const stopBoth = () => stops.splice(0).map((stop) => stop());
      const actions = {
        lookUp: (memo, key) => memos[memo](key),
        collect: async (reader) => expect(await ours.collect(reader)).toEqual(await plain.collect(reader)),
        stopOrStart() {
          if (stops.length) stopBoth();
          else stops = startBoth();
        },
      };
      try {
        for (const [action, ...args] of [...steps, ...lastCollections]) {
          now += 1000;
          await actions[action](...args);
        }
      } finally {
        stopBoth();
      }
    }),
    { numRuns: 50 },
  );
});

it('gives a provider that is set late the lookups from then on', async () => {
  start();
  const getUser = memoize((id) => id, { name: 'users' });
  [1, 1, 1].map((id) => getUser(id));
  const { makeGlobal, series } = meterSdk();
  makeGlobal();
  [1, 1, 1, 2].map((id) => getUser(id));
  expect(await series(LOOKUPS)).toEqual({ 'users hit': 3, 'users miss': 1 });
});

it('loses no lookup when the provider shuts down', async () => {
  const exporter = new InMemoryMetricExporter(CUMULATIVE);
  const meterProvider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  start({ meterProvider });
  const getUser = memoize((id) => id, { name: 'users' });
  [1, 1, 1, 1].map((id) => getUser(id));
  await meterProvider.shutdown();
  expect(exporter.getMetrics()[0].scopeMetrics[0].metrics[0].dataPoints.map(({ value }) => value)).toEqual([1, 3]);
});
