// A trouble that did nothing would let any policy pass.
import { expect, it } from 'vitest';
import { play } from './play.js';
import { noRetry } from './rivals.js';

const job = { calls: 1000, concurrency: 1 };
const healthy = { seed: 1, timeoutMs: 1024, deadline: 3, clients: 1, workers: 1, latency: 1 / 8, rate: 8, job };
const shareWith = async (trouble) => (await play({ ...healthy, ...trouble }, noRetry)).succeeded;

it('reports the share that succeeds, the attempts and the time', async () => {
  expect(await play(healthy, noRetry)).toEqual({ succeeded: 100, possible: 100, attempts: 1, median: 1 / 8 });
});

it.each([
  { errorRate: 0.3 },
  { shedRate: 0.3 },
  { hangRate: 0.3 },
  { brokenEndpoint: { share: 0.3, is: 'hanging' } },
  { brokenEndpoint: { share: 0.3, is: 'unavailable' } },
  { leavers: { share: 0.3, after: 0.01 } },
])('loses about three calls in ten to %j', async (trouble) => {
  expect(await shareWith(trouble)).toBeCloseTo(70, -1);
});

it.each([
  [{ unreachable: { from: 0, to: 0.995 } }, 80],
  [{ unavailable: { from: 0, to: 0.995 } }, 80],
  [{ silent: { from: 0, to: 5 } }, 5],
  [{ stall: { from: 0, to: 2 } }, 2],
  [{ slowdown: { from: 0, to: 1, factor: 10 } }, 1],
  [{ quota: { share: 0.1, per: 1000 } }, 200],
  [{ backlog: 4, job: { calls: 1000, concurrency: 1000 } }, 995],
])('with %j, loses %d calls', async (trouble, lost) => {
  expect(await shareWith(trouble)).toBeCloseTo(100 - lost / 10);
});
