import { expect, it } from 'vitest';
import { inTurns } from './turns.ts';

it('cuts the time into turns, and adds up what each one really did and took', async () => {
  const asked: number[] = [];
  const total = await inTurns(25, 10, async (ms) => {
    asked.push(ms);
    return { count: 100, ms: ms + 1 };
  });
  expect(asked).toEqual([10, 10, 5]);
  expect(total).toEqual({ count: 300, ms: 28 });
});
