import type { Contestant } from '../harness/row.ts';

export interface Watching {
  /** How many calls and hits it has been told of. */
  heard(): Promise<number>;
  stop(): void;
}

/** Something that may listen to the library while it works. */
export interface Watcher {
  hearsCalls: boolean;
  start(): Watching;
}

const nobody: Contestant<Watcher> = {
  name: 'unobserved',
  role: 'reference',
  setup: 'nobody listens',
  packages: ['@retry/core'],
  load: async () => ({ hearsCalls: false, start: () => ({ heard: async () => 0, stop() {} }) }),
};

const listener: Contestant<Watcher> = {
  name: 'listener',
  role: 'reference',
  setup: '`observe(listener)`, without `calls`',
  packages: ['@retry/core'],
  async load() {
    const { observe } = await import('@retry/core');
    function start() {
      let heard = 0;
      const stop = observe(({ type }) => (type === 'call' || type === 'hit') && heard++);
      return { heard: async () => heard, stop };
    }
    return { hearsCalls: false, start };
  },
};

const instrumented: Contestant<Watcher> = {
  name: 'instrument',
  role: 'reference',
  setup: "`instrument()`, with the SDK's meter provider and one reader",
  packages: ['@retry/core', '@retry/otel', '@opentelemetry/sdk-metrics'],
  async load() {
    const { MeterProvider, MetricReader } = await import('@opentelemetry/sdk-metrics');
    const { instrument } = await import('@retry/otel');
    class Reader extends MetricReader {
      protected async onForceFlush() {}
      protected async onShutdown() {}
    }
    function start() {
      const reader = new Reader();
      async function heard() {
        const { resourceMetrics } = await reader.collect();
        let sum = 0;
        for (const { dataPoints } of resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics)) {
          for (const { attributes, value } of dataPoints) {
            if (typeof value !== 'number') sum += value.count;
            else if (attributes['retry.memo.result'] === 'hit') sum += value;
          }
        }
        return sum;
      }
      return { heard, stop: instrument({ meterProvider: new MeterProvider({ readers: [reader] }) }) };
    }
    return { hearsCalls: true, start };
  },
};

export const watchers = [nobody, listener, instrumented];
