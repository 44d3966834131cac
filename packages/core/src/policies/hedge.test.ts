import { flaky, installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { down, flush, manual, recordEvents, track, withStatus } from '../../test-support/index.ts';
import { circuitBreaker, compose, hedge, retryBudget, timeout } from '../index.ts';

function hedged(options, runOptions) {
  const task = manual();
  const call = track(hedge({ after: 100, ...options }).run(task, runOptions));
  return { call, attempts: task.calls, aborted: () => task.calls.map(({ args }) => args[0].signal.aborted) };
}

it('starts nothing extra for a quick success', async () => {
  using clock = installClock();
  const task = flaky(['ok']);
  expect(await hedge({ after: 100 }).run(task)).toBe('ok');
  expect([task.calls.length, clock.pending]).toEqual([1, 0]);
});

it('starts another after each wait up to max, and aborts only the losers', async () => {
  using clock = installClock();
  const events = recordEvents();
  const { call, attempts, aborted } = hedged({ max: 3, name: 'search' });
  await clock.advance('1s');
  expect(clock.waits).toEqual([100, 100]);
  await flush(attempts[1].resolve('second'));
  expect([call.value, aborted()]).toEqual(['second', [true, false, true]]);
  expect(events).toEqual([2, 3].map((attempt) => ({ type: 'hedge', name: 'search', attempt })));
  await flush(attempts[0].reject(down));
});

it('starts another at once on a failure, and throws the last error if all fail', async () => {
  using clock = installClock();
  const last = new Error('last');
  await expect(hedge({ after: 100 }).run(flaky([down, last, 'too late']))).rejects.toBe(last);
  expect([clock.waits, clock.pending]).toEqual([[], 0]);
});

it('waits for an attempt that is still running', async () => {
  using clock = installClock();
  const { call, attempts } = hedged();
  await clock.advance(100);
  await flush(attempts[1].reject(down));
  await flush(attempts[0].resolve('first'));
  expect(call.value).toBe('first');
});

it.each([
  ['a 404', withStatus(404), {}],
  ['an error that on does not name', down, { on: 503 }],
  ['an exception', down, { except: Error }],
])('ends the call on %s', async (_case, error, options) => {
  using clock = installClock();
  const { call, attempts, aborted } = hedged({ max: 5, ...options });
  await clock.advance(100);
  await flush(attempts[1].reject(error));
  expect([call.value, aborted(), clock.pending]).toEqual([error, [true, false], 0]);
});

it.each([
  ['the budget refuses', { budget: retryBudget({ burst: 0 }) }, undefined],
  ['the work must not happen twice', {}, { repeatable: false }],
])('goes on waiting when %s', async (_case, options, runOptions) => {
  using clock = installClock();
  const { call, attempts } = hedged(options, runOptions);
  await clock.advance('1s');
  expect(call.state).toBe('pending');
  await flush(attempts[0].reject(down));
  expect([call.value, attempts.length]).toEqual([down, 1]);
});

it("lets a breaker's probe finish, though the extra attempt is refused", async () => {
  using clock = installClock();
  const breaker = circuitBreaker();
  breaker.open(0);
  await clock.run(compose(hedge({ after: 10 }), breaker).run(() => clock.sleep(80)));
  expect(breaker.state).toBe('closed');
});

it("aborts every attempt with the caller's reason", async () => {
  using clock = installClock();
  const caller = new AbortController();
  const { call, attempts } = hedged({ max: 3 }, { signal: caller.signal });
  await clock.advance(100);
  const signals = attempts.map(({ args }) => args[0].signal);
  await flush(caller.abort('gone'));
  expect([call.value, signals.map(({ reason }) => reason), clock.pending]).toEqual(['gone', ['gone', 'gone'], 0]);
});

const busyFor = (seconds) => withStatus(503, { 'retry-after': `${seconds}` });

it('starts no attempt inside a wait that the server named, after a failure or by its timer', async () => {
  using clock = installClock();
  const { call, attempts } = hedged({ max: 4 });
  await clock.advance(150);
  attempts[0].reject(busyFor(2));
  await clock.advance(500);
  attempts[1].reject(down);
  await clock.advance(1499);
  expect([attempts.length, call.state]).toEqual([2, 'pending']);
  await clock.advance(1);
  await flush(attempts[2].resolve('ok'));
  expect([call.value, clock.pending]).toEqual(['ok', 0]);
});

it.each([
  ['is over a minute', busyFor(61), hedge({ after: 100 }), 0],
  ['would end past a deadline', busyFor(2), compose(timeout('2s', { deadline: true }), hedge({ after: 100 })), 0],
  ['ends with an empty budget', busyFor(2), hedge({ after: 100, budget: retryBudget({ burst: 0 }) }), 2000],
])('throws the last error if the named wait %s', async (_why, error, policy, at) => {
  using clock = installClock();
  const task = flaky([error]);
  await expect(clock.run(policy.run(task))).rejects.toBe(error);
  expect([task.calls.length, clock.now(), clock.pending]).toEqual([1, at, 0]);
});
