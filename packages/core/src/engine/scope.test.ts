import { flaky, installClock } from '@retry/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  collectGarbage,
  down,
  flush,
  heapGrowth,
  listenersOn,
  manual,
  never,
  recordEvents,
} from '../../test-support/index.ts';
import { bulkhead, circuitBreaker, compose, fallback, hedge, retry, timeout } from '../index.ts';

const untilAbort = ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(down)));

it('starts nothing for a signal that has aborted', async () => {
  const task = vi.fn();
  await expect(retry().run(task, { signal: AbortSignal.abort('gone') })).rejects.toBe('gone');
  expect(task).not.toHaveBeenCalled();
});

it.each([
  ['in a wait', () => Promise.reject(down)],
  ['in an attempt that ignores it', never],
])("rejects with the caller's reason %s, and leaves nothing", async (_when, task) => {
  using clock = installClock();
  const caller = new AbortController();
  const call = compose(retry({ delay: '1m' }), timeout('1h')).run(task, { signal: caller.signal });
  await flush();
  caller.abort('gone');
  expect([clock.pending, listenersOn(caller.signal)]).toEqual([0, 0]);
  await expect(call).rejects.toBe('gone');
});

it('rejects when the task itself aborts the caller', async () => {
  using clock = installClock();
  const caller = new AbortController();
  const call = timeout('1s').run(() => caller.abort('gone'), { signal: caller.signal });
  await expect(call).rejects.toBe('gone');
  expect([clock.pending, listenersOn(caller.signal)]).toEqual([0, 0]);
});

it('never retries, counts or replaces an abort, and ignores the failure that follows', async () => {
  const events = recordEvents();
  const caller = new AbortController();
  const [task, recover, onGiveUp] = [manual(), vi.fn(), vi.fn()];
  const policy = compose(fallback(recover), retry({ delay: 0, onGiveUp }), circuitBreaker({ failures: 1 }));
  const call = policy.run(task, { signal: caller.signal });
  caller.abort('gone');
  await expect(call).rejects.toBe('gone');
  task.calls[0].reject(down);
  await flush();
  expect([task.calls.length, recover.mock.calls, onGiveUp.mock.calls, events]).toEqual([1, [], [], []]);
});

it('leaves no listener after success or failure, even when the signal was read', async () => {
  const { signal } = new AbortController();
  const policy = compose(retry({ delay: 0 }), timeout('1s'));
  await policy.run((attempt) => attempt.signal, { signal });
  await expect(policy.run(flaky([down]), { signal })).rejects.toBe(down);
  expect(listenersOn(signal)).toBe(0);
});

it.each([
  ['that pass it by', retry(), never],
  ['that listen to signals of their own', timeout('1m'), untilAbort],
])('raises no warning for 10,000 calls on one signal, with tasks %s', async (_how, policy, task) => {
  const warn = vi.fn();
  process.on('warning', warn);
  onTestFinished(() => process.off('warning', warn));
  const caller = new AbortController();
  const calls = Array.from({ length: 10_000 }, () => policy.run(task, { signal: caller.signal }));
  expect(listenersOn(caller.signal)).toBe(1);
  caller.abort('gone');
  expect(new Set((await Promise.allSettled(calls)).map(({ reason }) => reason))).toEqual(new Set(['gone']));
  await flush();
  expect(warn).not.toHaveBeenCalled();
});

it('makes no AbortController unless the signal is read', async () => {
  const { signal } = new AbortController();
  const made = vi.spyOn(globalThis, 'AbortController');
  onTestFinished(() => made.mockRestore());
  await compose(retry(), circuitBreaker(), timeout('1s')).run(() => 'ok', { signal });
  expect(made).not.toHaveBeenCalled();
});

it.each([
  ['no timeout', retry()],
  ['one timeout', timeout('1s')],
  ['nested timeouts', compose(timeout('2s'), retry(), timeout('1s'))],
])("keeps a signal following the caller's after success and a garbage collection, with %s", async (_stack, policy) => {
  const caller = new AbortController();
  const signal = await policy.run((attempt) => attempt.signal, { signal: caller.signal });
  await collectGarbage();
  expect(signal.aborted).toBe(false);
  caller.abort('later');
  expect(signal.reason).toBe('later');
});

it('gives back the signals of ended calls while the caller lives on', async () => {
  const { signal } = new AbortController();
  const policy = timeout('1s');
  const growth = await heapGrowth(async () => {
    for (let i = 0; i < 50_000; i++) await policy.run((attempt) => attempt.signal.aborted, { signal });
  });
  expect(growth).toBeLessThan(4);
  expect(signal.aborted).toBe(false);
});

it("gives back each caller's signal too", async () => {
  const policy = timeout('1s');
  const growth = await heapGrowth(async () => {
    for (let i = 0; i < 20_000; i++) {
      await policy.run((attempt) => attempt.signal.aborted, { signal: new AbortController().signal });
    }
  });
  expect(growth).toBeLessThan(4);
});

it('gives back an aborted call, though the stack of its reason leads to its signal', async () => {
  class Job {
    caller = new AbortController();
    async run() {
      this.signal = await timeout('1s').run((attempt) => attempt.signal, { signal: this.caller.signal });
      this.caller.abort();
      return new WeakRef(this);
    }
  }
  const job = await new Job().run();
  await collectGarbage();
  expect(job.deref()).toBeUndefined();
});

it("hands on the caller's own signal where no policy could abort the attempt", async () => {
  const options = { signal: new AbortController().signal };
  const policy = compose(retry(), circuitBreaker(), bulkhead({ concurrency: 1 }), timeout(Infinity));
  expect(await policy((given) => given)(options)).toBe(options);
  expect(await policy.run(({ signal }) => signal, options)).toBe(options.signal);
  expect(await timeout('1s').run(({ signal }) => signal, options)).not.toBe(options.signal);
});

describe.each([
  ['retry', retry()],
  ['timeout', timeout('1s')],
  ['hedge', hedge({ after: '1s' })],
  ['nested timeouts', compose(timeout('3s'), timeout('2s'), retry(), timeout('1s'))],
])('a listener on the signal of an attempt under %s', (_stack, policy) => {
  // Bound, since a closure would keep the attempt, and so its signal.
  function noteType({ type }) {
    this.push(type);
  }
  const listenTo = (signal, heard) =>
    policy.run((attempt) => attempt.signal.addEventListener('abort', noteType.bind(heard)), { signal });

  it("lasts through a garbage collection, as long as the caller's signal can fire", async () => {
    const [caller, heard] = [new AbortController(), []];
    await listenTo(caller.signal, heard);
    await collectGarbage();
    caller.abort();
    expect(heard).toEqual(['abort']);
  });

  it('hears a timeout signal that nobody else holds', async () => {
    const heard = [];
    await listenTo(AbortSignal.timeout(1000), heard);
    await collectGarbage();
    await vi.waitFor(() => expect(heard).toEqual(['abort']), 20_000);
  });

  it("goes with the caller's signal", async () => {
    const heard = new WeakRef([]);
    await listenTo(new AbortController().signal, heard.deref());
    await collectGarbage();
    await collectGarbage();
    expect(heard.deref()).toBeUndefined();
  });

  it("leaves nothing on the caller's signal once it is removed", async () => {
    const caller = new AbortController();
    const signal = await policy.run((attempt) => attempt.signal, { signal: caller.signal });
    const [one, other] = [() => {}, () => {}];
    for (const listener of [one, one, other]) signal.addEventListener('abort', listener);
    signal.removeEventListener('abort', one);
    expect(listenersOn(caller.signal)).toBe(1);
    signal.removeEventListener('abort', other);
    expect(listenersOn(caller.signal)).toBe(0);
  });
});

it("leaves nothing on the caller's signal for an attempt that timed out", async () => {
  using clock = installClock();
  const { signal } = new AbortController();
  await expect(clock.run(timeout('1s').run(untilAbort, { signal }))).rejects.toThrow('Timed out');
  expect(listenersOn(signal)).toBe(0);
});
