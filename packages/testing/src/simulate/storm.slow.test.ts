import { circuitBreaker, compose, retry, retryBudget, timeout } from '@retry/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate } from './simulate.ts';

const plain = () => compose(retry(), timeout('1s'));
const budget = () => compose(retry({ budget: retryBudget() }), timeout('1s'));
const breaker = () => compose(retry(), circuitBreaker(), timeout('1s'));

/** Ten seconds of outage in a service that is two thirds busy. `size` 5 is the manual's example. */
function outage(policy, size, seed) {
  const service = { workers: 3 * size, latency: '50ms', queue: 2000 * size, outage: ['30s', '40s'] };
  return simulate({ policy, clients: 2 * size, callsPerSecond: 40 * size, duration: '2m', seed, service });
}

function between({ timeline }, from, to) {
  const total = (name) => timeline.slice(from, to).reduce((sum, entry) => sum + entry[name], 0);
  return { succeeded: total('succeeded'), failed: total('failed'), load: total('attempts') / total('calls') };
}

const forAnySeed = (check) => fc.assert(fc.asyncProperty(fc.integer(), check), { numRuns: 8, endOnFailure: true });

describe('for any seed', () => {
  it('plain retries triple the load, and keep the service down long after the outage', () =>
    forAnySeed(async (seed) => {
      const report = await outage(plain, 1, seed);
      expect(between(report, 0, 30)).toMatchObject({ failed: 0, load: 1 });
      expect(between(report, 31, 120).succeeded).toBe(0);
      expect(between(report, 40, 120).load).toBeCloseTo(3, 1);
    }));

  it.each([
    ['a budget', budget],
    ['a breaker', breaker],
  ])('%s lets it recover', (_, policy) =>
    forAnySeed(async (seed) => {
      const report = await outage(policy, 1, seed);
      expect(between(report, 31, 40).succeeded).toBe(0);
      expect(between(report, 105, 120)).toMatchObject({ failed: 0, load: 1 });
      expect(report.amplification).toBeLessThan(1.2);
    }),
  );
});

it.each([
  ['plain retries', 1 / 4, plain],
  ['a budget', 2 / 3, budget],
  ['a breaker', 3 / 4, breaker],
])("with %s, about %d of the calls in the manual's example succeed", async (_, share, policy) => {
  const { succeeded, calls } = await outage(policy, 5, 1);
  expect(succeeded / calls).toBeCloseTo(share, 1);
});
