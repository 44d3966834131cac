import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withStore } from '../src/index.ts';
import { down, faultyStore, flush, heldFunction } from './setup.ts';

const KEYS = [0, 1];
const TTL = 10;
const TIMEOUT = 8;
const time = fc.constantFrom(0, 10, 25);
const settings = fc.record({ staleWhileRevalidate: time, staleIfError: time, memory: fc.boolean() });
const scriptOf = (actions: string, maxLength: number) =>
  fc.array(
    fc.record({
      action: fc.constantFrom(...actions.split(' ')),
      key: fc.constantFrom(...KEYS),
      pick: fc.nat(),
      succeeds: fc.constantFrom(true, true, true, false),
      tags: fc.subarray(['a', 'b']),
    }),
    { maxLength, size: 'max' },
  );
const start = (store, fn, options) =>
  withStore(store, { timeout: TIMEOUT }).memoize('user', fn, { ttl: TTL, tags: ({ tags }) => tags, ...options });
const outcomeOf = (promise) => promise.catch((error) => error);
const CONTROLS = 'refresh prime forget forgetTag clear';

/** The manual's rules for one call at a time. It has one tier and knows of no restart, since neither may show. */
function modelOf({ staleWhileRevalidate, staleIfError }, clock) {
  const entries = new Map();
  const isWithin = (entry, grace) => entry && clock.now() < entry.at + TTL + grace;
  const keep = (key, value) => void (value !== down && entries.set(key, { value, at: clock.now() }));
  return {
    loads: 0,
    call(key, outcome) {
      const old = entries.get(key);
      if (isWithin(old, 0)) return old.value;
      this.refresh(key, outcome);
      const servesOld = isWithin(old, staleWhileRevalidate) || (outcome === down && isWithin(old, staleIfError));
      return servesOld ? old.value : outcome;
    },
    refresh(key, outcome) {
      this.loads++;
      keep(key, outcome);
      return outcome;
    },
    prime: keep,
    forget: (key) => void entries.delete(key),
    forgetTag(tags) {
      for (const [key, { value }] of entries) if (value.tags.some((tag) => tags.includes(tag))) entries.delete(key);
    },
    clear: () => entries.clear(),
  };
}

it('answers and loads as a simple model does, through any calls, controls, failures and restarts', async () => {
  const script = scriptOf(`call call call call call wait wait restart restart ${CONTROLS}`, 50);
  const property = fc.asyncProperty(script, settings, async (steps, options) => {
    using clock = installClock();
    const [store, model] = [faultyStore(), modelOf(options, clock)];
    let [outcome, loads] = [undefined, 0];
    async function load() {
      loads++;
      if (outcome === down) throw down;
      return outcome;
    }
    let get = start(store, load, options);
    for (const [id, { action, key, pick, succeeds, tags }] of steps.entries()) {
      const value = { id, tags };
      outcome = succeeds ? value : down;
      const pairs = {
        call: () => [get(key), model.call(key, outcome)],
        refresh: () => [get.refresh(key), model.refresh(key, outcome)],
        prime: () => [get.prime([key], value), model.prime(key, value)],
        forget: () => [get.forget(key), model.forget(key)],
        forgetTag: () => [get.forgetTag(...tags), model.forgetTag(tags)],
        clear: () => [get.clear(), model.clear()],
      };
      if (action === 'restart') get = start(store, load, options);
      else if (action === 'wait') clock.block(pick % 15);
      else {
        const [seen, expected] = pairs[action]();
        expect(await outcomeOf(seen)).toEqual(expected);
      }
      await flush();
      expect(loads).toBe(model.loads);
    }
  });
  await fc.assert(property, { numRuns: 300 });
});

/** One run of a program. When it is killed, what it has sent may still land, and it sends nothing more. */
function processOn(map, requests, options) {
  const [store, load] = [faultyStore(map), heldFunction()];
  const run = { load, isAlive: true, isLagging: false, calls: [], get: undefined };
  const send = (request) =>
    new Promise((resolve, reject) => {
      if (!run.isAlive) return;
      if (!run.isLagging) return resolve(request());
      requests.push({ land: () => resolve(request()), fail: () => reject(down) });
    });
  Object.assign(store.faults, { get: send, set: send, delete: send });
  run.get = start(store, load.fn, options);
  return run;
}

it('loses no call and serves nothing forgotten or too old, while the store lags, reorders, fails and evicts', async () => {
  const trouble = 'lag answer answer answer answer answer evict restart';
  const script = scriptOf(`call call call call settle settle settle wait ${CONTROLS} ${trouble}`, 100);
  const property = fc.asyncProperty(script, settings, async (steps, options) => {
    using clock = installClock();
    const [map, requests, faults] = [new Map(), [], []];
    const longestLife = TTL + Math.max(options.staleWhileRevalidate, options.staleIfError);
    /** What each control that has resolved forbids to later calls: values whose load began before it did. */
    const bans = [];
    let run = processOn(map, requests, options);

    function control(promise, step, matches) {
      promise.then(
        () => bans.push((value) => value.began < step && matches(value)),
        () => {},
      );
    }
    function call(key) {
      const bansThen = [...bans];
      // A call may join a load whose value is still being stored, however long that takes.
      const oldest = requests.length ? -Infinity : clock.now() - longestLife;
      const check = (value) => {
        if (value === down) return;
        const isWrong = value.key !== key || value.at < oldest || bansThen.some((ban) => ban(value));
        if (isWrong) faults.push(value);
      };
      run.calls.push(outcomeOf(run.get(key)).then(check));
    }
    function settle(load, succeeds, tags) {
      load.isSettled = true;
      if (succeeds) load.resolve({ key: load.args[0], began: load.began, at: clock.now(), tags });
      else load.reject(down);
    }
    const openLoads = () => run.load.calls.filter(({ isSettled }) => !isSettled);

    for (const [step, { action, key, pick, succeeds, tags }] of steps.entries()) {
      const [{ get }, hasKey] = [run, (value) => value.key === key];
      const actions = {
        call: () => call(key),
        refresh: () => outcomeOf(get.refresh(key)),
        prime: () => control(get.prime([key], { key, began: step, at: clock.now(), tags }), step, hasKey),
        forget: () => control(get.forget(key), step, hasKey),
        forgetTag: () => control(get.forgetTag(...tags), step, (value) => value.tags.some((tag) => tags.includes(tag))),
        clear: () => control(get.clear(), step, () => true),
        settle: () => openLoads().length && settle(openLoads()[pick % openLoads().length], succeeds, tags),
        lag: () => Object.assign(run, { isLagging: !run.isLagging }),
        answer: () => requests.splice(pick % requests.length, 1)[0]?.[succeeds ? 'land' : 'fail'](),
        evict: () => map.delete([...map.keys()][pick % map.size]),
        restart() {
          run.isAlive = false;
          // A later run cannot know of a write that is still on its way, so by then each has landed or is lost.
          for (const { land } of requests.splice(0)) if (succeeds) land();
          run = processOn(map, requests, options);
        },
      };
      if (action === 'wait') await clock.advance(pick % 15);
      else actions[action]();
      await flush();
      for (const load of run.load.calls) load.began ??= step;
    }

    // Whatever the store has not answered by now, it never will.
    let isDone = false;
    void Promise.all(run.calls).then(() => (isDone = true));
    for (let round = 0; round < 100 && !isDone; round++) {
      for (const load of openLoads()) settle(Object.assign(load, { began: load.began ?? steps.length }), true, []);
      await clock.advance(TIMEOUT);
    }
    expect([isDone, faults]).toEqual([true, []]);
  });
  await fc.assert(property, { numRuns: 300 });
});
