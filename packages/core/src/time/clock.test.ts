import { mock } from 'node:test';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { down, flush } from '../../test-support/index.ts';
import { circuitBreaker, getClock, memoize, rateLimit, retryCall, setClock } from '../index.ts';

afterEach(() => {
  vi.useRealTimers();
  mock.timers.reset();
});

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

describe.each([
  ['Vitest 2', () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }), vi.advanceTimersByTime],
  ['node:test', () => mock.timers.enable({ apis: ['setTimeout', 'Date'] }), (ms) => mock.timers.tick(ms)],
])('under the fake timers of %s, which leave performance.now alone,', (_runner, install, tick) => {
  it('a breaker cools down', () => {
    install();
    const breaker = circuitBreaker({ cooldown: '30s' });
    breaker.open();
    tick(29_999);
    expect(breaker.state).toBe('open');
    tick(1);
    expect(breaker.state).toBe('half-open');
  });

  it('a rate limit hands out its turns', async () => {
    install();
    const [policy, start, times] = [rateLimit({ limit: 1, per: '1m' }), Date.now(), []];
    for (let call = 0; call < 3; call++) policy.run(() => times.push(Date.now() - start));
    for (let step = 0; step < 4; step++) await flush(tick(30_000));
    expect(times).toEqual([0, 60_000, 120_000]);
  });

  it('the time neither jumps nor goes back as they come and go', () => {
    const readings = [getClock().now()];
    install();
    readings.push(getClock().now());
    tick(3_600_000);
    readings.push(getClock().now() - 3_600_000);
    vi.useRealTimers();
    mock.timers.reset();
    readings.push(getClock().now() - 3_600_000);
    const steps = readings.slice(1).map((reading, index) => reading - readings[index]);
    expect(steps.filter((step) => step < 0 || step > 1)).toEqual([]);
  });
});

it('goes on in real time when only the date is frozen', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const before = getClock().now();
  await new Promise((resolve) => getClock().timer(resolve, 5));
  expect(getClock().now()).toBeGreaterThan(before);
});
