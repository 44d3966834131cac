import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { down, flush, manual, track, withStatus } from '../../test-support/index.ts';
import { memoize } from '../index.ts';

const KEYS = [0, 1, 2];
const gone = withStatus(404);

/** The manual's rules, with no thought for speed, and with no eviction. A caller is an object that gets a `value`. */
function modelOf({ ttl, staleWhileRevalidate, staleIfError, cooldown }, clock) {
  const entries = new Map();
  const loads = [];
  const usable = (entry, grace) => entry && clock.now() < entry.at + ttl + (entry.value === gone ? 0 : grace);
  const loadsOf = (key) => loads.filter((load) => load.key === key);
  const joinable = (key) =>
    loadsOf(key)
      .slice(-1)
      .find((load) => !load.ended && !load.forgotten);
  const start = (key) => loads[loads.push({ key, callers: [], forgottenTags: [] }) - 1];

  function fetch(key, caller) {
    const load = joinable(key) ?? start(key);
    load.callers.push({ caller, late: load.forgottenTags.length > 0 });
  }

  function forget(key) {
    entries.delete(key);
    for (const load of loadsOf(key)) load.forgotten = true;
  }

  return {
    loads,
    forget,
    peek: (key) =>
      usable(entries.get(key), 0) && entries.get(key).value !== gone ? entries.get(key).value : undefined,
    call(key, caller) {
      const entry = entries.get(key);
      const cooling = clock.now() < entry?.failedAt + cooldown;
      if (!usable(entry, cooling ? Math.max(staleWhileRevalidate, staleIfError) : staleWhileRevalidate)) {
        return fetch(key, Object.assign(caller, { hadOld: !!entry }));
      }
      caller.value = entry.value;
      if (!usable(entry, 0) && !cooling && !joinable(key)) start(key);
    },
    refresh: (key, caller) => start(key).callers.push({ caller }),
    prime(key, value) {
      forget(key);
      entries.set(key, { value, at: clock.now() });
    },
    forgetTag(tag) {
      for (const [key, { value }] of entries) if (value.tags?.includes(tag)) entries.delete(key);
      for (const load of loads) load.forgottenTags.push(tag);
    },
    settle(index, value) {
      const load = loads[index];
      const { key } = load;
      const outdated = value.tags?.some((tag) => load.forgottenTags.includes(tag));
      const newest = !load.forgotten && !loads.slice(index + 1).some((other) => other.key === key && other.stored);
      load.ended = true;
      load.stored = newest && !outdated && value !== down;
      if (load.stored) entries.set(key, { value, at: clock.now() });
      const old = entries.get(key);
      if (newest && value === down && old) old.failedAt = clock.now();

      for (const { caller, late } of load.callers) {
        const covered =
          value === down && caller.hadOld && staleIfError && usable(old, staleIfError) && old.value !== gone;
        if (late && outdated) fetch(key, Object.assign(caller, { hadOld: true }));
        else caller.value = covered ? old.value : value;
      }
    },
    sweep() {
      for (const [key, entry] of entries) {
        if (!usable(entry, Math.max(staleWhileRevalidate, staleIfError))) entries.delete(key);
      }
      return entries.size;
    },
  };
}

const actions = 'call call call refresh settle settle settle settle prime forget forgetTag forgetTag wait'.split(' ');
const step = fc.record({
  action: fc.constantFrom(...actions),
  key: fc.constantFrom(...KEYS),
  pick: fc.nat(),
  outcome: fc.constantFrom('value', 'value', 'value', down, down, gone),
  tags: fc.subarray(['a', 'b']),
});
const script = fc.array(step, { maxLength: 60, size: 'max' });
const time = fc.constantFrom(0, 10, 25);
const lifetimes = fc.record({ ttl: fc.constant(10), staleWhileRevalidate: time, staleIfError: time, cooldown: time });
const always = { rememberErrors: 404, tags: ({ tags }) => tags };

/** Plays a script on a memo, tells `model` of each step, and calls `check` after it. */
async function play(steps, options, clock, model, check) {
  const load = manual();
  const get = memoize((key) => load(key), { ...always, ...options });
  const callers = [];
  for (const [id, { action, key, pick, outcome, tags }] of steps.entries()) {
    const value = { id, tags, size: pick % 8 };
    const open = load.calls.filter(({ settled }) => !settled);
    const call = open[pick % open.length];
    if (action === 'call' || action === 'refresh') {
      callers.push({ seen: track(action === 'call' ? get([key]) : get.refresh([key])) });
      model?.[action](key, callers.at(-1));
    } else if (action === 'settle' && call) {
      call.settled = true;
      call[outcome === 'value' ? 'resolve' : 'reject'](outcome === 'value' ? value : outcome);
      model?.settle(load.calls.indexOf(call), outcome === 'value' ? value : outcome);
    } else if (action === 'prime') {
      get.prime([[key]], Promise.resolve(value));
      model?.prime(key, value);
    } else if (action === 'forget') {
      get.forget([key]);
      model?.forget(key);
    } else if (action === 'forgetTag') {
      get.forgetTag(...tags);
      for (const tag of tags) model?.forgetTag(tag);
    } else if (action === 'wait') clock.block(pick % 15);
    await flush();
    check(get, callers, load.calls);
  }
}

it('answers, loads and keeps as a simple model does, through any calls, controls, tags and failures', async () => {
  const property = fc.asyncProperty(script, lifetimes, async (steps, options) => {
    using clock = installClock();
    const model = modelOf(options, clock);
    await play(steps, options, clock, model, (get, callers, loads) => {
      expect(callers.map(({ seen }) => seen.value)).toEqual(callers.map(({ value }) => value));
      expect(loads.map(({ args }) => args[0][0])).toEqual(model.loads.map(({ key }) => key));
      expect(KEYS.map((key) => get.peek([key]))).toEqual(KEYS.map(model.peek));
      expect(get.stats().size).toBe(model.sweep());
    });
  });
  await fc.assert(property, { numRuns: 500 });
});

it('stays within max and maxSize through the same', async () => {
  const property = fc.asyncProperty(script, fc.constantFrom(1, 2, Infinity), async (steps, max) => {
    using clock = installClock();
    await play(steps, { max, maxSize: 6, sizeOf: ({ size }) => size }, clock, undefined, (get) => {
      expect(KEYS.reduce((sum, key) => sum + (get.peek([key])?.size ?? 0), 0)).toBeLessThanOrEqual(6);
      expect(get.stats().size).toBeLessThanOrEqual(Math.min(max, KEYS.length));
    });
  });
  await fc.assert(property, { numRuns: 300 });
});
