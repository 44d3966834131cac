import { flaky, installClock } from '@retry/testing';
import { expect, it, onTestFinished } from 'vitest';
import { down, never, recordEvents, withStatus } from '../../test-support/index.ts';
import {
  compose,
  definePolicy,
  emit,
  fallback,
  isObservingCalls,
  observe,
  retry,
  retrySync,
  timeout,
} from '../index.ts';

function recordCalls() {
  const calls = [];
  onTestFinished(observe((event) => event.type === 'call' && calls.push(event), { calls: true }));
  return calls;
}

it('reports a call through a stack once, as it ends', async () => {
  using clock = installClock();
  const calls = recordCalls();
  await clock.run(timeout('9s')(retry({ delay: '1s' })(flaky([down, down, 'ok'])))());
  expect(calls).toEqual([
    { type: 'call', name: 'flaky', outcome: 'success', duration: 2000, attempts: 3, error: undefined },
  ]);
});

it('tells a failure from an abort', async () => {
  using clock = installClock();
  const [calls, caller, gone] = [recordCalls(), new AbortController(), withStatus(404)];
  clock.timer(() => caller.abort('left'), 5);
  const all = Promise.allSettled([
    retry().run(never, { signal: AbortSignal.abort('early') }),
    retry().run(flaky([gone])),
    retry().run(never, { signal: caller.signal }),
    timeout(9).run(never),
  ]);
  expect((await clock.run(all)).map(({ status }) => status)).toEqual(Array(4).fill('rejected'));
  expect(calls.map(({ outcome, duration, attempts, error }) => [outcome, duration, attempts, error])).toEqual([
    ['abort', 0, 0, 'early'],
    ['failure', 0, 1, gone],
    ['abort', 5, 1, 'left'],
    ['failure', 9, 1, expect.objectContaining({ name: 'TimeoutError' })],
  ]);
});

it('names a call after its outermost named policy, or else its function', async () => {
  const calls = recordCalls();
  const getUser = () => {};
  const inner = timeout('1s', { name: 'inner' });
  await compose(fallback(getUser), retry({ name: 'outer' }), inner).run(getUser);
  await retry()(inner(getUser))();
  await definePolicy((next, context) => next(context), { name: 'own' })(inner(getUser))();
  await compose(retry(), timeout('1s'))(getUser)();
  expect(calls.map(({ name }) => name)).toEqual(['outer', 'inner', 'own', 'getUser']);
});

it('reports synchronous calls too', () => {
  const calls = recordCalls();
  const second = retrySync({ delay: 0, name: 'count', until: (n) => n === 2 });
  second.run(({ attempt }) => attempt);
  expect(() => second.run(() => 0)).toThrow('until did not accept');
  expect(calls.map(({ name, outcome, attempts }) => [name, outcome, attempts])).toEqual([
    ['count', 'success', 2],
    ['count', 'failure', 3],
  ]);
});

it('keeps calls, hits and misses from listeners who did not ask', async () => {
  const [others, calls] = [recordEvents(), recordCalls()];
  await retry().run(() => {}, { onEvent: (event) => others.push(event) });
  emit({ type: 'hit', name: 'pages', stale: false });
  emit({ type: 'miss', name: 'pages' });
  expect([others.length, calls.length]).toEqual([0, 1]);
});

it('watches calls only while someone asks', () => {
  const [first, second] = [observe(() => {}, { calls: true }), observe(() => {}, { calls: true })];
  first();
  first();
  expect(isObservingCalls()).toBe(true);
  second();
  expect(isObservingCalls()).toBe(false);
});

it('may be the callback of map, which also passes an index', async () => {
  const heard = [];
  const stops = [0, 1].map((id) => (event) => heard.push(`${id} ${event.type}`)).map(observe);
  await retry({ tries: 1 })
    .run(() => Promise.reject(down))
    .catch(() => {});
  for (const stop of stops) stop();
  expect(heard).toEqual(['0 giveUp', '1 giveUp']);
});
