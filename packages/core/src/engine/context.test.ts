import { AsyncLocalStorage } from 'node:async_hooks';
import { flaky, installClock } from '@retry/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { down, never, recordEvents, withStatus } from '../../test-support/index.ts';
import {
  bulkhead,
  compose,
  definePolicy,
  fallback,
  getClock,
  hedge,
  rateLimit,
  retry,
  retryCall,
  retryFetch,
  timeout,
} from '../index.ts';

const answerWith = (read) => definePolicy(async (_next, context) => read(context));

describe('args', () => {
  const showArgs = compose(
    timeout('1s'),
    answerWith(({ args }) => args),
  );

  it("holds a wrapper's arguments, or the option of run", async () => {
    const options = { signal: new AbortController().signal };
    expect(await showArgs(() => {})('a', options)).toEqual(['a', options]);
    expect(await showArgs.run(never, { args: ['b'] })).toEqual(['b']);
    expect(await showArgs.run(never)).toEqual([]);
    expect(await retryCall((...given) => given.length, { args: [1, 2] })).toBe(1);
  });

  it("holds retryFetch's input and init", async () => {
    const [input, init] = [new URL('http://127.0.0.1/rates'), { method: 'PUT' }];
    const args = await retryFetch(showArgs)(input, init);
    expect([args.length, args[0] === input, args[1] === init]).toEqual([2, true, true]);
  });

  it('reaches a fallback, with a signal that a deadline aborts', async () => {
    using clock = installClock();
    const recover = vi.fn(never);
    const call = compose(timeout('1s'), fallback(recover))(flaky([down]))('tea');
    const error = await clock.run(call).catch((thrown) => thrown);
    const [cause, { args, signal }] = recover.mock.lastCall;
    expect([cause, args, signal.reason, error.name]).toEqual([down, ['tea'], error, 'TimeoutError']);
  });
});

describe('a deadline', () => {
  const deadline = (time) => timeout(time, { deadline: true });
  const showTimeLeft = answerWith(({ timeLeft }) => timeLeft);

  it('gives the time left of the nearest one, which a plain timeout is not', async () => {
    using _clock = installClock();
    const stacks = [[timeout(5)], [deadline(9), timeout(5)], [deadline(9), deadline(20)], [deadline(20), deadline(9)]];
    const left = await Promise.all(stacks.map((stack) => compose(...stack, showTimeLeft).run(never)));
    expect(left).toEqual([Infinity, 9, 9, 9]);
  });

  it.each([
    ['its own', down, {}, 2000],
    ["the server's", withStatus(503, { 'retry-after': '3' }), {}, 0],
    ['one that a hook has delayed', down, { onRetry: () => getClock().block(2000) }, 2000],
  ])('makes retry give up rather than start a wait that is too long: %s', async (_whose, error, options, at) => {
    using clock = installClock();
    const events = recordEvents();
    const call = compose(deadline('3s'), retry({ tries: 9, delay: '1s', ...options })).run(flaky([error]));
    await expect(clock.run(call)).rejects.toBe(error);
    expect([clock.now(), events.at(-1).reason]).toEqual([at, 'maxElapsed']);
  });
});

describe.each([
  ['the system clock', () => (work) => work],
  [
    'the fake clock',
    () => {
      const clock = installClock();
      onTestFinished(clock.restore);
      return clock.run;
    },
  ],
])('on %s', (_clock, install) => {
  it.each([
    ['retry', () => retry({ delay: 5 })],
    ['hedge', () => hedge({ after: 1 })],
    ['retry and timeout', () => compose(retry({ delay: 1 }), timeout(1))],
    ['a bulkhead', () => compose(retry({ delay: 0 }), bulkhead({ concurrency: 1, queue: 9 }))],
    ['a rate limit', () => compose(retry({ delay: 0 }), rateLimit({ limit: 1, per: 5 }))],
  ])("each attempt and event under %s has its caller's async context", async (_stack, make) => {
    const [run, policy, storage, seen] = [install(), make(), new AsyncLocalStorage(), []];
    const calls = ['a', 'b', 'c'].map((caller) => {
      const note = () => seen.push([caller, storage.getStore()]);
      const task = ({ attempt }) => note() && (attempt > 1 || new Promise((_, fail) => getClock().timer(fail, 10)));
      return storage.run(caller, () => policy.run(task, { onEvent: note }));
    });
    await run(Promise.all(calls));
    expect(seen.length).toBeGreaterThanOrEqual(9);
    expect(seen.filter(([caller, context]) => caller !== context)).toEqual([]);
  });
});

it('compose skips false and undefined, and nothing else', async () => {
  const policy = compose(false, retry({ delay: 0 }), undefined);
  expect(await policy.run(flaky([down, 'ok']))).toBe('ok');
  expect(() => compose(false, null)).toThrow('compose: argument 2 is null');
});

it('holds no process open during a wait with unref', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const held = async (options) => {
    const caller = new AbortController();
    const before = timers();
    const call = retryCall(flaky([down]), { ...options, signal: caller.signal }).catch(() => {});
    for (let turn = 0; turn < 20; turn++) await turn;
    const during = timers();
    await caller.abort(call);
    return during - before;
  };
  const waits = [{ delay: '1m' }, { delay: '1m', unref: true }, { delay: '99d', unref: true }];
  expect([await held(waits[0]), await held(waits[1]), await held(waits[2])]).toEqual([1, 0, 0]);
});
