import * as core from '@retry/core';
import { simulate } from '@retry/testing';
import { expect, it } from 'vitest';
import { guardedRetries, plainRetries, resilientPolicy, toCode, toPolicy } from './policy.ts';
import { firstScenario, toScenario } from './scenario.ts';

/** Runs copied code with nothing in scope but what it imports. */
function evaluate(code) {
  const body = code
    .replace(/import (\{.*\}) from '@retry\/core'/, 'const $1 = core')
    .replace('export const policy =', 'return');
  return new Function('core', body)(core);
}

const scenario = toScenario({ ...firstScenario, callsPerSecond: 40, clients: 2, seconds: 60, failurePercent: 20 });
const unusual = { tries: 5, delayMs: 9000, backoff: 2.5, timeoutMs: 300, cooldownSeconds: 3 };

it.each([
  plainRetries,
  guardedRetries,
  resilientPolicy,
  { ...resilientPolicy, timeoutMs: 300, deadlineMs: 2000 },
  { ...unusual, jitter: 'none', budget: false, breaker: true },
  { ...unusual, jitter: 'equal', budget: true, breaker: false },
])('gives code that behaves exactly as the simulated policy %j', async (settings) => {
  const copied = await simulate({ ...scenario, policy: () => evaluate(toCode(settings)) });
  expect(copied).toEqual(await simulate({ ...scenario, policy: () => toPolicy(settings) }));
});

it('starts from the defaults of retry', async () => {
  const defaults = await simulate({ ...scenario, policy: () => core.compose(core.retry(), core.timeout('1s')) });
  expect(await simulate({ ...scenario, policy: () => toPolicy(plainRetries) })).toEqual(defaults);
});
