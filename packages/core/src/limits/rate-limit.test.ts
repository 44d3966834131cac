import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { recordEvents, track } from '../../test-support/index.ts';
import { RateLimitError, rateLimit } from '../index.ts';

const startTimes = (clock, policy, calls) =>
  clock.run(Promise.all(Array.from({ length: calls }, () => policy.run(() => clock.now()))));

it('spaces calls evenly, and holds no timer when idle', async () => {
  using clock = installClock();
  expect(await startTimes(clock, rateLimit({ limit: 4, per: '1s' }), 4)).toEqual([0, 250, 500, 750]);
  expect(clock.pending).toBe(0);
});

it('allows a burst, and saves up no more than that', async () => {
  using clock = installClock();
  const policy = rateLimit({ limit: 10, per: '1s', burst: 3 });
  expect(await startTimes(clock, policy, 5)).toEqual([0, 0, 0, 100, 200]);
  await clock.advance(9800);
  expect(await startTimes(clock, policy, 4)).toEqual([10_000, 10_000, 10_000, 10_100]);
});

it('refuses at once a call that would wait over maxWait, and says when to come back', async () => {
  using clock = installClock();
  const events = recordEvents();
  const policy = rateLimit({ limit: 1, per: '1s', maxWait: '2s' });
  const calls = Array.from({ length: 5 }, () => track(policy.run(() => clock.now())));
  await clock.advance(0);
  expect(calls.slice(3).map(({ value }) => value)).toEqual([new RateLimitError(3000), new RateLimitError(3000)]);
  expect(events.map(({ type }) => type)).toEqual(['rejected', 'rejected']);
  await clock.advance('2s');
  expect(calls.slice(0, 3).map(({ value }) => value)).toEqual([0, 1000, 2000]);
});

it("gives an aborted waiter's turn to the next", async () => {
  using clock = installClock();
  const [policy, caller] = [rateLimit({ limit: 1, per: '1s' }), new AbortController()];
  const calls = [undefined, caller.signal, undefined].map((signal) => track(policy.run(() => clock.now(), { signal })));
  await clock.advance(500);
  caller.abort('gone');
  await clock.advance('5s');
  expect(calls.map(({ value }) => value)).toEqual([0, 'gone', 1000]);
});

it('sends no flood after the event loop stalls', async () => {
  using clock = installClock();
  const times = startTimes(clock, rateLimit({ limit: 1, per: '1s' }), 4);
  clock.block(60_000);
  expect(await times).toEqual([0, 60_000, 60_996, 61_996]);
});

it('keeps a rate finer than timers, which count whole milliseconds', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [policy, task] = [rateLimit({ limit: 10, per: 1 }), vi.fn()];
  for (let call = 0; call < 200; call++) policy.run(task);
  await vi.advanceTimersByTimeAsync(10);
  expect(task).toHaveBeenCalledTimes(101);
});

it('keeps the order and the limit for any arrivals', async () => {
  const options = fc.record({ limit: fc.integer({ min: 1, max: 9 }), burst: fc.integer({ min: 1, max: 4 }) });
  const property = fc.asyncProperty(options, fc.array(fc.nat(300), { maxLength: 30 }), async (given, gaps) => {
    using clock = installClock({ now: Date.UTC(2030, 0) });
    const policy = rateLimit({ ...given, per: '1s' });
    const calls = [];
    for (const gap of gaps) {
      await clock.advance(gap);
      calls.push(policy.run(() => clock.now()));
    }
    const times = await clock.run(Promise.all(calls));
    const allowedIn = (ms) => given.burst + ((ms + 0.1) * given.limit) / 1000;
    return times.every((from, i) => times.slice(i).every((to, n) => to >= from && n + 1 <= allowedIn(to - from)));
  });
  await fc.assert(property);
});

it.each([[Infinity], [Number.MAX_SAFE_INTEGER], [1e300]])(
  'starts every call at once under a burst of %d',
  async (burst) => {
    using clock = installClock();
    expect(await startTimes(clock, rateLimit({ limit: 100, per: '1s', burst }), 50)).toEqual(Array(50).fill(0));
  },
);
