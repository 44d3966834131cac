import { installClock } from '@retry/testing';
import { expect, it } from 'vitest';
import { Pacer } from './pacer.ts';

it('finds the loop busy when it has not rested for 50 ms', () => {
  let idleTime = 0;
  const pacer = new Pacer({ idleTime: () => idleTime });
  expect([0, 50, 51].map((now) => pacer.arrive({}, now))).toEqual([false, false, true]);
  idleTime++;
  expect(pacer.arrive({}, 1000)).toBe(false);
});

const known = {};

it('lets a batch of requests on old connections through a busy turn', async () => {
  const pacer = new Pacer({ idleTime: () => 0, nextTurn: async () => {} });
  pacer.arrive(known, 0);
  expect([100, 104, 105].map((now) => pacer.arrive(known, now))).toEqual([false, false, true]);
  await Promise.resolve();
  expect(Array.from({ length: 17 }, () => pacer.arrive(known, 200)).indexOf(true)).toBe(16);
});

it.each([
  ['at once for requests on old connections', () => known, 2, { ms: 5, requests: 16 }],
  ['after a turn with no new connection', (turn) => (turn <= 7 ? {} : known), 8, { ms: 5, requests: 16 }],
  ['in a flood too, and then for longer', () => ({}), 100, { ms: 50, requests: 100 }],
])('starts work %s', async (_, connectionIn, turns, batch) => {
  using clock = installClock();
  const nextTurn = async () => {
    clock.block(1);
    pacer.arrive(connectionIn(clock.now()), clock.now());
  };
  const pacer = new Pacer({ idleTime: () => clock.now(), nextTurn });
  pacer.arrive(known, 0);
  expect([await pacer.nextBatch(), clock.now()]).toEqual([batch, turns]);
});
