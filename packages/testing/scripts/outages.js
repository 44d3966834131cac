// Prints the manual's table of outages. Build the packages first.
import { circuitBreaker, compose, resilient, retry, retryBudget, timeout } from '@retry/core';
import { simulate } from '@retry/testing';
import { scenarioOf, troubles } from './troubles.js';

const SEEDS = [1, 2, 3, 4, 5];

const timed = (...policies) => compose(timeout('5s'), ...policies, timeout('1s'));
const policies = {
  'no retry': () => timed(),
  'retry()': () => timed(retry()),
  'budget and breaker': () => timed(retry({ budget: retryBudget() }), circuitBreaker({ cooldown: '5s' })),
  resilient: () => resilient({ timeout: '1s', deadline: '5s' }),
};

async function measure(policy, trouble) {
  const reports = await Promise.all(SEEDS.map((seed) => simulate({ policy, ...scenarioOf(trouble, { seed }) })));
  const mean = (pick) => reports.reduce((sum, report) => sum + pick(report), 0) / reports.length;
  const share = mean(({ succeeded, calls }) => (100 * succeeded) / calls).toFixed(1);
  const attempts = mean(({ amplification }) => amplification).toFixed(2);
  return `${share}% ×${attempts} ${Math.round(mean(({ latency }) => latency.p50 ?? 0))} ms`;
}

const table = {};
for (const [name, trouble] of Object.entries(troubles)) {
  table[name] = {};
  for (const label in policies) table[name][label] = await measure(policies[label], trouble);
}
console.log('Calls that succeed, attempts for each call, and the median time of a success');
console.table(table);
