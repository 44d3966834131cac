import { getClock, retryAfterOf } from '@retry/core';
import { installClock, simulate } from '@retry/testing';
import { expect, it, onTestFinished } from 'vitest';
import { plainRetries, toPolicy } from './policy.ts';
import { presetFor, toScenario } from './scenario.ts';
import { toService } from './service.ts';

const oneTry = () => toPolicy({ ...plainRetries, tries: 1, timeoutMs: 60_000 });
const reportOf = (trouble, change) =>
  simulate({ ...toScenario({ ...presetFor(trouble), seconds: 20, ...change }), policy: oneTry });
const spell = { outageFrom: 5, outageSeconds: 5 };

it('has the workers and the queue of the model in simulate', async () => {
  const crowded = { workers: 5, queue: 20 };
  expect(await reportOf('slow', { ...crowded, slowdown: 1 })).toEqual(await reportOf('overload', crowded));
});

it('does a quarter of its work in a slow spell', async () => {
  const { timeline } = await reportOf('slow', spell);
  expect([timeline[8].succeeded, timeline[12].succeeded]).toEqual([75, 300]);
});

it('refuses every request while it is down, and none after', async () => {
  const { timeline } = await reportOf('down', spell);
  expect(timeline.filter(({ failed }) => failed > 5).map(({ second }) => second)).toEqual([5, 6, 7, 8, 9]);
  expect(timeline[7].succeeded).toBe(0);
});

it('loses its queue in a restart, refuses connections, and comes back with nothing to do', async () => {
  const { timeline } = await reportOf('restart', { ...spell, workers: 5 });
  const held = timeline.slice(0, 5).reduce((sum, { calls, succeeded }) => sum + calls - succeeded, 0);
  expect(held).toBeGreaterThan(400);
  expect(timeline[5]).toMatchObject({ succeeded: 0, failed: held + timeline[5].calls });
  expect([timeline[9].succeeded, timeline[10].failed, timeline[12].succeeded]).toEqual([0, 0, 100]);
});

it('leaves the requests of a hanging replica to their timeout', async () => {
  const { timeline, succeeded, calls } = await reportOf('replica');
  expect(succeeded / calls).toBeCloseTo(0.7, 1);
  expect(timeline.findIndex(({ failed }) => failed)).toBe(60);
});

it.each([
  ['refusals', {}, 0.8],
  ['refusals', { failurePercent: 50 }, 0.4],
  ['errors', { failurePercent: 30 }, 0.7],
])('fails by chance under %s %j', async (trouble, change, share) => {
  const { succeeded, calls } = await reportOf(trouble, change);
  expect(succeeded / calls).toBeCloseTo(share, 1);
});

it('answers past its quota with a 429 that names the wait until the next', async () => {
  const clock = installClock();
  onTestFinished(clock.restore);
  const request = toService({ ...presetFor('quota'), quota: 2 })(getClock());
  async function askAfter(ms) {
    await clock.advance(ms);
    const answer = request().then(
      () => 'served',
      (error) => [error.status, retryAfterOf(error)],
    );
    await clock.advance(100);
    return answer;
  }
  const answers = [await askAfter(0), await askAfter(0), await askAfter(2000), await askAfter(2700)];
  expect(answers).toEqual(['served', 'served', [429, 3000], 'served']);
});
