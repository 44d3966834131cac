import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { never, track, withCode, withStatus } from '../../test-support/index.ts';
import { resilient } from '../index.ts';

const TIMEOUT = 1000;
const DEADLINE = 3 * TIMEOUT;

const failAfter = (clock, ms, error) => clock.sleep(ms).then(() => Promise.reject(error));

const TROUBLES = {
  hangs: () => never(),
  crawls: (clock) => clock.sleep(0.95 * TIMEOUT),
  sheds: (clock) => failAfter(clock, 5, withStatus(503)),
  breaks: (clock) => failAfter(clock, 50, withStatus(500)),
  'times out at a gateway': (clock) => failAfter(clock, 300, withStatus(504)),
  'is away': (clock) => failAfter(clock, 0, withCode('ECONNREFUSED')),
  throttles: (clock) => failAfter(clock, 5, withStatus(429)),
  'names a wait': (clock) => failAfter(clock, 5, withStatus(429, { 'retry-after': '2' })),
};

const spell = fc.record({
  trouble: fc.constantFrom(...Object.keys(TROUBLES)),
  share: fc.constantFrom(0.3, 0.7, 1, 1),
  lasts: fc.integer({ min: 100, max: 6 * TIMEOUT }),
  callersLeaveAfter: fc.option(fc.integer({ min: 1, max: DEADLINE }), { freq: 2 }),
  freezesFor: fc.option(fc.integer({ min: 1, max: 600 * TIMEOUT }), { freq: 2 }),
});

const world = fc.record({
  seed: fc.nat(),
  spells: fc.array(spell, { minLength: 1, maxLength: 4 }),
  gap: fc.integer({ min: 50, max: 400 }),
  latency: fc.integer({ min: 0, max: 300 }),
  nestedShare: fc.constantFrom(0, 0.3, 0.9, 1),
  passesSignal: fc.boolean(),
  rateLimit: fc.constantFrom(undefined, undefined, { limit: 200, per: '1s' }),
});

async function troubleThenHeal({ seed, spells, gap, latency, nestedShare, passesSignal, rateLimit }) {
  using clock = installClock({ seed });
  const api = resilient({ timeout: TIMEOUT, rateLimit });
  let current;
  const service = () => (clock.random() < current?.share ? TROUBLES[current.trouble](clock) : clock.sleep(latency));
  async function nested({ signal }) {
    await clock.sleep(1);
    return api.run(service, passesSignal ? { signal } : {});
  }

  async function traffic(time) {
    const calls = [];
    for (let spent = 0; spent < time; spent += gap) {
      const caller = current?.callersLeaveAfter ? new AbortController() : undefined;
      if (caller) clock.timer(() => caller.abort(), current.callersLeaveAfter);
      calls.push(track(api.run(clock.random() < nestedShare ? nested : service, { signal: caller?.signal })));
      await clock.advance(gap);
    }
    return calls;
  }

  for (current of spells) {
    await traffic(current.lasts);
    if (current.freezesFor) clock.block(current.freezesFor);
  }
  current = undefined;
  await traffic(10 * DEADLINE);
  const calls = await traffic(DEADLINE);
  await clock.advance(DEADLINE);
  expect(calls.filter(({ state }) => state !== 'fulfilled')).toEqual([]);
  expect([api.running, api.queued, api.health, clock.pending]).toEqual([0, 0, 'up', 0]);
}

it('is back within ten deadlines of any troubles, aborts, freezes and calls from inside itself', () =>
  fc.assert(fc.asyncProperty(world, troubleThenHeal), { numRuns: 60 }));

it.each([true, false])('frees calls that wait for their own inner calls, with the signal passed on: %s', (passes) => {
  const spells = [{ trouble: 'hangs', share: 1, lasts: 5 * TIMEOUT }];
  return troubleThenHeal({ seed: 1, spells, gap: 50, latency: 20, nestedShare: 1, passesSignal: passes });
});
