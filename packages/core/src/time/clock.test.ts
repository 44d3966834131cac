import { afterEach, expect, it, vi } from 'vitest';
import { down } from '../../test-support/index.ts';
import { getClock, memoize, retryCall, setClock } from '../index.ts';

afterEach(() => vi.useRealTimers());

it('is looked up at each use, and restored to the last one', () => {
  const system = getClock();
  const [first, second] = [{ ...system }, { ...system }];
  const restoreSystem = setClock(first);
  const restoreFirst = setClock(second);
  expect(getClock()).toBe(second);
  restoreFirst();
  expect(getClock()).toBe(first);
  restoreSystem();
  expect(getClock()).toBe(system);
});

it('refuses a clock that lacks a member', () => {
  expect(() => setClock({ now: () => 0 })).toThrow('setClock: clock.date is undefined; pass a function');
});

it('waits longer than setTimeout can, and cancels in any step', () => {
  vi.useFakeTimers();
  const [fired, cancelled] = [vi.fn(), vi.fn()];
  getClock().timer(fired, 2 ** 32);
  const cancel = getClock().timer(cancelled, 2 ** 32);
  vi.advanceTimersByTime(2 ** 32 - 1);
  expect(fired).not.toHaveBeenCalled();
  cancel();
  vi.advanceTimersByTime(1);
  expect([fired.mock.calls.length, cancelled.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0, 0]);
});

it('holds the process open for a timer, and not for a cancelled one of the same length', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const before = timers();
  const cancelled = vi.fn();
  const cancel = getClock().timer(cancelled, 5);
  cancel();
  cancel();
  const afterCancel = timers();
  const fired = new Promise((resolve) => getClock().timer(resolve, 5));
  expect([afterCancel, timers()]).toEqual([before, before + 1]);
  await fired;
  expect(cancelled).not.toHaveBeenCalled();
});

it('cancels a timer that is a number, as in a browser', () => {
  const clearTimeout = vi.fn();
  vi.stubGlobal('setTimeout', () => 7).stubGlobal('clearTimeout', clearTimeout);
  try {
    getClock().timer(() => {}, 5)();
  } finally {
    vi.unstubAllGlobals();
  }
  expect(clearTimeout.mock.calls).toEqual([[7]]);
});

it("follows a test runner's fake timers", async () => {
  vi.useFakeTimers();
  const task = vi.fn().mockRejectedValueOnce(down).mockResolvedValue('ok');
  const call = retryCall(task, { delay: '1h' });
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(await call).toBe('ok');

  const now = memoize(() => Date.now(), { ttl: '1s' });
  const first = now();
  vi.advanceTimersByTime(1000);
  expect(now()).toBe(first + 1000);
});
