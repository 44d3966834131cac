import { expect, it } from 'vitest';
import type { Route } from './routes.ts';
import { throughput } from './rows.ts';

const brief = { warmupMs: 20, roundMs: 150 };

it.each(throughput.contestants)('$name gives right answers', async (contestant) => {
  await expect(throughput.measure(await contestant.load(), brief)).resolves.toSatisfy(Number.isFinite);
});

it.each([
  { status: 200, complaint: 'wrong bodies' },
  { status: 503, complaint: 'statuses other than 2xx' },
])('catches $complaint', async ({ status, complaint }) => {
  const cheat: Route = () => (_request, response) => response.status(status).json({});
  await expect(throughput.measure(cheat, brief)).rejects.toThrow(complaint);
});
