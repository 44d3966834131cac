import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { manual, never, recordEvents, track, withStatus } from '../../test-support/index.ts';
import {
  circuitBreaker,
  compose,
  DrainingError,
  isTransient,
  RejectedResultError,
  resilient,
  retry,
  TimeoutError,
} from '../index.ts';

const busy = withStatus(503);

it('resolves at once when idle, and rejects new calls with an error that nothing retries or counts', async () => {
  using clock = installClock();
  const [api, breaker, task, events] = [resilient(), circuitBreaker({ failures: 1 }), vi.fn(), recordEvents()];
  await api.drain('1m');
  const error = await compose(retry(), breaker, api)
    .run(task)
    .catch((thrown) => thrown);
  expect([error, isTransient(error), task.mock.calls]).toEqual([new DrainingError(), false, []]);
  expect([api.health, breaker.state, clock.pending]).toEqual(['draining', 'closed', 0]);
  expect(events.map(({ type }) => type)).toEqual(['health', 'rejected', 'giveUp']);
});

it('counts as never sent', async () => {
  const [api, onRetry] = [resilient(), vi.fn()];
  await api.drain();
  const insisting = compose(retry({ on: DrainingError, delay: 0, onRetry }), api);
  await expect(insisting.run(never, { repeatable: false })).rejects.toThrow(DrainingError);
  expect(onRetry).toHaveBeenCalledTimes(2);
});

it.each([
  ['a permit', { concurrency: 1 }],
  ['a token', { rateLimit: { limit: 1, per: '5s' } }],
])('rejects calls that wait for %s, and lets a running attempt finish', async (_, options) => {
  using clock = installClock();
  const [api, task] = [resilient(options), manual()];
  const [running, queued] = [track(api.run(task)), track(api.run(task))];
  const drained = track(api.drain('5s'));
  await clock.advance('1s');
  expect([queued.value, running.state, drained.state]).toEqual([new DrainingError(), 'pending', 'pending']);
  task.calls[0].resolve('done');
  await clock.advance(0);
  expect([running.value, drained.state, task.calls.length]).toEqual(['done', 'fulfilled', 1]);
  expect([api.running, api.queued, clock.pending]).toEqual([0, 0, 0]);
});

it.each([
  ['in its wait', { delay: '5s' }, () => Promise.reject(busy), busy],
  ['in a hook', { onRetry: never }, () => Promise.reject(busy), busy],
  ['polling', { delay: '5s', until: () => false }, () => 'soon', new RejectedResultError('soon')],
])('ends a call that is %s at once, with its last error', async (_, retry, task, error) => {
  using clock = installClock();
  const api = resilient({ retry });
  const call = track(api.run(task));
  await clock.advance(0);
  await api.drain('1m');
  await clock.advance(0);
  expect([call.value, clock.now(), clock.pending]).toEqual([error, 0, 0]);
});

it('gives a queued retry its last error, since its call was sent', async () => {
  using clock = installClock();
  const [api, task] = [resilient({ concurrency: 1, retry: { delay: 0 } }), manual()];
  const [retried] = [track(api.run(task)), track(api.run(task))];
  task.calls[0].reject(busy);
  await clock.advance(0);
  expect(api.queued).toBe(1);
  api.drain();
  await clock.advance(0);
  expect(retried.value).toBe(busy);
});

it('does not retry an attempt that fails meanwhile', async () => {
  using clock = installClock();
  const [api, task] = [resilient(), manual()];
  const [call, drained] = [track(api.run(task)), api.drain()];
  task.calls[0].reject(busy);
  await clock.run(drained);
  await clock.advance(0);
  expect([call.value, task.calls.length, clock.now()]).toEqual([busy, 1, 0]);
});

it('aborts running attempts after the shortest grace, with an error that does not say never sent', async () => {
  using clock = installClock();
  const [api, signals] = [resilient(), []];
  const call = track(api.run(({ signal }) => signals.push(signal) && never()));
  await clock.run(Promise.all([api.drain('5s'), api.drain('2s')]));
  await clock.advance(0);
  expect([call.value, signals[0].aborted, clock.now()]).toEqual([new TimeoutError(2000), true, 2000]);
  expect([api.running, clock.pending]).toEqual([0, 0]);
});

it('refuses a wrong grace, and goes on working', async () => {
  const api = resilient();
  expect(() => api.drain('soon')).toThrow('drain: the grace is "soon"');
  expect([api.health, await api.run(() => 'ok')]).toEqual(['up', 'ok']);
});
