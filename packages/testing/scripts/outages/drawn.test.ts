import { resilient } from '@retry/core';
import { expect, it } from 'vitest';
import { play } from './play.js';
import { noRetry } from './rivals.js';
import { draw, seeds, troubles } from './troubles.js';

const cases = Object.keys(troubles).flatMap((name) => seeds(2).map((seed) => [name, seed]));

it.each(cases)('%s, seed %d: resilient is at most 2 points under no retry', async (name, seed) => {
  const scenario = draw([name], seed);
  const { succeeded } = await play(scenario, noRetry);
  expect((await play(scenario, resilient)).succeeded).toBeGreaterThanOrEqual(succeeded - 2);
});
