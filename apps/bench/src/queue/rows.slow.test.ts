import { compose } from '@retry/core';
import { expect, it } from 'vitest';
import { drain } from './rows.ts';

const brief = { warmupMs: 1, roundMs: 1 };
const row = drain(1000);

it.each(row.contestants)('$name gives right results', async (contestant) => {
  await expect(row.measure(await contestant.load(), brief)).resolves.toSatisfy(Number.isFinite);
});

it('catches a policy that does not queue', async () => {
  await expect(row.measure({ policy: compose(), aborts: true }, brief)).rejects.toThrow('expected 1, got 1000');
});
