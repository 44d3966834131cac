import { installClock } from '@retry/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { never } from '../../test-support/index.ts';
import { hedge, isAbort, memoize, resilient, retry, retryStream, timeout } from '../index.ts';

/** As React Native's: it takes no reason, and its signal gives none. */
class ReasonlessController {
  signal = Object.assign(new EventTarget(), { aborted: false });
  abort() {
    if (this.signal.aborted) return;
    this.signal.aborted = true;
    this.signal.dispatchEvent(new Event('abort'));
  }
}

beforeEach(() => {
  for (const name of ['FinalizationRegistry', 'WeakRef', 'DOMException']) vi.stubGlobal(name, undefined);
  vi.stubGlobal('AbortController', ReasonlessController);
});
afterEach(() => vi.unstubAllGlobals());

const readStream = (signal) => retryStream(never, { signal })[Symbol.asyncIterator]().next();

it.each([
  ['retry', (signal) => retry().run(never, { signal })],
  ['resilient', (signal) => resilient().run((attempt) => attempt.signal && never(), { signal })],
  ['a memo', (signal) => memoize(async (_signal) => never())(signal)],
  ['a stream', readStream],
])('rejects %s with an abort error, during the call and before it', async (_, start) => {
  const caller = new AbortController();
  const during = start(caller.signal);
  caller.abort();
  const outcomes = await Promise.allSettled([during, start(caller.signal)]);
  expect(outcomes.map(({ reason }) => isAbort(reason))).toEqual([true, true]);
});

it("aborts an attempt's signal with the caller's, and after the call while it has a listener", async () => {
  const [caller, heard] = [new AbortController(), vi.fn()];
  await timeout('1s').run(({ signal }) => signal.addEventListener('abort', heard), { signal: caller.signal });
  const signals = [];
  const running = resilient().run(({ signal }) => signals.push(signal) && never(), { signal: caller.signal });
  caller.abort();
  await expect(running).rejects.toThrow('aborted');
  expect([heard.mock.calls.length, signals[0].aborted]).toEqual([1, true]);
});

it('aborts the loser of a hedge', async () => {
  using clock = installClock();
  const signals = [];
  const call = hedge({ after: 10 }).run(({ signal }) => (signals.push(signal) === 1 ? never() : 'second'));
  expect([await clock.run(call), signals[0].aborted]).toEqual(['second', true]);
});

it('keeps the values of a weak memo as any other', () => {
  const make = memoize(() => ({}), { weak: true });
  expect(make()).toBe(make());
});
