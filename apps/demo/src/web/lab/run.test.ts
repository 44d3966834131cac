import { simulate } from '@retry/testing';
import { expect, it } from 'vitest';
import { plainRetries, resilientPolicy, toPolicy } from './policy.ts';
import { run } from './run.ts';
import { firstScenario, presetFor, toScenario } from './scenario.ts';

const scenario = { ...firstScenario, seconds: 60, outageFrom: 10 };

it('notes a limit for each second, which falls in a stall and comes back', async () => {
  const { limits } = await run({ scenario, policy: resilientPolicy });
  expect(limits).toHaveLength(60);
  expect([limits[9], limits[59]]).toEqual([1000, 1000]);
  expect(limits[19]).toBeLessThan(10);
});

it('changes no result by watching', async () => {
  const { report } = await run({ scenario, policy: resilientPolicy });
  expect(report).toEqual(await simulate({ ...toScenario(scenario), policy: () => toPolicy(resilientPolicy) }));
});

it('counts only what the chart shows, so that twice the load never gets more than half', async () => {
  const overload = { ...presetFor('overload'), callsPerSecond: 40, workers: 1, seconds: 20 };
  const { totals, report } = await run({ scenario: overload, policy: { ...plainRetries, timeoutMs: 60_000 } });
  expect(report.succeeded).toBe(report.calls);
  // One worker ends a request every 50 ms, from the first arrival on.
  expect(totals).toMatchObject({ calls: report.calls, succeeded: 399, unfinished: report.calls - 399 });
  expect(totals.p99).toBeLessThan(0.6 * report.latency.p99);
});

it('notes no limit for a policy that has none', async () => {
  const { limits } = await run({ scenario: { ...presetFor('errors'), seconds: 10 }, policy: plainRetries });
  expect(limits).toEqual([]);
});
