import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { down, listenersOn, track, withStatus } from '../../test-support/index.ts';
import {
  adaptiveLimit,
  bulkhead,
  chaos,
  circuitBreaker,
  compose,
  failover,
  fallback,
  hedge,
  perKey,
  rateLimit,
  resilient,
  retry,
  retryBudget,
  timeout,
} from '../index.ts';

const time = fc.integer({ min: 0, max: 60 });
const few = fc.integer({ min: 1, max: 3 });
const layer = (make, options) => fc.record(options).map((given) => [make, given]);

const FACTORIES = {
  retry,
  hedge,
  bulkhead,
  rateLimit,
  circuitBreaker,
  adaptiveLimit,
  resilient,
  chaos,
  perKey: (options) =>
    perKey(
      () => 'all',
      () => bulkhead(options),
    ),
  timeout: ({ ms }) => timeout(ms),
  fallback: () => fallback(() => 'spare'),
  budgeted: () => retry({ budget: retryBudget({ burst: 2 }), delay: 5 }),
};

const anyLayer = fc.oneof(
  layer('retry', { tries: few, delay: time, jitter: fc.constantFrom('none', 'full') }),
  layer('budgeted', {}),
  layer('timeout', { ms: time }),
  layer('circuitBreaker', { failures: few, cooldown: time, probes: few }),
  layer('bulkhead', { concurrency: few, queue: fc.nat(3) }),
  layer('rateLimit', { limit: few, per: fc.constant(50), burst: few, maxWait: fc.constantFrom(0, 40, Infinity) }),
  layer('adaptiveLimit', { max: few, queue: fc.nat(3), maxWait: time }),
  layer('resilient', { timeout: time, concurrency: few, rateLimit: fc.constantFrom(undefined, { limit: 1, per: 20 }) }),
  layer('perKey', { concurrency: few, queue: fc.nat(3) }),
  layer('hedge', { after: time, max: few }),
  layer('fallback', {}),
  layer('chaos', { rate: fc.constantFrom(0.3, 1), delay: time, error: fc.constantFrom(undefined, 503) }),
);

const anyAttempt = fc.record({ takes: time, does: fc.constantFrom('succeed', 'fail', 'refuse', 'hang', 'throw') });
const anyCall = fc.record({
  startsAt: time,
  abortsAfter: fc.option(fc.nat(150)),
  deadline: fc.option(fc.nat(150), { nil: undefined, freq: 2 }),
  priority: fc.option(fc.nat(2), { nil: undefined, freq: 2 }),
  attempts: fc.array(anyAttempt, { minLength: 1, maxLength: 4 }),
});

const anyDrain = fc.option(fc.record({ at: fc.nat(100), grace: time }), { freq: 2 });

const onAnyTarget = (targets) => ({ run: (task, options) => targets.run((_, attempt) => task(attempt), options) });
const ENTRIES = {
  directly: (policy) => policy,
  'through failover': (policy) => onAnyTarget(failover(['a', 'b'], () => policy)),
  'beside failover': () => onAnyTarget(failover(['a', 'b'], { timeout: 30, concurrency: 2 })),
};
const anyEntry = fc.oneof({ weight: 4, arbitrary: fc.constant('directly') }, fc.constantFrom(...Object.keys(ENTRIES)));

// Longer than any timeout or abort, but not endless: work that never ends rightly keeps its place in a bulkhead.
const HANG = 100_000;

function taskOf(clock, attempts) {
  return ({ attempt }) => {
    const { takes, does } = attempts[(attempt - 1) % attempts.length];
    if (does === 'throw') throw down;
    return clock.sleep(does === 'hang' ? HANG : takes).then(() => {
      if (does !== 'succeed') throw does === 'refuse' ? withStatus(404) : down;
      return 'ok';
    });
  };
}

async function play(clock, policy, faults, { startsAt, abortsAfter, attempts, deadline, priority }) {
  await clock.sleep(startsAt);
  const caller = new AbortController();
  const task = taskOf(clock, attempts);
  const signals = [];
  const call = policy.run(
    (attempt) => {
      if (attempt.signal.aborted) faults.push('an attempt started after an abort');
      if (!(attempt.timeLeft >= 0 && attempt.timeLeft <= (deadline ?? Infinity))) faults.push('a wrong timeLeft');
      signals.push(attempt.signal);
      return task(attempt);
    },
    { signal: caller.signal, deadline, priority },
  );
  const seen = track(call);
  if (abortsAfter !== null) {
    await clock.sleep(abortsAfter);
    const wasPending = seen.state === 'pending';
    const reason = new Error('left');
    const abortedAt = clock.now();
    caller.abort(reason);
    if (signals.some((signal) => !signal.aborted)) faults.push('an attempt did not hear the abort');
    if (wasPending) await expect(call).rejects.toBe(reason);
    expect(clock.now()).toBe(abortedAt);
  }
  await call.catch((error) => expect(error.name).not.toMatch(/Abort|Assertion|Type/));
  expect(listenersOn(caller.signal)).toBe(0);
}

it('runs any stack of policies through any failures, hangs and aborts, and leaves nothing behind', async () => {
  const stacks = fc.array(anyLayer, { minLength: 1, maxLength: 5 });
  const anyCalls = fc.array(anyCall, { maxLength: 8 });
  const property = fc.asyncProperty(stacks, anyCalls, anyEntry, anyDrain, async (stack, calls, entry, drain) => {
    using clock = installClock();
    const policies = stack.map(([name, options]) => FACTORIES[name](options));
    const policy = ENTRIES[entry](compose(...policies));
    const faults = [];
    let sleeping = 0;
    async function sleep(ms) {
      sleeping++;
      await clock.sleep(ms);
      sleeping--;
    }
    const drained =
      drain && clock.sleep(drain.at).then(() => Promise.all(policies.map((each) => each.drain?.(drain.grace))));
    // A call that never settles would leave `run` waiting, and the test would time out.
    await clock.run(Promise.all(calls.map((call) => play({ ...clock, sleep }, policy, faults, call))));
    if (drained) await clock.run(drained);

    // The only timers left are those of abandoned tasks.
    expect(clock.pending).toBe(sleeping);
    await clock.advance(HANG * 2);
    expect([clock.pending, faults]).toEqual([0, []]);

    for (const each of policies) {
      if ('running' in each) expect([each.running, each.queued]).toEqual([0, 0]);
      if (!('state' in each)) continue;
      for (let probe = 0; probe < 3; probe++) await each.run(() => 'ok');
      expect(each.state).toBe('closed');
    }
  });
  await fc.assert(property, { numRuns: 1000 });
});
