import {
  bulkhead,
  chaos,
  circuitBreaker,
  compose,
  failover,
  hedge,
  memoize,
  rateLimit,
  retry,
  timeout,
} from '@retry/core';
import { flaky } from '@retry/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { announce } from '../../redis/src/connection/announce.ts';
import { fail, fakeClock, hang, measured, start, traceSdk } from './sdk.test-support.ts';

function traced() {
  start();
  return traceSdk();
}

const failTwice = () => flaky([new Error('down'), new Error('down'), 'ok']);

it('adds retries, timeouts, hedges and refusals to the active span, and nothing else', async () => {
  const clock = fakeClock();
  const { inSpan, events } = traced();
  const name = 'rates';
  const policy = compose(retry({ name, delay: 250 }), circuitBreaker({ name, failures: 1 }), timeout(10, { name }));
  await clock.run(inSpan('failing', () => policy.run(hang)));
  const hedged = memoize(() => hedge({ name, after: 10 }).run(({ attempt }) => attempt > 1 || hang()), {});
  await clock.run(inSpan('hedged', hedged));

  expect(events()).toEqual({
    failing: [
      ['retry.timeout', { 'retry.name': name, 'error.type': 'timeout' }],
      ['retry.retry', { 'retry.name': name, 'error.type': 'timeout', 'retry.attempt': 1, 'retry.delay': 0.25 }],
      ['retry.rejected', { 'retry.name': name, 'error.type': 'CircuitOpenError' }],
    ],
    hedged: [['retry.hedge', { 'retry.name': name, 'retry.attempt': 2 }]],
  });
});

it("adds and counts a failover's moves, without its targets", async () => {
  const { series } = measured();
  const { inSpan, events } = traceSdk();
  const replicas = failover(['postgres://ada:secret@eu', 'postgres://ada:secret@us'], { name: 'db' });
  await inSpan('request', () => replicas.run(flaky([Object.assign(new Error('busy'), { status: 503 }), 'ok'])));

  expect(events().request).toEqual([['retry.failover', { 'retry.name': 'db', 'error.type': '503' }]]);
  expect(await series('retry.events')).toMatchObject({ 'db failover': 1 });
});

it('adds and counts each injected fault, so that it can be told from a real one', async () => {
  const clock = fakeClock();
  const { series } = measured();
  const { inSpan, events } = traceSdk();
  const name = 'drill';
  await clock.run(inSpan('slow', () => chaos({ name, rate: 1, delay: 250 }).run(() => 'ok')));
  await clock.run(inSpan('failing', () => chaos({ name, rate: 1, error: 503 }).run(() => 'ok')));

  expect(events()).toEqual({
    slow: [['retry.chaos', { 'retry.name': name, 'retry.delay': 0.25 }]],
    failing: [['retry.chaos', { 'retry.name': name, 'retry.delay': 0, 'error.type': '503' }]],
  });
  expect(await series('retry.events')).toEqual({ 'drill chaos': 2 });
});

it('puts no argument, key or message in any attribute', async () => {
  const { all } = measured();
  const { inSpan, events } = traceSdk();
  const secret = 'ada@example.com';
  const load = retry({ delay: 0 })((email) => fail(Object.assign(new Error(email), { name: email, code: email })));
  await inSpan('request', () => memoize(load)(secret));

  const exported = JSON.stringify([await all(), events()]);
  for (const present of ['retry.retry', 'retry.memo.lookups', 'error.type']) expect(exported).toContain(present);
  expect(exported).not.toContain(secret);
});

describe('with traces that run at once', () => {
  const busyPolicy = () =>
    compose(
      retry({ tries: 6, delay: 2 }),
      rateLimit({ limit: 1, per: 1 }),
      bulkhead({ concurrency: 3, queue: 2 }),
      hedge({ after: 4 }),
      timeout(7),
    );

  /** What each span got, and what each call's own `onEvent` heard. */
  async function race({ inSpan, eventNames }, sleep, delays) {
    const policy = busyPolicy();
    const heard = {};
    await Promise.all(
      delays.map((delay, caller) => {
        heard[caller] = [];
        const onEvent = ({ type }) => type !== 'giveUp' && heard[caller].push(`retry.${type}`);
        const task = ({ attempt }) => sleep(delay).then(() => attempt > caller % 3 || fail());
        return inSpan(String(caller), () => policy.run(task, { onEvent }));
      }),
    );
    expect(eventNames()).toMatchObject(heard);
    return Object.values(heard).flat();
  }

  it("gives each span its own call's events, on real timers", async () => {
    const sleep = (ms) => (ms < 20 ? new Promise((wake) => setTimeout(wake, ms)) : hang());
    const heard = await race(
      traced(),
      sleep,
      Array.from({ length: 30 }, (_, caller) => caller),
    );
    expect(heard).toEqual(expect.arrayContaining(['retry.retry', 'retry.timeout', 'retry.hedge']));
  });

  it('does so in any order of events', async () => {
    const clock = fakeClock();
    const sdk = traced();
    const delays = fc.array(fc.nat(12), { minLength: 2, maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(delays, async (each) => void (await clock.run(race(sdk, clock.sleep, each)))),
      { numRuns: 20 },
    );
  });

  it("gives a queued call's events to its caller, not to the one who made room", async () => {
    const clock = fakeClock();
    const { inSpan, eventNames } = traced();
    const policy = compose(bulkhead({ concurrency: 1, queue: 1 }), retry({ delay: 5 }));
    await clock.run(
      Promise.all([
        inSpan('first', () => policy.run(() => clock.sleep(10)).then(() => clock.sleep(100))),
        inSpan('queued', () => policy.run(failTwice())),
        inSpan('refused', () => policy.run(hang)),
      ]),
    );
    expect(eventNames()).toEqual({ first: [], queued: ['retry.retry', 'retry.retry'], refused: ['retry.rejected'] });
  });

  it("gives a shared load's events to the caller who started it, and to nobody once that caller has left", async () => {
    const clock = fakeClock();
    const { inSpan, eventNames, warnings } = traced();
    const getUser = memoize(retry({ delay: 10 })(failTwice()));
    const leaving = new AbortController();
    clock.sleep(5).then(() => leaving.abort());
    await clock.run(
      Promise.all([
        inSpan('starter', () => getUser(7, leaving.signal)),
        inSpan('joiner', () => getUser(7, new AbortController().signal)),
      ]),
    );
    expect(eventNames()).toEqual({ starter: ['retry.retry'], joiner: [] });
    expect([getUser.stats().misses, clock.waits, warnings]).toEqual([2, [5, 10, 10], []]);
  });

  it("keeps a background refresh's events from later callers, and from a span that has ended", async () => {
    const clock = fakeClock();
    const { inSpan, eventNames, warnings } = traced();
    const answers = flaky(['old', new Error('down'), new Error('down'), 'new']);
    const load = retry({ delay: 10 })(() => clock.sleep(1).then(answers));
    const getRates = memoize(load, { ttl: '1s', staleWhileRevalidate: '1m' });
    await clock.run(getRates());
    await clock.advance('2s');
    await clock.run(
      Promise.all([inSpan('starter', getRates), inSpan('later', () => getRates().then(() => clock.sleep(100)))]),
    );
    expect([await getRates(), eventNames(), warnings]).toEqual(['new', { starter: [], later: [] }, []]);
  });

  it('gives the refusals of a breaker that was opened by hand to those refused alone', async () => {
    const clock = fakeClock();
    const { inSpan, eventNames } = traced();
    const breaker = circuitBreaker();
    await clock.run(
      Promise.all([
        inSpan('operator', () => Promise.resolve(breaker.open()).then(() => clock.sleep(10))),
        inSpan('caller', () => breaker.run(hang)),
      ]),
    );
    expect(eventNames()).toEqual({ operator: [], caller: ['retry.rejected'] });
  });

  it("gives a policy's events to its caller, also under the name of a Redis connection", async () => {
    const clock = fakeClock();
    const { inSpan, eventNames } = traced();
    await clock.run(inSpan('caller', () => timeout(10, { name: 'redis' }).run(hang)));
    expect(eventNames()).toEqual({ caller: ['retry.timeout'] });
  });

  it('gives an event of a Redis connection to no span, and counts it', async () => {
    const { series } = measured();
    const { inSpan, eventNames } = traceSdk();
    await inSpan('bystander', () => announce({ type: 'timeout', error: new Error('late') }));
    expect([eventNames(), await series('retry.events')]).toEqual([{ bystander: [] }, { 'redis timeout': 1 }]);
  });
});
