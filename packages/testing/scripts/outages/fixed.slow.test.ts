// Drawn outages judge `resilient` beside other policies. These hold it to shares of its own, at far-apart scales.
import { resilient } from '@retry/core';
import { describe, expect, it } from 'vitest';
import { play } from './play.js';
import { plainRetry } from './rivals.js';

const usual = {
  seed: 1,
  timeoutMs: 1000,
  deadline: 5,
  duration: 60,
  rate: 100,
  clients: 10,
  workers: 8,
  latency: 0.05,
};
const uneven = (median, spread) => ({ latency: median * Math.exp(spread ** 2 / 2), spread });

const stall = { stall: { from: 15, to: 20 } };
const quarterSpeed = { slowdown: { from: 15, to: 35, factor: 4 } };
const twiceTheLoad = { workers: 5, latency: 0.1 };

async function expectToSave(least, { mostAttempts = 1.25, ...trouble }) {
  const { succeeded, attempts } = await play({ ...usual, ...trouble }, resilient);
  expect(succeeded).toBeGreaterThanOrEqual(least);
  expect(attempts).toBeLessThanOrEqual(mostAttempts);
}

describe.each([
  { timeoutMs: 1000, seed: 1 },
  { timeoutMs: 1000, seed: 2 },
  { timeoutMs: 50, seed: 3 },
  { timeoutMs: 60_000, seed: 4 },
])('with a timeout of $timeoutMs ms and seed $seed', (scale) => {
  it.each([
    ['a long tail', 99.9, { workers: 200, ...uneven(0.05, 1) }],
    ['5% errors', 99.9, { workers: 200, errorRate: 0.05 }],
    [
      'thirty times slower, with room to spare',
      99.9,
      { workers: 200, latency: 0.02, slowdown: { from: 15, to: Infinity, factor: 30 } },
    ],
    ['3% timeouts', 99.5, { clients: 1, workers: 500, ...uneven(0.4, 0.5) }],
    // To save every call takes 1.25 attempts on average.
    ['20% 503s', 95, { clients: 1, workers: 500, latency: 0.3, shedRate: 0.2, mostAttempts: 1.3 }],
    ['a stall', 92, stall],
    ['a stall, with one busy client', 89, { ...stall, clients: 1, workers: 80, latency: 0.5 }],
    ['a stall, with a hundred quiet clients', 81, { ...stall, clients: 100 }],
    ['down', 74, { unavailable: { from: 15, to: 30 } }],
    ['a quarter of the speed', 76, quarterSpeed],
    ['twice the load', 47, twiceTheLoad],
    ['twice the load, with 503 for the excess', 49, { ...twiceTheLoad, backlog: 1, mostAttempts: 1.4 }],
    ['a quota of half the load', 49, { workers: 200, quota: { share: 0.5, per: 5, waitUnit: 1 } }],
  ])('%s: resilient saves %d percent of the calls', (_, least, trouble) =>
    expectToSave(least, { ...trouble, ...scale }),
  );
});

it.each([
  ['a stall', 10, 88, { ...stall, clients: 1, workers: 2, latency: 0.1 }],
  ['a stall', 500, 92, { ...stall, workers: 40 }],
  ['twice the load', 10, 45, { clients: 1, workers: 1, latency: 0.2 }],
  ['twice the load', 500, 47, { clients: 3, workers: 25, latency: 0.1 }],
  ['twice the load, of uneven work', 100, 45, { workers: 5, ...uneven(0.088, 0.5) }],
  ['twice the load, of work that takes half the timeout', 100, 45, { workers: 25, latency: 0.5 }],
  ['four times the load', 200, 22, twiceTheLoad],
  ['a quarter more than it can take', 100, 76, { latency: 0.1 }],
])('%s, at %d calls a second: resilient saves %d percent', (_, rate, least, trouble) =>
  expectToSave(least, { ...trouble, rate }),
);

it.each([
  ['a stall', 30, stall],
  ['a quarter of the speed', 30, quarterSpeed],
  ['twice the load', 5, twiceTheLoad],
])('%s: plain retries save under %d percent', async (_, most, trouble) => {
  expect((await play({ ...usual, ...trouble }, plainRetry)).succeeded).toBeLessThan(most);
});
