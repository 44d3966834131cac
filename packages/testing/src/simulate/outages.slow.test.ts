import { compose, resilient, retry, timeout } from '@retry/core';
import { describe, expect, it } from 'vitest';
import { scenarioOf, spread, stalls, steady, troubles } from '../../scripts/troubles.js';
import { simulate } from './simulate.ts';

const shareOf = ({ succeeded, calls }) => (100 * succeeded) / calls;

async function expectToSurvive(trouble, least, setting) {
  const { scale = 1000 } = setting;
  const policy = () => resilient({ timeout: scale, deadline: 5 * scale });
  const report = await simulate({ policy, ...scenarioOf(trouble, setting) });
  expect(shareOf(report)).toBeGreaterThanOrEqual(least);
  expect(report.amplification).toBeLessThanOrEqual(1.25);
}

describe.each([
  { scale: 1000, seed: 1 },
  { scale: 1000, seed: 2 },
  { scale: 50, seed: 3 },
  { scale: 60_000, seed: 4 },
])('with a timeout of $scale ms and seed $seed', (setting) => {
  it.each([
    ['a long tail', 99.9],
    ['5% errors', 99.9],
    ['thirty times slower, with room to spare', 99.9],
    ['3% timeouts', 99.5],
    ['20% 503s', 95],
    ['a stall', 92],
    ['a stall, with one busy client', 89],
    ['a stall, with a hundred quiet clients', 81],
    ['down', 74],
    ['a quarter of the speed', 76],
    ['twice the load', 47],
    ['twice the load, with 503 for the excess', 49],
    ['a quota of half the load', 49],
  ])('%s: resilient saves %d%% of the calls', (name, least) => expectToSurvive(troubles[name], least, setting));
});

it.each([
  ['a stall', 10, 88, { clients: 1, workers: 2, work: stalls(0.1) }],
  ['a stall', 500, 92, { clients: 10, workers: 40, work: stalls(0.05) }],
  ['twice the load', 10, 45, { clients: 1, workers: 1, work: steady(0.2) }],
  ['twice the load', 500, 47, { clients: 3, workers: 25, work: steady(0.1) }],
  ['twice the load, of uneven work', 100, 45, { clients: 10, workers: 5, work: spread(0.088, 0.5) }],
  ['twice the load, of work that takes half the timeout', 100, 45, { clients: 10, workers: 25, work: steady(0.5) }],
  ['four times the load', 200, 22, { clients: 10, workers: 5, work: steady(0.1) }],
  ['a quarter more than it can take', 100, 76, { clients: 10, workers: 8, work: steady(0.1) }],
])('%s, at %d calls a second: resilient saves %d%%', (_, rate, least, trouble) =>
  expectToSurvive(trouble, least, { rate }),
);

it.each([
  ['a stall', 30],
  ['a quarter of the speed', 30],
  ['twice the load', 5],
])('%s: plain retries save under %d%%', async (name, most) => {
  const policy = () => compose(timeout('5s'), retry(), timeout('1s'));
  expect(shareOf(await simulate({ policy, ...scenarioOf(troubles[name]) }))).toBeLessThan(most);
});
