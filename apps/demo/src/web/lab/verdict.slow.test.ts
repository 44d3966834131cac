import { expect, it } from 'vitest';
import { guardedRetries, plainRetries } from './policy.ts';
import { run } from './run.ts';
import { firstScenario } from './scenario.ts';
import { verdictOf } from './verdict.ts';

const small = { ...firstScenario, callsPerSecond: 20, clients: 1, workers: 3, latencyMs: 100 };
const budgeted = { ...plainRetries, budget: true };

it.each([
  ['Overloaded before the outage', { trouble: 'down', workers: 2, latencyMs: 500 }, guardedRetries],
  ['Failing before the outage', {}, { ...guardedRetries, timeoutMs: 10 }],
  ['Failing before the outage', { failurePercent: 90 }, { ...plainRetries, tries: 1 }],
  ['Never recovers', {}, plainRetries],
  ['Not yet: too short to tell', { seconds: 50 }, plainRetries],
  ['Not yet: too short to tell', { trouble: 'down', seconds: 50 }, guardedRetries],
  [/^Recovers \d+ s after the outage$/, { trouble: 'down' }, guardedRetries],
  // A long queue drains slowly, with no success until it has.
  ['Not yet: too short to tell', { outageSeconds: 40, seconds: 135 }, budgeted],
  [/^Recovers \d+ s after the outage$/, { outageSeconds: 40, seconds: 300 }, budgeted],
])('says "%s" of %j', async (text, change, policy) => {
  const scenario = { ...small, ...change };
  expect(verdictOf((await run({ scenario, policy })).report.timeline, scenario).text).toMatch(text);
});
