import { compose, HttpError, resilient, retry, timeout } from '@retry/core';
import { describe, expect, it } from 'vitest';
import { simulate } from './simulate.ts';

const answer = (status, headers) => new HttpError(new Response(null, { status, headers }));
const [BUSY, BROKEN] = [answer(503), answer(500)];

/**
 * A pool of workers with a queue in front, whose times are in timeouts, so that one model serves for any `scale` of
 * milliseconds to a timeout. `work` and `turnsAway` are asked with the time and a source of chance.
 */
const pool =
  ({ workers, work, turnsAway, backlog = Infinity, errorRate = 0, quota }, scale) =>
  (clock) => {
    const freeAt = Array(workers).fill(0);
    const spent = new Map();
    let held = 0;

    function refusalAt(time) {
      if (quota) {
        const period = Math.floor(time / quota.per);
        spent.set(period, (spent.get(period) ?? 0) + 1);
        const left = ((period + 1) * quota.per - time) * scale;
        if (spent.get(period) > quota.calls) return answer(429, { 'retry-after-ms': Math.ceil(left / scale) * scale });
      }
      return turnsAway?.(time, clock.random) || held >= workers + backlog ? BUSY : undefined;
    }

    return async () => {
      const time = clock.now() / scale;
      const refusal = refusalAt(time);
      if (refusal) throw await clock.sleep(scale / 500).then(() => refusal);
      const worker = freeAt.indexOf(Math.min(...freeAt));
      const start = Math.max(time, freeAt[worker]);
      freeAt[worker] = start + work(start, clock.random);
      held++;
      await clock.sleep((freeAt[worker] - time) * scale);
      held--;
      if (clock.random() < errorRate) throw BROKEN;
    };
  };

const steady = (usual) => () => usual;
const slowed = (usual, factor, until) => (time) => (time >= 15 && time < until ? usual * factor : usual);
const stalls = (usual) => (time) => usual + (time >= 15 ? Math.max(0, 20 - time) : 0);
const spread = (median, width) => (_, random) => {
  const roughlyNormal = Array.from({ length: 12 }, random).reduce((sum, value) => sum + value, -6);
  return median * Math.exp(width * roughlyNormal);
};

/** The share of calls that must succeed, the clients, and the service, for 100 calls in each of 60 timeouts. */
const troubles = {
  'a long tail': [99.9, 10, { workers: 200, work: spread(0.05, 1) }],
  '5% errors': [99.9, 10, { workers: 200, work: steady(0.05), errorRate: 0.05 }],
  'thirty times slower, with room to spare': [99.9, 10, { workers: 200, work: slowed(0.02, 30, Infinity) }],
  '3% timeouts': [99.5, 1, { workers: 500, work: spread(0.4, 0.5) }],
  '20% 503s': [95, 1, { workers: 500, work: steady(0.3), turnsAway: (_, random) => random() < 0.2 }],
  'a stall': [92, 10, { workers: 8, work: stalls(0.05) }],
  'a stall, with one busy client': [89, 1, { workers: 80, work: stalls(0.5) }],
  'a stall, with a hundred quiet clients': [81, 100, { workers: 8, work: stalls(0.05) }],
  'down for a quarter of the time': [
    74,
    10,
    { workers: 8, work: steady(0.05), turnsAway: (time) => time >= 15 && time < 30 },
  ],
  'a quarter of the speed': [76, 10, { workers: 8, work: slowed(0.05, 4, 35) }],
  'twice the load': [47, 10, { workers: 5, work: steady(0.1) }],
  'twice the load, with 503 for the excess': [49, 10, { workers: 5, work: steady(0.1), backlog: 5 }],
  'a quota of half the load': [49, 10, { workers: 200, work: steady(0.05), quota: { calls: 250, per: 5 } }],
};

const recommended = (scale) => resilient({ timeout: scale, deadline: 5 * scale });

async function measure(policy, clients, model, { scale = 1000, rate = 100, seed = 1 } = {}) {
  const { calls, succeeded, amplification } = await simulate({
    policy: () => policy(scale),
    clients,
    callsPerSecond: (rate * 1000) / scale,
    duration: 60 * scale,
    service: pool(model, scale),
    seed,
  });
  return { share: (100 * succeeded) / calls, amplification };
}

function expectAtLeast(least, { share, amplification }) {
  expect(share).toBeGreaterThanOrEqual(least);
  expect(amplification).toBeLessThanOrEqual(1.25);
}

describe.each([
  { scale: 1000, seed: 1 },
  { scale: 1000, seed: 2 },
  { scale: 50, seed: 3 },
  { scale: 60_000, seed: 4 },
])('with a timeout of $scale ms and seed $seed, resilient survives', (setting) => {
  it.each(Object.entries(troubles))('%s', async (_, [least, clients, model]) => {
    expectAtLeast(least, await measure(recommended, clients, model, setting));
  });
});

it.each([
  ['a stall, at a tenth of the rate', 10, 88, 1, { workers: 2, work: stalls(0.1) }],
  ['a stall, at five times the rate', 500, 92, 10, { workers: 40, work: stalls(0.05) }],
  ['twice the load, at a tenth of the rate', 10, 45, 1, { workers: 1, work: steady(0.2) }],
  ['twice the load, at five times the rate', 500, 47, 3, { workers: 25, work: steady(0.1) }],
  ['twice the load, of uneven work', 100, 45, 10, { workers: 5, work: spread(0.088, 0.5) }],
  ['twice the load, of work that takes half the timeout', 100, 40, 10, { workers: 25, work: steady(0.5) }],
  ['four times the load', 200, 20, 10, { workers: 5, work: steady(0.1) }],
  ['a quarter more than it can take', 100, 76, 10, { workers: 8, work: steady(0.1) }],
])('resilient survives %s', async (_, rate, least, clients, model) => {
  expectAtLeast(least, await measure(recommended, clients, model, { rate }));
});

it.each([
  ['a stall', 30],
  ['a quarter of the speed', 30],
  ['twice the load', 5],
])('plain retries do not survive %s', async (name, most) => {
  const plain = () => compose(timeout('5s'), retry(), timeout('1s'));
  const [, clients, model] = troubles[name];
  expect((await measure(plain, clients, model)).share).toBeLessThan(most);
});
