import type { Contestant } from '../harness/row.ts';

export interface Watching {
  /** How many calls and hits it has been told of. */
  heard(): Promise<number>;
  stop(): void;
  /** Timed in place of the library's work. */
  work?<Input>(input: Input): Promise<Input>;
}

/** Something that may listen to the library while it works. */
export interface Watcher {
  hearsCalls: boolean;
  start(): Watching;
}

export const nobody: Contestant<Watcher> = {
  name: 'unobserved',
  role: 'reference',
  setup: 'nobody listens',
  packages: ['@retry/core'],
  load: async () => ({ hearsCalls: false, start: () => ({ heard: async () => 0, stop() {} }) }),
};

export const listener: Contestant<Watcher> = {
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

/** The SDK's meter provider with one reader, and the count of the calls and hits that it exports. */
async function loadSdk() {
  const { MeterProvider, MetricReader } = await import('@opentelemetry/sdk-metrics');
  class Reader extends MetricReader {
    protected async onForceFlush() {}
    protected async onShutdown() {}
  }
  return () => {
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
    return { heard, meterProvider: new MeterProvider({ readers: [reader] }) };
  };
}

export const instrumented: Contestant<Watcher> = {
  name: 'instrument',
  role: 'reference',
  setup: "`instrument()`, with the SDK's meter provider and one reader",
  packages: ['@retry/core', '@retry/otel', '@opentelemetry/sdk-metrics'],
  async load() {
    const startSdk = await loadSdk();
    const { instrument } = await import('@retry/otel');
    function start() {
      const { heard, meterProvider } = startSdk();
      return { heard, stop: instrument({ meterProvider }) };
    }
    return { hearsCalls: true, start };
  },
};

export const counterAdd: Contestant<Watcher> = {
  name: 'counter.add',
  role: 'peer',
  setup: "no memo: only one `add` to the SDK's counter, with the attributes of a hit made beforehand",
  packages: ['@opentelemetry/sdk-metrics'],
  async load() {
    const startSdk = await loadSdk();
    function start(): Watching {
      const { heard, meterProvider } = startSdk();
      const counter = meterProvider.getMeter('bench').createCounter('retry.memo.lookups');
      const attributes = { 'retry.name': 'source', 'retry.memo.result': 'hit' };
      async function work<Input>(input: Input) {
        counter.add(1, attributes);
        return input;
      }
      return { heard, stop() {}, work };
    }
    return { hearsCalls: true, start };
  },
};
