import { flaky, installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { down, never, recordEvents } from '../../test-support/index.ts';
import * as ours from '../index.ts';

vi.resetModules();
const theirs = await import('../index.ts');

it('loads a second copy for these tests', () => {
  expect(theirs.retry).not.toBe(ours.retry);
});

it('shares the clock and the observers with another copy', async () => {
  using clock = installClock();
  const events = recordEvents();
  await clock.run(theirs.retryCall(flaky([down, 'ok']), { delay: '1h' }));
  expect(clock.waits).toEqual([3_600_000]);
  expect(events).toMatchObject([{ type: 'retry' }]);
});

it("knows another copy's errors", () => {
  const error = new theirs.TimeoutError(1);
  expect([ours.TimeoutError, ours.PolicyError, ours.RateLimitError].map((type) => error instanceof type)).toEqual([
    true,
    true,
    false,
  ]);
  expect(new theirs.HttpError(new Response(null, { status: 500 }))).toBeInstanceOf(ours.HttpError);
});

it("composes another copy's policies", async () => {
  using clock = installClock();
  const policy = ours.compose(theirs.retry({ delay: 5, tries: 2 }), theirs.timeout(10));
  await expect(clock.run(policy.run(never))).rejects.toBeInstanceOf(ours.TimeoutError);
  expect(clock.waits).toEqual([10, 5, 10]);
});

it.each([
  ['a stream', (copy, task, options) => copy.retryStream(task, options)[Symbol.asyncIterator]().next()],
  ["another copy's timeout", (copy, task, options) => copy.compose(ours.timeout('1m')).run(task, options)],
])('passes an abort on to %s, in a copy that has made nothing else', async (_what, start) => {
  vi.resetModules();
  const [caller, signals] = [new AbortController(), []];
  const call = start(await import('../index.ts'), ({ signal }) => never(signals.push(signal)), {
    signal: caller.signal,
  });
  caller.abort('gone');
  await expect(call).rejects.toBe('gone');
  expect(signals.map(({ reason }) => reason)).toEqual(['gone']);
});
