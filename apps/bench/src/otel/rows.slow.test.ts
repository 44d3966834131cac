import { describe, expect, it } from 'vitest';
import { call, hit } from './rows.ts';

const brief = { warmupMs: 1, roundMs: 1 };

describe.each([call, hit])('$name', (row) => {
  it.each(row.contestants)('$name gives right results', async (contestant) => {
    await expect(row.measure(await contestant.load(), brief)).resolves.toSatisfy(Number.isFinite);
  });

  it('catches telemetry that records nothing', async () => {
    const deaf = { ...(await row.contestants[0].load()), hearsCalls: true };
    await expect(row.measure(deaf, brief)).rejects.toThrow(/calls that were heard.*got 0/);
  });
});
