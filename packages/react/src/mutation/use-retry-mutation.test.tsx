import { compose, perKey, resilient, retry, TimeoutError, timeout } from '@retry/core';
import { flaky } from '@retry/testing';
import { dehydrate, useMutation, useMutationState, useQuery } from '@tanstack/react-query';
import { describe, expect, it, vi } from 'vitest';
import { useRetryMutation, useRetryQuery } from '../index.ts';
import { advance, client, clock, down, mountHook, START, setOnline, settle, taking } from '../testbed.tsx';
import { toMutationOptions } from './options.ts';

const eachSecond = { tries: 3, delay: '1s' };
const keysOf = (mutationFn) => mutationFn.calls.map(([, context]) => context.idempotencyKey);

/** Mounts a mutation, with options that are new at each render, and calls it with each of `calls`. */
async function mutating(options, ...calls) {
  const view = await mountHook((changes) => useRetryMutation({ retry: { ...eachSecond }, ...options, ...changes }));
  for (const variables of calls) view.result.current.mutate(variables);
  await settle();
  return view;
}

describe('retry', () => {
  it.each([
    ['left out', undefined, 1],
    ['false', false, 1],
    ['a number', 3, 4],
    ['options', { tries: 2 }, 2],
    ['a policy', retry({ tries: 5 }), 5],
  ])('when %s, decides the attempts, whatever the default of the client', async (_, setting, attempts) => {
    client.setDefaultOptions({ mutations: { retry: 9, retryDelay: 0 } });
    const mutationFn = flaky([down]);
    const { result } = await mutating({ mutationFn, retry: setting }, 'tea');
    await advance('1h');
    expect(result.current).toMatchObject({ error: down, attempt: attempts, failureCount: attempts });
    expect(mutationFn.calls).toHaveLength(attempts);
  });

  it.each([
    ['true', true, 4],
    ['a predicate', (count) => count < 1, 2],
  ])("takes TanStack's %s and retryDelay, at the call site and as defaults", async (_, setting, attempts) => {
    const settings = { retry: setting, retryDelay: 700 };
    for (const [own, ofKey, ofAll] of [[settings], [{}, settings], [{}, {}, settings]]) {
      client.setMutationDefaults(['buy'], ofKey ?? {});
      client.setDefaultOptions({ mutations: ofAll });
      const mutationFn = flaky([down, down, down, 'order']);
      await mutating({ mutationFn, mutationKey: ['buy'], retry: undefined, ...own }, 'tea');
      await advance('1h');
      expect(mutationFn.calls).toHaveLength(attempts);
      expect(clock.waits.splice(0)).toEqual(Array(attempts - 1).fill(700));
    }
  });

  it('runs each callback once for all attempts', async () => {
    const callbacks = { onMutate: vi.fn(() => 'undo'), onSuccess: vi.fn(), onError: vi.fn() };
    const onSettled = vi.fn();
    const { result } = await mutating({ mutationFn: flaky([down, down, 'order']), ...callbacks });
    await expect(clock.run(result.current.mutateAsync('tea', { onSettled }))).resolves.toBe('order');

    expect(callbacks.onMutate).toHaveBeenCalledOnce();
    expect(callbacks.onSuccess).toHaveBeenCalledExactlyOnceWith('order', 'tea', 'undo', expect.anything());
    expect(callbacks.onError).not.toHaveBeenCalled();
    expect(onSettled).toHaveBeenCalledOnce();
  });

  it("takes mutationFn and onMutate from the client's defaults", async () => {
    client.setMutationDefaults(['buy'], { mutationFn: flaky([down, 'order']), onMutate: () => 'undo' });
    const { result } = await mutating({ mutationKey: ['buy'] }, 'tea');
    await advance('1s');
    expect(result.current).toMatchObject({ data: 'order', context: 'undo', attempt: 2 });
  });

  it.each([
    ['its component has gone', ({ unmount }) => unmount()],
    ['the client is cleared', () => client.clear()],
  ])('goes on after %s', async (_, leave) => {
    const onSuccess = vi.fn();
    leave(await mutating({ mutationFn: flaky([down, 'order']), onSuccess }, 'tea'));
    await advance('1s');
    expect(onSuccess).toHaveBeenCalledOnce();
  });

  it('gives perKey the variables', async () => {
    const policyFor = vi.fn(() => retry());
    await mutating({ mutationFn: flaky(['order']), retry: perKey((item) => item, policyFor) }, 'tea');
    expect(policyFor).toHaveBeenCalledExactlyOnceWith('tea');
  });

  it('loses no write to a deadline that passes offline, and keeps its key', async () => {
    const mutationFn = flaky([down, 'order']);
    const { result } = await mutating({ mutationFn, retry: resilient({ retry: { on: true, delay: '1s' } }) }, 'tea');
    await setOnline(false);
    await advance('1h');
    expect(result.current).toMatchObject({ isPaused: true, error: null });
    await setOnline(true);
    expect(result.current).toMatchObject({ data: 'order', attempt: 2, isPaused: false });
    expect(new Set(keysOf(mutationFn)).size).toBe(1);
  });

  it('ends at a deadline that passes online', async () => {
    const { result } = await mutating({ mutationFn: () => new Promise(() => {}), retry: resilient() }, 'tea');
    await advance('30s');
    expect(result.current.error).toBeInstanceOf(TimeoutError);
  });

  it('aborts the signal of an attempt that times out', async () => {
    const mutationFn = vi.fn(() => new Promise(() => {}));
    await mutating({ mutationFn, retry: compose(retry(eachSecond), timeout('2s')) }, 'tea');
    await advance('3s');
    expect(mutationFn.mock.calls.map(([, { signal }]) => signal.reason)).toEqual([expect.any(TimeoutError), undefined]);
  });
});

describe('the result', () => {
  it('shows each attempt and wait', async () => {
    const { result, frames } = await mutating({ mutationFn: taking(100, flaky([down, 'order'])) }, 'tea');
    for (const time of [100, 1000, 100]) await advance(time);

    expect(frames.map((frame) => [frame.status, frame.attempt, frame.nextRetryAt, frame.failureCount])).toEqual([
      ['idle', 0, undefined, 0],
      ['pending', 1, undefined, 0],
      ['pending', 1, START + 1100, 1],
      ['pending', 2, undefined, 1],
      ['success', 2, undefined, 0],
    ]);
    expect(result.current.failureReason).toBe(null);
  });

  it('ends with the failureCount and failureReason that TanStack would show', async () => {
    const script = [new Error('first'), new Error('second'), new Error('third')];
    const nativeFn = flaky(script);
    const native = await mountHook(() => useMutation({ mutationFn: nativeFn, retry: 2, retryDelay: 0 }));
    await expect(native.result.current.mutateAsync()).rejects.toBe(script[2]);

    const { result } = await mutating({ mutationFn: flaky(script) }, 'tea');
    expect(result.current).toMatchObject({ failureCount: 1, failureReason: script[0], error: null });
    await advance('2s');
    const { failureCount, failureReason, error } = native.result.current;
    expect(result.current).toMatchObject({ failureCount, failureReason, error });
  });

  it('wakes its own mutation alone', async () => {
    const shared = retry(eachSecond);
    const first = await mutating({ mutationFn: flaky([down]), retry: shared }, 'tea');
    const second = await mutating({ mutationFn: flaky([down]), retry: shared }, 'tea');
    first.result.current.retryNow();
    await settle();
    expect([first.result.current.attempt, second.result.current.attempt]).toEqual([2, 1]);
  });

  it('keeps its state and its functions from render to render', async () => {
    const { result, rerender } = await mutating({ mutationFn: flaky([down]) });
    const { mutate, mutateAsync, retryNow } = result.current;
    mutate('tea');
    await advance('1s');
    rerender();
    expect(result.current).toMatchObject({ attempt: 2, nextRetryAt: START + 2000, mutate, mutateAsync, retryNow });
  });

  it('is that of the latest call, while an earlier one still retries', async () => {
    const slow = flaky([down]);
    const { result } = await mutating(
      { mutationFn: (item) => (item === 'tea' ? slow() : new Promise(() => {})) },
      'tea',
    );
    result.current.mutate('cake');
    await advance('1s');
    expect(slow.calls).toHaveLength(2);
    expect(result.current).toMatchObject({ variables: 'cake', attempt: 1, failureCount: 0, nextRetryAt: undefined });
  });

  it.each([
    ['its own', (onMutate) => ({ onMutate })],
    ["the cache's", (onMutate) => void Object.assign(client.getMutationCache().config, { onMutate })],
  ])('is that of the latest call, when %s onMutate lets it overtake', async (_, install) => {
    const options = install((wait) => clock.sleep(wait));
    const { result } = await mutating({ mutationFn: flaky([down]), ...options }, 500, 100);
    await advance(500);
    expect(result.current).toMatchObject({ variables: 100, nextRetryAt: START + 1100 });
  });

  it('starts from 0 for a call that waits its turn in a scope', async () => {
    const { result } = await mutating({ mutationFn: flaky([down]), scope: { id: 'cart' } }, 'tea');
    result.current.mutate('tea');
    await advance('1s');
    expect(result.current).toMatchObject({ isPaused: true, attempt: 0, failureCount: 0, nextRetryAt: undefined });
    await advance('1s');
    expect(result.current).toMatchObject({ isPaused: false, attempt: 1, nextRetryAt: START + 3000 });
  });

  it.each([
    ['reset()', ({ result }) => result.current.reset()],
    ['a new mutationKey', ({ rerender }) => rerender({ mutationKey: ['sell'] })],
  ])('lets go of a call after %s, which goes on unseen', async (_, letGo) => {
    const mutationFn = flaky([down]);
    const view = await mutating({ mutationFn, mutationKey: ['buy'] }, 'tea');
    letGo(view);
    await advance('1s');
    expect(mutationFn.calls).toHaveLength(2);
    expect(view.result.current).toMatchObject({ status: 'idle', attempt: 0, failureCount: 0, nextRetryAt: undefined });
  });
});

describe('idempotencyKey', () => {
  it('is the same for the attempts of one call, and new for each call beside or after it', async () => {
    const mutationFn = flaky([down]);
    const { result } = await mutating({ mutationFn, retry: { tries: 2, delay: '1s' } }, 'tea', 'tea');
    await advance('1s');
    result.current.mutate('tea');
    await advance('1s');

    const [a, b, c] = new Set(keysOf(mutationFn));
    expect(keysOf(mutationFn)).toEqual([a, b, a, b, c, c]);
  });

  it("joins TanStack's own context", async () => {
    const mutationFn = flaky(['order']);
    await mutating({ mutationFn, mutationKey: ['buy'], meta: { page: 'cart' } }, 'tea');
    const context = { client, mutationKey: ['buy'], meta: { page: 'cart' }, idempotencyKey: expect.any(String) };
    expect(mutationFn.calls).toEqual([['tea', expect.objectContaining(context)]]);
  });

  it('is never sent by the mutationFn of a later render, whose request might differ', async () => {
    const [first, later] = [flaky([down]), flaky(['order'])];
    const { rerender } = await mutating({ mutationFn: first }, 'tea');
    rerender({ mutationFn: later });
    await advance('1s');
    expect([first.calls.length, later.calls.length]).toEqual([2, 0]);
  });

  it('needs no crypto until it is read', async () => {
    vi.stubGlobal('crypto', undefined);
    const { result } = await mutating({ mutationFn: async () => 'order' }, 'tea');
    expect(result.current.data).toBe('order');
  });
});

describe('offline', () => {
  it('pauses between attempts, in the cache too, and goes on with the same key', async () => {
    const mutationFn = flaky([down, 'order']);
    const { result } = await mutating({ mutationFn }, 'tea');
    await setOnline(false);
    await advance('1h');
    expect(result.current).toMatchObject({ isPaused: true, attempt: 1, failureCount: 1, nextRetryAt: undefined });
    expect(client.getMutationCache().getAll()[0].state).toMatchObject({ isPaused: true, failureCount: 1 });
    expect(dehydrate(client).mutations).toHaveLength(1);

    await setOnline(true);
    expect(result.current).toMatchObject({ isPaused: false, attempt: 2, data: 'order' });
    expect(new Set(keysOf(mutationFn)).size).toBe(1);
  });

  it('shows the pause to useMutationState', async () => {
    await mutating({ mutationFn: flaky([down, 'order']) }, 'tea');
    const { frames } = await mountHook(() =>
      useMutationState({ select: ({ state }) => [state.status, state.isPaused] }),
    );
    await setOnline(false);
    await advance('1s');
    await setOnline(true);
    expect(frames.flat()).toEqual([
      ['pending', false],
      ['pending', true],
      ['success', false],
    ]);
  });

  it.each([
    ['the refetch of a reconnect', useQuery, false],
    ['a query that paused between attempts', useRetryQuery, true],
  ])('finishes before %s', async (_, useNote, failsFirst) => {
    let stored = 'old';
    const read = vi.fn(async () => stored);
    if (failsFirst) read.mockRejectedValueOnce(down);
    const note = await mountHook(() => useNote({ queryKey: ['note'], queryFn: read, retry: 1, retryDelay: 50 }).data);
    const save = flaky([down, 'new']);
    await mutating({ mutationFn: taking(100, async () => (stored = await save())) }, 'new');
    await setOnline(false);
    await advance('1h');

    await setOnline(true);
    await advance(99);
    expect(read).toHaveBeenCalledOnce();
    await advance(1);
    expect(note.result.current).toBe('new');
  });

  it('resumes paused calls in the order in which they were made', async () => {
    const mutationFn = flaky([down, down, 'order']);
    const { result, rerender } = await mutating({ mutationFn, retry: { delay: '2s' } }, 'first');
    rerender({ retry: { delay: '1s' } });
    result.current.mutate('second');
    await settle();
    await setOnline(false);
    await advance('1h');
    await setOnline(true);
    expect(mutationFn.calls.map(([text]) => text)).toEqual(['first', 'second', 'first', 'second']);
  });

  it.each([
    ['online', { attempt: 0, isPaused: true }, 1],
    ['offlineFirst', { attempt: 1, isPaused: true }, 1],
    ['always', { attempt: 3, isPaused: false }, 0],
  ])('obeys networkMode %s', async (networkMode, expected, persisted) => {
    const { result } = await mutating({ mutationFn: flaky([down]), networkMode });
    await setOnline(false);
    result.current.mutate('tea');
    await advance('1h');
    expect(result.current).toMatchObject(expected);
    expect(dehydrate(client).mutations).toHaveLength(persisted);
  });
});

it.each([
  [{ retry: '3' }, 'retry is "3"; write retry options, a policy, a number of retries, or false'],
  [{ retryDelay: '1s' }, 'retryDelay is "1s"; write milliseconds, or a function that returns them'],
  [{ mutationFn: 'buy' }, 'mutationFn is "buy"; pass a function, or give the client a default'],
])('refuses %o', (options, message) => {
  expect(() => toMutationOptions(client, options)).toThrow(new TypeError(`useRetryMutation: ${message}`));
});
