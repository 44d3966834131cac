import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { never, withStatus } from '../../test-support/index.ts';
import { bulkhead, circuitBreaker, compose, fallback, rateLimit, retry, TimeoutError, timeout } from '../index.ts';

/** The order that the manual recommends. */
function byHand({ deadline = '1m', otherwise = (error) => error, concurrency = 20 } = {}) {
  const breaker = circuitBreaker({ except: 429 });
  const policy = compose(
    timeout(deadline, { deadline: true }),
    fallback(otherwise),
    retry(),
    bulkhead({ concurrency, queue: 1000 }),
    rateLimit({ limit: 10, per: '1s' }),
    breaker,
    timeout('10s'),
  );
  const runMany = (count, task) => Promise.all(Array.from({ length: count }, () => policy.run(task)));
  return { policy, breaker, runMany };
}

it('keeps the rate when a stall ends and the queue drains', async () => {
  using clock = installClock();
  const starts = [];
  const stalled = () => starts.push(clock.now()) && clock.sleep(Math.max(10, 9000 - clock.now()));
  await clock.run(byHand().runMany(200, stalled));
  expect(starts).toHaveLength(200);
  expect(Math.min(...starts.slice(1).map((time, index) => time - starts[index]))).toBe(100);
});

it('sends nothing while the circuit is open, not even calls that were queued before', async () => {
  using clock = installClock();
  const { breaker, runMany } = byHand();
  const states = [];
  await clock.run(runMany(200, () => states.push(breaker.state) && Promise.reject(withStatus(500))));
  expect(states).toEqual(Array(5).fill('closed'));
});

it('covers the fallback with the one deadline', async () => {
  using clock = installClock();
  const otherwise = vi.fn(never);
  const call = byHand({ deadline: '5s', otherwise }).policy.run(() => Promise.reject(withStatus(500)));
  await expect(clock.run(call)).rejects.toThrow(TimeoutError);
  expect([clock.now(), otherwise.mock.calls[0][1].signal.aborted, clock.pending]).toEqual([5000, true, 0]);
});

it('loses no call to a second of 429s', async () => {
  using clock = installClock();
  const limited = () => (clock.now() < 1000 ? Promise.reject(withStatus(429, { 'retry-after': '1' })) : 'ok');
  expect(await clock.run(byHand().runMany(20, limited))).toEqual(Array(20).fill('ok'));
});
