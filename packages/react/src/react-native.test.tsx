import { compose, definePolicy, isAbort, resilient, retry, TimeoutError, timeout } from '@retry/core';
import { beforeEach, expect, it, vi } from 'vitest';
import { useRetryMutation, useRetryQuery } from './index.ts';
import { advance, client, down, hanging, mountHook, settle } from './testbed.tsx';

// React Native is simulated: its engine may lack these globals, and its signals are from before `reason`.

class PlainSignal extends EventTarget {
  aborted = false;
}

class PlainController {
  signal = new PlainSignal();
  abort() {
    if (this.signal.aborted) return;
    this.signal.aborted = true;
    this.signal.dispatchEvent(new Event('abort'));
  }
}

beforeEach(() => {
  for (const name of ['FinalizationRegistry', 'WeakRef', 'DOMException']) vi.stubGlobal(name, undefined);
  vi.stubGlobal('AbortController', PlainController);
  vi.stubGlobal('AbortSignal', PlainSignal);
});

const queryKey = ['rates'];

it('retries a query that reads its signal, under resilient', async () => {
  const fetchRates = vi.fn().mockRejectedValueOnce(down).mockResolvedValue(7);
  const policy = resilient({ retry: { on: true, delay: '1s' } });
  const { result } = await mountHook(() =>
    useRetryQuery({ queryKey, queryFn: ({ signal }) => fetchRates(signal), retry: policy }),
  );
  await advance('2s');
  expect([result.current.data, fetchRates.mock.calls.length]).toEqual([7, 2]);
});

it('aborts each attempt that times out, and fails with a TimeoutError', async () => {
  const { queryFn, signals } = hanging();
  const policy = compose(retry({ tries: 2, delay: 0 }), timeout('1s'));
  const { result } = await mountHook(() => ({ ...useRetryQuery({ queryKey, queryFn, retry: policy }) }));
  await advance('3s');
  expect(signals.filter(({ aborted }) => !aborted)).toEqual([]);
  expect(result.current.failureCount).toBe(2);
  expect(result.current.error).toBeInstanceOf(TimeoutError);
});

it('aborts the attempt of a query that is left, and reports no error', async () => {
  const { queryFn, signals } = hanging();
  const { unmount } = await mountHook(() => useRetryQuery({ queryKey, queryFn }));
  unmount();
  await settle();
  expect(signals.at(-1)?.aborted).toBe(true);
  expect(client.getQueryState(queryKey)).toMatchObject({ status: 'pending', fetchStatus: 'idle' });
});

it('ends with the last error when a query is left during a wait', async () => {
  const fetchRates = vi.fn().mockRejectedValue(down);
  const { unmount } = await mountHook(() => useRetryQuery({ queryKey, queryFn: () => fetchRates() }));
  unmount();
  await advance('1m');
  expect(fetchRates).toHaveBeenCalledOnce();
  expect(client.getQueryState(queryKey)?.error).toBe(down);
});

it('gives a policy an abort, and not undefined, for an attempt that is left as it is let through', async () => {
  const queryFn = vi.fn();
  const onError = vi.fn();
  let letThrough = () => {};
  const turn = new Promise<void>((resolve) => (letThrough = resolve));
  const gate = definePolicy((next, context) => turn.then(() => next(context).catch(onError)));
  const { unmount } = await mountHook(() => useRetryQuery({ queryKey, queryFn, retry: gate }));
  letThrough();
  unmount();
  await settle();
  expect(queryFn).not.toHaveBeenCalled();
  expect(onError.mock.calls.map(([error]) => isAbort(error))).toEqual([true]);
});

it('retries a mutation under one key, and retryNow ends its wait', async () => {
  const send = vi.fn().mockRejectedValueOnce(down).mockResolvedValue('done');
  const { result } = await mountHook(() =>
    useRetryMutation({ mutationFn: (_, { idempotencyKey }) => send(idempotencyKey), retry: 1, retryDelay: 60_000 }),
  );
  result.current.mutate();
  await settle();
  result.current.retryNow();
  await settle();
  expect(result.current.data).toBe('done');
  expect(send.mock.calls).toEqual([[expect.any(String)], send.mock.calls[0]]);
});
