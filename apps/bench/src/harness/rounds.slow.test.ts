import { expect, it } from 'vitest';
import { runRounds } from './rounds.ts';
import type { Row } from './row.ts';
import { nanoseconds } from './units.ts';

const rowOf = (...names: string[]): Row => ({
  name: 'work',
  title: 'some work',
  unit: nanoseconds,
  contestants: names.map((name) => ({ name, role: 'peer', setup: '', load: async () => name })),
  measure: async () => 0,
});

/** Starts contestants that have no turns, and whose figures come from `figureOf`. */
const inOneGo = (figureOf) =>
  // biome-ignore lint/correctness/useYield: it ends in its first turn
  async function* (contestant) {
    return figureOf(contestant);
  };

it('starts each round with the next contestant', async () => {
  const order: string[] = [];
  await runRounds(
    rowOf('a', 'b', 'c'),
    3,
    inOneGo(({ name }) => order.push(name)),
  );
  expect(order.join('')).toBe('abcbcacab');
});

it('gives each contestant a turn, until all have ended', async () => {
  const order: string[] = [];
  const { standings } = await runRounds(rowOf('a', 'bbb', 'cc'), 1, async function* ({ name }) {
    for (const letter of name) {
      order.push(letter);
      yield;
    }
    return name.length;
  });
  expect(order.join('')).toBe('abcbcb');
  expect(standings.map(({ median }) => median)).toEqual([1, 3, 2]);
});

it('ends the other contestants when one fails', async () => {
  const ended: string[] = [];
  const round = runRounds(rowOf('a', 'b', 'c'), 1, async function* ({ name }) {
    try {
      do yield;
      while (name !== 'b');
      throw new Error('wrong result');
    } finally {
      ended.push(name);
    }
  });
  await expect(round).rejects.toThrow('wrong result');
  expect(ended).toEqual(['b', 'a', 'c']);
});

it.each([
  { figures: [100, 9, 20], median: 20 },
  { figures: [100, 9, 20, 30], median: 25 },
])('gives the median and the spread of $figures', async ({ figures, median }) => {
  const left = [...figures];
  const { standings } = await runRounds(
    rowOf('a'),
    figures.length,
    inOneGo(() => left.shift()),
  );
  expect(standings).toMatchObject([{ median, min: 9, max: 100 }]);
});

it('gives the median of each further column', async () => {
  const left = [
    [3, 10, 7],
    [1, 30, 9],
    [2, 20, 8],
  ];
  const { standings } = await runRounds(
    rowOf('a'),
    3,
    inOneGo(() => left.shift()),
  );
  expect(standings).toMatchObject([{ median: 2, min: 1, max: 3, beside: [20, 8] }]);
});

it("stops at a row's own most rounds", async () => {
  let started = 0;
  const { rounds } = await runRounds(
    { ...rowOf('a'), maxRounds: 2 },
    5,
    inOneGo(() => ++started),
  );
  expect({ rounds, started }).toEqual({ rounds: 2, started: 2 });
});
