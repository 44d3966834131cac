import { expect, it } from 'vitest';
import { busyProcessor, fullPool, quietClients, unloaded } from './rows.ts';

const brief = { warmupMs: 20, roundMs: 150, outageSeconds: 0.2 };

it.each([
  ...busyProcessor.contestants.map((contestant) => [contestant.name, busyProcessor, contestant]),
  ...[fullPool, quietClients, unloaded].map((row) => [row.name, row, row.contestants[0]]),
])('gives figures for %s', async (_, row, contestant) => {
  const figures = [await row.measure(await contestant.load(), brief)].flat();
  expect(figures.filter(Number.isFinite)).toHaveLength(1 + (row.beside?.length ?? 0));
});
