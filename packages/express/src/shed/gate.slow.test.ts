import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exponential, pool, simulate } from './simulation.test-support.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const seeds = between(1, 1_000_000);
const RUNS = { numRuns: 25, endOnFailure: true };

const spreads = {
  none: (mean) => mean,
  narrow: (mean, random) => mean * (0.9 + 0.2 * random()),
  wide: (mean, random) => mean * (0.5 + random()),
  exponential,
};
const anySpread = fc.constantFrom(...Object.keys(spreads));

it('refuses nothing while a dependency with room to spare changes its speed, and the load changes too', async () => {
  const drawn = fc.record({
    seed: seeds,
    spread: anySpread,
    from: between(2, 300),
    to: between(100, 5000),
    at: between(0, 8000),
    over: fc.oneof(fc.constant(1), between(500, 15_000)),
    rate: between(5, 100),
    surge: between(1, 3),
    quickPercent: fc.constantFrom(0, 10, 50),
    routes: fc.constantFrom(1, 2),
  });
  const check = async ({ seed, spread, from, to, at, over, rate, surge, quickPercent, routes }) => {
    const meanAt = (now) => from + (to - from) * Math.min(1, Math.max(0, (now - at) / over));
    const isQuick = (random) => 100 * random() < quickPercent;
    const scenario = {
      duration: 40_000,
      rate: (now) => (now < at ? rate : surge * rate),
      route: (random) => (routes === 2 && isQuick(random) ? '/quick' : '/'),
      latency: (now, random, route) =>
        route === '/quick' || (routes === 1 && isQuick(random)) ? 2 : spreads[spread](meanAt(now), random),
    };
    expect((await simulate(scenario, { seed })).refusals).toHaveLength(0);
  };
  await fc.assert(fc.asyncProperty(drawn, check), RUNS);
});

it('refuses nothing of a burst or a pause that a server can work off', async () => {
  const drawn = fc.record({
    seed: seeds,
    spread: anySpread,
    workers: between(1, 20),
    time: between(60, 300),
    loadPercent: between(10, 70),
    cpuPercent: between(0, 100),
    length: between(200, 6000),
    kind: fc.constantFrom('burst', 'pause'),
  });
  const check = async ({ seed, spread, workers, time, loadPercent, cpuPercent, length, kind }) => {
    const capacity = (1000 * workers) / time;
    const scenario = {
      duration: 30_000,
      rate: (capacity * loadPercent) / 100,
      cpu: (10 * cpuPercent) / capacity,
      latency: pool(workers, (_, random) => spreads[spread](time, random)),
      ...(kind === 'pause'
        ? { pauses: [[3000, length]] }
        : { bursts: [[3000, Math.ceil((capacity * length) / 1000)]] }),
    };
    expect((await simulate(scenario, { seed })).refusals).toHaveLength(0);
  };
  await fc.assert(fc.asyncProperty(drawn, check), RUNS);
});

it('serves more of an overloaded pool than a bare server does', async () => {
  const drawn = fc.record({
    seed: seeds,
    spread: anySpread,
    workers: between(2, 12),
    time: between(30, 150),
    loadPercent: between(130, 300),
    at: between(0, 3000),
  });
  const check = async ({ seed, spread, workers, time, loadPercent, at }) => {
    const scenario = () => ({
      duration: 25_000,
      patience: 1000,
      rate: (now) => (10 * workers * (now < at ? 50 : loadPercent)) / time,
      latency: pool(workers, (_, random) => spreads[spread](time, random)),
    });
    const bare = await simulate(scenario(), { seed, bare: true });
    expect((await simulate(scenario(), { seed })).served).toBeGreaterThan(bare.served);
  };
  await fc.assert(fc.asyncProperty(drawn, check), RUNS);
});
