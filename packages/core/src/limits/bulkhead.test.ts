import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it } from 'vitest';
import { down, flush, manual, never, recordEvents, track } from '../../test-support/index.ts';
import { BulkheadFullError, bulkhead } from '../index.ts';

it('has no queue by default', async () => {
  const events = recordEvents();
  const one = bulkhead({ concurrency: 1, name: 'db' });
  one.run(never);
  await expect(one.run(never)).rejects.toThrow(BulkheadFullError);
  expect(events).toEqual([{ type: 'rejected', name: 'db', error: new BulkheadFullError() }]);
});

it('runs some, queues some in order, and refuses the rest', async () => {
  const [policy, fn] = [bulkhead({ concurrency: 2, queue: 2 }), manual()];
  const calls = [...'abcde'].map((id) => track(policy(fn)(id)));
  await flush();
  expect([policy.running, policy.queued, calls[4].value]).toEqual([2, 2, new BulkheadFullError()]);
  fn.calls[1].reject(down);
  fn.calls[0].resolve();
  await flush();
  expect([fn.calls.map(({ args }) => args[0]).join(''), policy.running, policy.queued]).toEqual(['abcd', 2, 0]);
});

it('keeps a place until its work ends, even if the caller left', async () => {
  const [policy, task, caller] = [bulkhead({ concurrency: 1 }), manual(), new AbortController()];
  const call = policy.run(task, { signal: caller.signal });
  caller.abort('gone');
  await expect(call).rejects.toBe('gone');
  expect(policy.running).toBe(1);
  task.calls[0].resolve();
  await flush();
  expect(policy.running).toBe(0);
});

it('lets a waiter leave the middle of the queue at once', async () => {
  const [policy, fn, caller] = [bulkhead({ concurrency: 1, queue: 3 }), manual(), new AbortController()];
  const limited = policy(fn);
  const calls = [limited('a'), limited('b'), limited('c', caller.signal), limited('d')];
  caller.abort('gone');
  expect(policy.queued).toBe(2);
  await expect(calls[2]).rejects.toBe('gone');
  for (const turn of [0, 1]) await flush(fn.calls[turn].resolve());
  expect(fn.calls.map(({ args }) => args[0])).toEqual(['a', 'b', 'd']);
});

it("runs queued work in its own caller's async context", async () => {
  const [policy, user] = [bulkhead({ concurrency: 1, queue: 2 }), new AsyncLocalStorage()];
  const calls = [...'abc'].map((id) => user.run(id, () => policy.run(async () => user.getStore())));
  expect(await Promise.all(calls)).toEqual(['a', 'b', 'c']);
});
