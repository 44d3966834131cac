import { installClock } from '@retry/testing';
import { describe, expect, it } from 'vitest';
import { down, never, recordEvents, track, withCode, withStatus } from '../../test-support/index.ts';
import {
  BulkheadFullError,
  CircuitOpenError,
  circuitBreaker,
  failover,
  fallback,
  hedge,
  retry,
  TimeoutError,
  timeout,
} from '../index.ts';

const REGIONS = ['eu', 'us', 'ap'];
const [busy, refused] = [withStatus(503), withCode('ECONNREFUSED')];

/** A task that answers with its region, unless `troubles` has an error or a function for it. */
function service(troubles) {
  const tried = [];
  function rates(region, attempt) {
    tried.push(region);
    const trouble = troubles[region];
    if (typeof trouble === 'function') return trouble(attempt);
    return trouble ? Promise.reject(trouble) : region;
  }
  return Object.assign(rates, { tried });
}

it('stays with the first target while it answers, and leaves no timer', async () => {
  using clock = installClock();
  const [regions, task] = [failover(REGIONS), service({})];
  expect([await regions.run(task), await regions.run(task), clock.pending]).toEqual(['eu', 'eu', 0]);
});

describe.each([
  ['options', { timeout: '2s' }],
  ['policies', () => timeout('2s')],
])('with %s', (_, how) => {
  it.each([
    ['a 503', busy],
    ['a long Retry-After', withStatus(429, { 'retry-after': '600' })],
    ['a name that does not resolve', withCode('ENOTFOUND')],
    ['an open circuit', new CircuitOpenError()],
    ['a used-up paid quota', Object.assign(withStatus(429), { code: 'insufficient_quota' })],
  ])('moves on at once after %s, and says so', async (_, error) => {
    using clock = installClock();
    const [task, events] = [service({ eu: error }), recordEvents()];
    expect([await failover(REGIONS, how).run(task), task.tried, clock.now()]).toEqual(['us', ['eu', 'us'], 0]);
    expect(events).toEqual([{ type: 'failover', name: 'rates', error, from: 'eu', to: 'us' }]);
  });

  it.each([
    ['a 404', withStatus(404), {}],
    ['a bug', down, {}],
    ['final()', ({ final }) => final() ?? Promise.reject(refused), {}],
    ['what may have been sent, under repeatable: false', busy, { repeatable: false }],
  ])('does not move on after %s', async (_, trouble, options) => {
    const task = service({ eu: trouble });
    await expect(failover(REGIONS, how).run(task, options)).rejects.toBeInstanceOf(Error);
    expect(task.tried).toEqual(['eu']);
  });

  it('moves on under repeatable: false if nothing was sent', async () => {
    expect(await failover(REGIONS, how).run(service({ eu: refused }), { repeatable: false })).toBe('us');
  });

  it('does not move on after an abort', async () => {
    using clock = installClock();
    const [task, caller] = [service({ eu: never }), new AbortController()];
    const call = failover(REGIONS, how).run(task, { signal: caller.signal });
    caller.abort(busy);
    await expect(call).rejects.toBe(busy);
    await clock.advance(0);
    expect([task.tried, clock.pending]).toEqual([['eu'], 0]);
  });

  it('stops waiting on targets that keep failing, and takes one back after a single trial call', async () => {
    using clock = installClock();
    const troubles = { eu: never, us: refused };
    const [regions, task] = [failover(REGIONS, how), service(troubles)];
    for (let call = 0; call < 40; call++) expect(await clock.run(regions.run(task))).toBe('ap');
    expect(clock.now()).toBe(6000);

    troubles.eu = () => clock.sleep(100).then(() => 'eu');
    await clock.advance('30s');
    expect(await clock.run(Promise.all([regions.run(task), regions.run(task)]))).toEqual(['eu', 'ap']);
    expect(await clock.run(regions.run(task))).toBe('eu');
  });

  it('gives the last real error if all fail', async () => {
    using clock = installClock();
    const task = service({ eu: refused, us: busy, ap: new BulkheadFullError() });
    await expect(clock.run(failover(REGIONS, how).run(task))).rejects.toBe(busy);
  });

  it("takes run's deadline, and tells the attempt its time", async () => {
    using clock = installClock();
    const task = service({ eu: never, us: ({ timeLeft, attempt }) => [timeLeft, attempt] });
    expect(await clock.run(failover(REGIONS, how).run(task, { deadline: '3s' }))).toEqual([1000, 2]);
  });
});

it('retries a target only after all have failed, as often as `retry` allows', async () => {
  using clock = installClock();
  const task = service({ eu: withStatus(500), us: withStatus(500) });
  await expect(clock.run(failover(['eu', 'us'], { retry: { tries: 2 } }).run(task))).rejects.toThrow('500');
  expect(task.tried).toEqual(['eu', 'us', 'eu', 'us']);
});

it("moves on after what `retry`'s on names, and not after what its except does", async () => {
  const regions = failover(REGIONS, { retry: { on: 404, except: 503 } });
  expect(await regions.run(service({ eu: withStatus(404), us: refused }))).toBe('ap');
  await expect(regions.run(service({ eu: busy }))).rejects.toBe(busy);
});

it('has one deadline for the whole call, which by default reaches the last target', async () => {
  using clock = installClock();
  const hangs = service({ a: never, b: never, c: never, d: never });
  expect(await clock.run(failover([...'abcde'], { timeout: '1s' }).run(hangs))).toBe('e');
  const hurried = failover([...'abcde'], { timeout: '1s', deadline: 1500 }).run(hangs);
  await expect(clock.run(hurried)).rejects.toEqual(new TimeoutError(1500));
});

it('passes over a target for as long as its 429 asked', async () => {
  using clock = installClock();
  const troubles = { eu: withStatus(429, { 'retry-after': '5' }) };
  const [regions, task] = [failover(REGIONS), service(troubles)];
  await regions.run(task);
  troubles.eu = undefined;
  expect(await regions.run(task)).toBe('us');
  await clock.advance('5s');
  expect([await regions.run(task), task.tried.length]).toEqual(['eu', 4]);
});

it("orders a target's queue by priority", async () => {
  using clock = installClock();
  const [regions, order] = [failover(['eu'], { concurrency: 1, priority: (level) => level }), []];
  const start = (level) => regions.run(() => order.push(level) && clock.sleep(10), { args: [level] });
  await clock.run(Promise.all([0, 1, 2].map(start)));
  expect(order).toEqual([0, 2, 1]);
});

it('gives each target a policy of its own, and each attempt its own target', async () => {
  using clock = installClock();
  const breaker = circuitBreaker();
  breaker.open();
  const policies = { eu: breaker, us: hedge({ after: 10 }), ap: fallback(() => 'spare') };
  const [regions, task] = [failover(REGIONS, (region) => policies[region]), service({ us: never })];
  track(regions.run(task));
  await clock.advance(0);
  breaker.close();
  expect(await regions.run(task)).toBe('eu');
  await clock.advance(10);
  expect(task.tried).toEqual(['us', 'eu', 'us']);
});

it.each([
  [() => failover([]), 'failover: the targets is []; list at least one'],
  [() => failover('eu'), 'failover: the targets is "eu"; write a list'],
  [() => failover(REGIONS, retry()), 'the second argument is a policy'],
  [() => failover(REGIONS, () => {}), "the second argument's result is undefined; return a policy"],
  [() => failover(REGIONS, { tries: 2 }), 'failover: tries is 2; there is no such option'],
  [() => failover(REGIONS).run('task'), 'run: the function is "task"'],
])('refuses %s', (make, message) => {
  expect(make).toThrow(message);
});
