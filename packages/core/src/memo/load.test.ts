import { flaky, installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { down, flush, listenersOn, manual, recordEvents, track } from '../../test-support/index.ts';
import { memoize, retry } from '../index.ts';

const callers = (count) => Array.from({ length: count }, () => new AbortController());

it('lets a waiter leave alone, the starter too', async () => {
  const [load, [starter, joiner]] = [manual(), callers(2)];
  const get = memoize(load);
  const calls = [get(1, starter.signal), get(1, { signal: joiner.signal })];
  starter.abort('gone');
  await expect(calls[0]).rejects.toBe('gone');
  expect(load.calls[0].args[1].aborted).toBe(false);
  load.calls[0].resolve('ok');
  expect([await calls[1], get.peek(1), listenersOn(starter.signal), listenersOn(joiner.signal)]).toEqual([
    'ok',
    'ok',
    0,
    0,
  ]);
});

it('aborts a load when all have left, stores nothing of it, and starts afresh', async () => {
  const [load, both] = [manual(), callers(2)];
  const get = memoize(load, { rememberErrors: () => true });
  for (const { signal } of both) track(get({ page: 1, signal }));
  for (const caller of both) caller.abort('gone');
  expect(load.calls[0].args).toMatchObject([{ page: 1, signal: { reason: 'gone' } }]);
  const next = get({ page: 1 });
  await flush(load.calls[0].reject(down));
  load.calls[1].resolve('fresh');
  expect([await next, get.peek({ page: 1 })]).toEqual(['fresh', 'fresh']);
});

it('keeps a load for a waiter without a signal', async () => {
  const [load, [starter]] = [manual(), callers(1)];
  const get = memoize(load);
  track(get(starter.signal));
  get();
  starter.abort();
  await flush(load.calls[0].resolve('ok'));
  expect([load.calls[0].args[0].aborted, get.peek()]).toEqual([false, 'ok']);
});

it('stops the retries inside when all have left', async () => {
  using clock = installClock();
  const [caller] = callers(1);
  const call = memoize(retry({ delay: '1m' })(flaky([down])))(caller.signal);
  await flush();
  caller.abort('gone');
  await expect(call).rejects.toBe('gone');
  expect(clock.pending).toBe(0);
});

it('lets no caller abort a background refresh', async () => {
  using clock = installClock();
  const [load, [starter, joiner]] = [manual(), callers(2)];
  const get = memoize(load, { ttl: 10, staleWhileRevalidate: 10 });
  get.prime([], Promise.resolve('old'));
  await clock.advance(10);
  await get(starter.signal);
  await clock.advance(10);
  track(get(joiner.signal));
  for (const caller of [starter, joiner]) caller.abort();
  await flush(load.calls[0].resolve('new'));
  expect([load.calls[0].args[0].aborted, get.peek()]).toEqual([false, 'new']);
});

it('starts afresh when all who joined a background refresh have given up', async () => {
  using clock = installClock();
  const [load, [joiner]] = [manual(), callers(1)];
  const get = memoize(load, { ttl: 10, staleWhileRevalidate: 10 });
  get.prime([], Promise.resolve('old'));
  await clock.advance(10);
  await get();
  await clock.advance(10);
  track(get(joiner.signal));
  joiner.abort();
  const next = get();
  load.calls[1].resolve('new');
  expect(await next).toBe('new');
});

it('sends no fallback event for a load that everybody left', async () => {
  using clock = installClock();
  const [events, load, [caller]] = [recordEvents(), manual(), callers(1)];
  const get = memoize(load, { ttl: 10, staleIfError: 10 });
  get.prime([], Promise.resolve('old'));
  await clock.advance(10);
  track(get(caller.signal));
  caller.abort();
  await flush(load.calls[0].reject(caller.signal.reason));
  expect(events).toEqual([]);
});

it('rejects an aborted call to an async function, even on a hit', async () => {
  const signal = AbortSignal.abort('gone');
  const load = flaky(['ok']);
  for (const get of [memoize(load), memoize(() => Promise.resolve('ok'))]) {
    await expect(get(signal)).rejects.toBe('gone');
    await get();
    await expect(get(signal)).rejects.toBe('gone');
  }
  expect(load.calls).toHaveLength(1);
});

it('answers an aborted call to a synchronous function', () => {
  const fn = vi.fn(() => 'ok');
  const get = memoize(fn);
  expect([get(AbortSignal.abort()), get(), get(AbortSignal.abort()), fn.mock.calls.length]).toEqual([
    'ok',
    'ok',
    'ok',
    2,
  ]);
});

it('settles each caller, and returns nothing forgotten or expired, under any order of events', async () => {
  const action = fc.constantFrom(
    ...'call call callWithSignal refresh resolve resolve reject abort forget clear wait'.split(' '),
  );
  const steps = fc.array(fc.tuple(action, fc.nat(2), fc.nat(), fc.boolean()), { maxLength: 60, size: 'max' });
  const options = fc.record(
    { staleWhileRevalidate: fc.constant(10), staleIfError: fc.constant(20), max: fc.constantFrom(1, 2) },
    { requiredKeys: [] },
  );

  const property = fc.asyncProperty(steps, options, async (script, given) => {
    using clock = installClock();
    const [load, calls, controllers, forgottenBefore] = [manual(), [], [], [0, 0, 0]];
    const get = memoize(load, { ttl: 10, ...given });
    const lifetime = 10 + Math.max(given.staleWhileRevalidate ?? 0, given.staleIfError ?? 0);
    const resolve = (id) => load.calls[id]?.resolve({ id, key: load.calls[id].args[0], at: clock.now() });
    const ask = (fn, key, caller) => {
      const seen = track(caller ? fn(key, caller.signal) : fn(key));
      calls.push({ key, caller, seen, oldest: forgottenBefore[key], at: clock.now() });
    };
    const actions = {
      call: (key) => ask(get, key),
      callWithSignal: (key) => ask(get, key, controllers[controllers.push(new AbortController()) - 1]),
      refresh: (key) => ask(get.refresh, key),
      resolve: (_key, pick) => resolve(pick % load.calls.length),
      reject: (_key, pick) => load.calls[pick % load.calls.length]?.reject(down),
      abort: (_key, pick) => controllers[pick % controllers.length]?.abort('gone'),
      forget: (key) => get.forget(key, void forgottenBefore.splice(key, 1, load.calls.length)),
      clear: () => get.clear(forgottenBefore.fill(load.calls.length)),
      wait: (_key, pick) => clock.advance(pick % 15),
    };
    for (const [name, key, pick, pause] of script) {
      const done = actions[name](key, pick);
      if (pause || name === 'wait') await flush(await done);
    }
    for (const id of load.calls.keys()) resolve(id);
    await flush();

    for (const { key, caller, seen, oldest, at } of calls) {
      if (seen.state === 'fulfilled') {
        expect([seen.value.key, seen.value.id >= oldest, at < seen.value.at + lifetime]).toEqual([key, true, true]);
      } else {
        expect(caller?.signal.aborted ? [down, 'gone'] : [down]).toContain(seen.value);
      }
    }
    expect(controllers.filter(({ signal }) => listenersOn(signal))).toEqual([]);
    expect(get.stats().size).toBeLessThanOrEqual(given.max ?? 3);
    await clock.advance(lifetime);
    expect(get.stats().size).toBe(0);
  });
  await fc.assert(property, { numRuns: 1000 });
});

it('hands each background refresh to waitUntil, as a promise that never rejects', async () => {
  using clock = installClock();
  const [load, refreshes] = [manual(), []];
  const rates = memoize(load, {
    ttl: '1s',
    staleWhileRevalidate: '1m',
    waitUntil: (work) => refreshes.push(track(work)),
  });
  rates.prime([], Promise.resolve('old'));
  await clock.advance(0);
  await clock.advance('1s');
  expect([await rates(), await rates(), refreshes.map(({ state }) => state)]).toEqual(['old', 'old', ['pending']]);
  load.calls[0].reject(down);
  await clock.advance(0);
  expect(refreshes[0].state).toBe('fulfilled');
});
