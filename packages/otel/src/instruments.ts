import {
  type Attributes,
  type Counter,
  type Histogram,
  type Meter,
  type ObservableCallback,
  type ObservableGauge,
  ValueType,
} from '@opentelemetry/api';
import type { CircuitState, Health, PolicyEvent, PolicyEventMap } from '@retry/core';
import { errorType } from './error-type.ts';
import { Labels } from './limits.ts';
import { LookupCounter } from './lookup-counter.ts';
import type { States } from './states.ts';

// The conventions' buckets for the duration of a request. The SDK's own are meant for milliseconds.
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];
const CIRCUIT_STATES: CircuitState[] = ['closed', 'open', 'half-open'];
const HEALTH_STATES: Health[] = ['up', 'overloaded', 'down', 'draining'];

const countOf = (unit: string, description: string) => ({ unit: `{${unit}}`, description, valueType: ValueType.INT });

/** Reports 1 for the state that each name is in, and 0 for the others. */
function oneSeriesEach(attribute: string, states: string[], byName: Map<string, string>): ObservableCallback {
  return (result) => {
    for (const [name, current] of byName) {
      for (const state of states) result.observe(Number(state === current), { 'retry.name': name, [attribute]: state });
    }
  };
}

/** The metrics of one meter provider. */
export class Instruments {
  readonly #duration: Histogram;
  readonly #events: Counter;
  readonly #lookups: LookupCounter;
  readonly #gauges: [ObservableGauge, ObservableCallback][];
  // Apart, so that a breaker for each tenant does not crowd out the names of calls.
  readonly #callLabels = new Labels();
  readonly #eventLabels = new Labels();

  constructor(meter: Meter, { circuits, limits, healths }: States) {
    this.#duration = meter.createHistogram('retry.call.duration', {
      unit: 's',
      description: 'Duration of a call through a policy, with all its attempts and waits.',
      advice: { explicitBucketBoundaries: BUCKETS },
    });
    this.#events = meter.createCounter('retry.events', countOf('event', 'Retries, timeouts, refusals and the rest.'));
    this.#lookups = new LookupCounter(
      meter.createCounter('retry.memo.lookups', countOf('lookup', 'Hits and misses of a memo.')),
    );

    const gauge = (name: string, unit: string, description: string) =>
      meter.createObservableGauge(name, countOf(unit, description));
    const circuit = gauge('retry.circuit.state', 'circuit', '1 for the state that a breaker is in.');
    const limit = gauge('retry.concurrency.limit', 'call', 'Calls that may run at once.');
    const health = gauge('retry.health.state', 'service', '1 for the health that a service is in.');
    this.#gauges = [
      [circuit, oneSeriesEach('retry.circuit.state', CIRCUIT_STATES, circuits)],
      [health, oneSeriesEach('retry.health.state', HEALTH_STATES, healths)],
      [
        limit,
        (result) => {
          for (const [name, calls] of limits) result.observe(calls, { 'retry.name': name });
        },
      ],
      // A callback is the only notice of a collection, and the SDK reads its counters after all have run.
      [limit, () => this.#lookups.flush()],
    ];
    for (const [gauge, read] of this.#gauges) gauge.addCallback(read);
  }

  record(event: PolicyEvent): void {
    if (event.type === 'call') {
      this.#recordCall(this.#callLabels.name(event.name), event);
    } else if (event.type === 'hit' || event.type === 'miss') {
      this.#lookups.count(event.name, event.type);
    } else {
      const name = this.#eventLabels.name(event.name);
      this.#events.add(1, { 'retry.name': name, 'retry.event.type': this.#eventLabels.type(name, event.type) });
    }
  }

  close(): void {
    this.#lookups.flush();
    for (const [gauge, read] of this.#gauges) gauge.removeCallback(read);
  }

  #recordCall(name: string, { outcome, duration, error }: PolicyEventMap['call']): void {
    const attributes: Attributes = { 'retry.name': name, 'retry.call.outcome': outcome };
    // A caller who leaves is no error of the call.
    if (outcome === 'failure') attributes['error.type'] = this.#callLabels.type(name, errorType(error));
    this.#duration.record(duration / 1000, attributes);
  }
}
