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

it('notes no limit for a policy that has none', async () => {
  const { limits } = await run({ scenario: { ...presetFor('errors'), seconds: 10 }, policy: plainRetries });
  expect(limits).toEqual([]);
});
