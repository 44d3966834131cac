import { instrument } from '@retry/otel';
import { callTwice } from './call.mjs';

// No SDK is installed, so this only counts what each instrument is told.
const counts = {};
function counting(name) {
  const count = () => {
    counts[name] = (counts[name] ?? 0) + 1;
  };
  return { add: count, record: count, addCallback() {} };
}
const meter = { createHistogram: counting, createCounter: counting, createObservableGauge: counting };

instrument({ meterProvider: { getMeter: () => meter } });
await callTwice();
console.log(JSON.stringify(counts, Object.keys(counts).sort()));
