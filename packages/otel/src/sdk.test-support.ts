import { context, diag, metrics, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { AggregationTemporality, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { installClock } from '@retry/testing';
import { onTestFinished } from 'vitest';
import { instrument } from './instrument.ts';

export class Reader extends MetricReader {
  protected async onForceFlush() {}
  protected async onShutdown() {}
}

export function fakeClock() {
  const clock = installClock();
  onTestFinished(clock.restore);
  return clock;
}

/** `instrument`, until the test ends. */
export function start(options?) {
  const stop = instrument(options);
  onTestFinished(stop);
  return stop;
}

/** A real meter provider, and ways to read it. */
export function meterSdk(temporality = AggregationTemporality.CUMULATIVE) {
  const reader = new Reader({ aggregationTemporalitySelector: () => temporality });
  const meterProvider = new MeterProvider({ readers: [reader] });
  const all = async () => (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
  const points = async (name) => (await all()).find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? [];
  return {
    meterProvider,
    all,
    points,
    /** Each series by the values of its attributes, with its value or, for a histogram, its count. */
    series: async (name) =>
      Object.fromEntries(
        (await points(name)).map(({ attributes, value }) => [
          Object.values(attributes).join(' '),
          value.count ?? value,
        ]),
      ),
    makeGlobal() {
      metrics.setGlobalMeterProvider(meterProvider);
      onTestFinished(() => metrics.disable());
    },
  };
}

export function measured() {
  const sdk = meterSdk();
  start({ meterProvider: sdk.meterProvider });
  return sdk;
}

/** The real tracer and context manager. */
export function traceSdk() {
  const exporter = new InMemorySpanExporter();
  const warnings = [];
  const note = (message) => void warnings.push(message);
  diag.setLogger({ error: note, warn: note, info() {}, debug() {}, verbose() {} });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  onTestFinished(() => {
    for (const api of [trace, context, diag]) api.disable();
  });

  const eventsBy = (show) =>
    Object.fromEntries(exporter.getFinishedSpans().map(({ name, events }) => [name, events.map(show)]));
  return {
    warnings,
    /** Runs the work in a trace of its own, whose span ends when the work does, well or not. */
    inSpan: (name, work) =>
      trace.getTracer('test').startActiveSpan(name, { root: true }, async (span) => {
        await Promise.allSettled([work()]);
        span.end();
      }),
    eventNames: () => eventsBy(({ name }) => name),
    events: () => eventsBy(({ name, attributes }) => [name, attributes]),
  };
}

export const fail = (error: unknown = new Error('down')) => Promise.reject(error);
export const hang = () => new Promise(() => {});
