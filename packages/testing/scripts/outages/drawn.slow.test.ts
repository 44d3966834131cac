// `node scripts/replay-outage.js SEED TROUBLE...` shows a scenario that fails.
import { resilient } from '@retry/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { play } from './play.js';
import { compare, mean, noRetry } from './rivals.js';
import { draw, drawPair, seeds, shortages, troubles } from './troubles.js';

// The quick test has the lowest seeds.
const SEEDS = seeds(3).map((seed) => seed + 1000);

describe('one trouble at a time', () => {
  const results = {};

  beforeAll(async () => {
    for (const name in troubles) {
      results[name] = [];
      for (const seed of SEEDS) results[name].push({ seed, ...(await compare(draw([name], seed))) });
    }
  }, 1_800_000);

  describe.each(Object.keys(troubles))('%s', (name) => {
    it('is never over 2 points under no retry', () => {
      expect(results[name].filter(({ succeeded, none }) => succeeded < none - 2)).toEqual([]);
    });

    it('comes within 8 points of the best settings by hand', () => {
      expect(mean(results[name], 'succeeded')).toBeGreaterThanOrEqual(mean(results[name], 'byHand') - 8);
    });

    const most = name in shortages ? 1.4 : 2;
    it(`takes at most ${most} attempts for each call`, () => {
      expect(mean(results[name], 'attempts')).toBeLessThanOrEqual(most);
    });
  });

  it('comes within 3 points of the best settings by hand, over all troubles', () => {
    const all = Object.values(results).flat();
    expect(mean(all, 'succeeded')).toBeGreaterThanOrEqual(mean(all, 'byHand') - 3);
  });
});

describe('two troubles at once', () => {
  const cases = seeds(30).map((seed) => [...drawPair(seed), seed]);

  it.each(cases)('%s + %s, seed %d: is at most 2 points under no retry', async (first, second, seed) => {
    const scenario = draw([first, second], seed);
    const { succeeded } = await play(scenario, noRetry);
    expect((await play(scenario, resilient)).succeeded).toBeGreaterThanOrEqual(succeeded - 2);
  });
});
