import { installClock } from '@retry/testing';
import { describe, expect, it, vi } from 'vitest';
import { down, never, recordEvents } from '../../test-support/index.ts';
import { bulkhead, compose, resilient, retry, retryCall, TimeoutError, timeout } from '../index.ts';

describe("run's deadline", () => {
  it.each([
    ['under a policy that has none', bulkhead({ concurrency: 1 }), '2s', 2000],
    ['shortens a longer one', resilient({ timeout: '1m' }), '2s', 2000],
    ['never lengthens one', resilient({ timeout: '1m', deadline: '3s' }), '1h', 3000],
    ['may be endless', timeout('3s'), Infinity, 3000],
  ])('%s', async (_, policy, deadline, ms) => {
    using clock = installClock();
    const [events, signals] = [recordEvents(), []];
    const call = policy.run(({ signal }) => signals.push(signal) && never(), { deadline });
    await expect(clock.run(call)).rejects.toEqual(new TimeoutError(ms));
    expect([clock.now(), clock.pending, signals[0].aborted, events[0].type]).toEqual([ms, 0, true, 'timeout']);
  });

  it('starts no wait that would end past it, in retryCall too', async () => {
    using clock = installClock();
    const task = vi.fn(() => Promise.reject(down));
    await expect(clock.run(retryCall(task, { delay: '2s', deadline: '3s' }))).rejects.toBe(down);
    expect([task.mock.calls.length, clock.now(), clock.pending]).toEqual([2, 2000, 0]);
  });

  it.each([[-1], ['soon'], [Number.NaN], [null]])('refuses %s', (deadline) => {
    expect(() => retry().run(never, { deadline })).toThrow(/^run: deadline is /);
  });
});

describe("an attempt's timeLeft", () => {
  it.each([
    ['no limit', retry(), undefined, Infinity],
    ['its timeout', compose(timeout('5s', { deadline: true }), timeout('2s')), undefined, 1900],
    ['a timeout further out', compose(timeout('1s'), timeout('2s')), undefined, 900],
    ["run's deadline", resilient(), '500ms', 400],
  ])('counts down to %s', async (_, policy, deadline, left) => {
    using clock = installClock();
    const task = (attempt) => clock.sleep(100).then(() => attempt.timeLeft);
    expect(await clock.run(policy.run(task, { deadline }))).toBe(left);
  });

  it('is new for each attempt, until the deadline is nearer, and never below 0', async () => {
    using clock = installClock();
    const [attempts, seen] = [[], []];
    const task = (attempt) => attempts.push(attempt) && seen.push(attempt.timeLeft) && never();
    const api = resilient({ timeout: '2s', deadline: '5s', retry: { delay: 0 } });
    await expect(clock.run(api.run(task))).rejects.toThrow(TimeoutError);
    expect([seen, attempts[0].timeLeft]).toEqual([[2000, 2000, 1000], 0]);
  });
});

it('aborts the signals of all its attempts that are still held, however many there were', async () => {
  using clock = installClock();
  const signals = [];
  const polling = compose(timeout('1s'), retry({ tries: Infinity, delay: 10, until: () => false }), timeout('1m'));
  await expect(clock.run(polling.run(({ signal }) => signals.push(signal)))).rejects.toThrow(TimeoutError);
  expect([signals.length, signals.every(({ aborted }) => aborted)]).toEqual([100, true]);
});
