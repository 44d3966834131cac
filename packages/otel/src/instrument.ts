import type { MeterProvider } from '@opentelemetry/api';
import { readOptions, refuse } from '@retry/core/kit';
import { Bridge } from './bridge.ts';

/** The options of `instrument`. */
export interface InstrumentOptions {
  /** Where the metrics go. Default: the global provider, also one that is set later. */
  meterProvider?: MeterProvider | undefined;
}

// A registered symbol, so that two copies of this package do not both report each event.
const BRIDGE = /* @__PURE__ */ Symbol.for('@retry/otel/bridge');

function providerOption(value: unknown, subject: string): MeterProvider {
  const provider = value as MeterProvider | null;
  return typeof provider?.getMeter === 'function'
    ? provider
    : refuse(subject, value, 'pass a MeterProvider, or leave it out to use the global one');
}

/**
 * Reports what all policies and memos do to OpenTelemetry, as metrics and as events on the caller's span, until the
 * returned function is called. Calling it twice reports nothing twice.
 *
 * @example
 * const stop = instrument();
 * process.once('SIGTERM', stop);
 */
export function instrument(options?: InstrumentOptions): () => void {
  const { meterProvider } = readOptions('instrument', options, { meterProvider: providerOption });
  const realm = globalThis as { [BRIDGE]?: Bridge };
  realm[BRIDGE] ??= new Bridge();
  return realm[BRIDGE].open(meterProvider);
}
