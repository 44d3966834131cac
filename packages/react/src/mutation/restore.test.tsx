import { flaky } from '@retry/testing';
import { dehydrate, hydrate, useMutation } from '@tanstack/react-query';
import { cleanup } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { RetryQueryClient, useRetryMutation } from '../index.ts';
import { advance, client, down, installClient, mountHook, setOnline, settle } from '../testbed.tsx';

const mutationKey = ['order'];
const keysOf = (mutationFn) => mutationFn.mock.calls.map(([, context]) => context.idempotencyKey);
const uuid = expect.stringMatching(/^[\da-f-]{36}$/);

/** A client as a page load makes it, with what a persister has stored. */
function openPage(defaults, stored = '{}') {
  cleanup();
  installClient(new RetryQueryClient());
  client.setMutationDefaults(mutationKey, defaults);
  hydrate(client, JSON.parse(stored));
}

async function order(use, ...items) {
  const { result } = await mountHook(() => use({ mutationKey, retry: 2, retryDelay: 100 }));
  for (const item of items) result.current.mutate(item);
  await settle();
}

const store = (options?) => JSON.stringify(dehydrate(client, options));

async function reload(stored, defaults = {}, script = ['placed']) {
  const mutationFn = vi.fn(flaky(script));
  openPage({ mutationFn, ...defaults }, stored);
  await setOnline(true);
  await Promise.all(
    client
      .getMutationCache()
      .getAll()
      .map((mutation) => mutation.continue()),
  );
  return mutationFn;
}

it('each mutation that was sent and paused goes again with its own key, in each try and after each reload', async () => {
  const before = vi.fn(flaky([down]));
  openPage({ mutationFn: before });
  await order(useRetryMutation, 'tea', 'cake');
  await setOnline(false);
  await advance(100);
  const [tea, cake] = new Set(keysOf(before));
  expect([tea, cake]).toEqual([uuid, uuid]);

  openPage({ mutationFn: before }, store());
  const after = await reload(store(), { retry: 1, retryDelay: 0 }, [down, down, 'placed']);
  expect(keysOf(after)).toEqual([tea, cake, tea, cake]);
  expect(after.mock.calls[0]).toEqual(['tea', expect.objectContaining({ client, signal: expect.any(AbortSignal) })]);
});

it('a mutation that began offline has one key, in however many tabs it is restored', async () => {
  openPage({ mutationFn: () => new Promise(() => {}) });
  await setOnline(false);
  await order(useRetryMutation, 'tea');
  const stored = store();
  const [key] = keysOf(await reload(stored));
  expect([key, keysOf(await reload(stored))]).toEqual([uuid, [key]]);
});

it('a persister that stores running mutations has the key before anything is sent', async () => {
  let stored: string;
  const before = vi.fn(() => new Promise(() => {}));
  openPage({ mutationFn: before });
  client.getMutationCache().subscribe(() => {
    if (!before.mock.calls.length) stored = store({ shouldDehydrateMutation: () => true });
  });
  await order(useRetryMutation, 'tea');
  expect(keysOf(before)).toEqual([uuid]);
  expect(keysOf(await reload(stored))).toEqual(keysOf(before));
});

it("leaves the context of TanStack's own mutations alone", async () => {
  openPage({ mutationFn: () => new Promise(() => {}) });
  await setOnline(false);
  await order(useMutation, 'tea');
  const after = await reload(store());
  expect(Object.keys(after.mock.calls[0][1])).toEqual(['client', 'meta', 'mutationKey']);
});
