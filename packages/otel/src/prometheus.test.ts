import { readFileSync } from 'node:fs';
import { PrometheusExporter, PrometheusSerializer } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import { memoize, retry } from '@retry/core';
import { expect, it } from 'vitest';
import { fail, start } from './sdk.test-support.ts';

const manual = readFileSync(new URL('../../../docs/telemetry.md', import.meta.url), 'utf8');

/** What one side of a query adds up, among the lines that the exporter prints. */
function total(side, lines) {
  const [, label, metric, filter = ''] = /^sum by \((\w+)\) \(rate\((\w+)(?:\{(.+)\})?\[5m\]\)\)$/.exec(side.trim());
  return lines
    .filter((line) => line.startsWith(`${metric}{`) && line.includes(`${label}="users"`) && line.includes(filter))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

it("gives the manual's queries the series that they ask for", async () => {
  const exporter = new PrometheusExporter({ preventServerStart: true });
  start({ meterProvider: new MeterProvider({ readers: [exporter] }) });
  const load = retry({ name: 'users', delay: 0 })(async (id) => id || fail());
  const getUser = memoize(load, { name: 'users' });
  for (const id of [0, 1, 2, 3, 1]) await getUser(id).catch(() => {});

  const lines = new PrometheusSerializer().serialize((await exporter.collect()).resourceMetrics).split('\n');
  const queries = [...manual.matchAll(/```promql\n(.+?)```/gs)].map(([, query]) => query.split('/'));
  const [errorRate, retriesForEachCall, hitRatio] = queries.map(
    ([top, bottom]) => total(top, lines) / total(bottom, lines),
  );
  expect({ errorRate, retriesForEachCall, hitRatio }).toEqual({
    errorRate: 0.25,
    retriesForEachCall: 0.5,
    hitRatio: 0.2,
  });
});
