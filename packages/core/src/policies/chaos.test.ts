import { installClock } from '@retry/testing';
import { expect, it, vi } from 'vitest';
import { down, recordEvents } from '../../test-support/index.ts';
import { chaos, compose, HttpError, retry, TimeoutError, timeout } from '../index.ts';

async function chosenOf(calls, rate, seed) {
  using _clock = installClock({ seed });
  const policy = chaos({ rate, error: down });
  const outcomes = await Promise.allSettled(Array.from({ length: calls }, () => policy.run(() => {})));
  return outcomes.flatMap(({ status }, index) => (status === 'rejected' ? index : []));
}

it("chooses its share of the attempts, by the library's clock", async () => {
  expect([await chosenOf(100, 0, 1), (await chosenOf(100, 1, 1)).length]).toEqual([[], 100]);
  const chosen = await chosenOf(2000, 0.25, 1);
  expect(chosen.length).toBeCloseTo(500, -2.2);
  expect(await chosenOf(2000, 0.25, 1)).toEqual(chosen);
});

it('waits, then fails without starting the work, and says so', async () => {
  using clock = installClock();
  const [task, events] = [vi.fn(), recordEvents()];
  const error = await clock.run(chaos({ rate: 1, delay: '2s', error: 503, name: 'drill' }).run(task)).catch((e) => e);
  expect([error instanceof HttpError, error.status, clock.now(), task.mock.calls]).toEqual([true, 503, 2000, []]);
  expect(events).toEqual([{ type: 'chaos', name: 'drill', delay: 2000, error }]);
});

it('only delays where there is no error', async () => {
  using clock = installClock();
  expect(await clock.run(chaos({ rate: 1, delay: 300 }).run(() => clock.now()))).toBe(300);
});

it.each([['1h'], [Infinity]])('ends a wait of %s at an abort, and leaves no timer', async (delay) => {
  using clock = installClock();
  const task = vi.fn();
  await expect(clock.run(compose(timeout(50), chaos({ rate: 1, delay })).run(task))).rejects.toThrow(TimeoutError);
  expect([clock.pending, task.mock.calls]).toEqual([0, []]);
});

it("takes its rate and error from the call's arguments, for each attempt", async () => {
  const rate = vi.fn((tenant) => Number(tenant === 'test' && rate.mock.calls.length < 3));
  const errors = [];
  const retrying = retry({ delay: 0, onRetry: ({ error }) => errors.push(error.message) });
  const call = compose(retrying, chaos({ rate, error: (tenant) => new Error(tenant) }))((tenant) => tenant);
  expect([await call('test'), await call('real'), errors]).toEqual(['test', 'real', ['test', 'test']]);
});

it.each([
  [{}, 'chaos: rate is undefined; write a share from 0 to 1'],
  [{ rate: 10 }, 'chaos: rate is 10'],
  [{ rate: 1, error: 200 }, 'chaos: error is 200; write a status from 400 to 599'],
  [{ rate: 1, error: 'down' }, 'chaos: error is "down"'],
  [{ rate: 1, delay: -1 }, 'chaos: delay is -1'],
])('refuses %j', (options, message) => {
  expect(() => chaos(options)).toThrow(message);
});

it('rejects only the call whose rate is no share', async () => {
  const call = chaos({ rate: (share) => share })(() => 'ok');
  await expect(call(2)).rejects.toThrow("chaos: rate's result is 2");
  expect(await Promise.all([0, false, undefined].map((off) => call(off)))).toEqual(['ok', 'ok', 'ok']);
});
