import { describe, expect, it } from 'vitest';
import { listHit, objectHit, opening, stringHit } from './rows.ts';

const brief = { warmupMs: 1, roundMs: 1 };

describe.each([stringHit, objectHit, listHit])('$name', (row) => {
  it.each(row.contestants)('$name gives right results', async (contestant) => {
    await expect(row.measure(await contestant.load(), brief)).resolves.toSatisfy(Number.isFinite);
  });

  it('catches a cache that keeps nothing', async () => {
    await expect(row.measure((lookup) => lookup, brief)).rejects.toThrow('loads: expected 1024');
  });
});

it('counts the files that a first hit reads', async () => {
  const row = opening(100);
  expect(await row.measure(await row.contestants[0].load(), brief)).toEqual([2, expect.any(Number)]);
});
