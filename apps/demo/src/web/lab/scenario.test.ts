import { expect, it } from 'vitest';
import { firstScenario, loadNote, presetFor, scenarioOf, scenarioProblem } from './scenario.ts';
import { troubles } from './troubles.ts';

it.each([{}, { callsPerSecond: 2500 }, { failurePercent: 0.5 }, { outageSeconds: 85 }])('accepts %j', (change) => {
  expect(scenarioProblem({ ...firstScenario, ...change })).toBeUndefined();
});

it.each([
  [{ clients: Number.NaN }, 'Correct the marked setting.'],
  [{ workers: 1.5 }, 'Correct the marked setting.'],
  [{ trouble: 'quota', quota: 0 }, 'Correct the marked setting.'],
  [{ outageFrom: -1 }, 'Correct the marked setting.'],
  [{ callsPerSecond: 2501 }, 'That is 300,120 calls, and the lab runs 300,000 at most.'],
  [{ outageSeconds: 86 }, 'The outage must end at least 5 s before the traffic does'],
])('refuses %o', (change, message) => {
  expect(scenarioProblem({ ...firstScenario, ...change })).toContain(message);
});

it.each(Object.keys(troubles))('accepts the preset for %s', (trouble) => {
  expect([scenarioProblem(presetFor(trouble)), loadNote(presetFor(trouble))]).toEqual([undefined, undefined]);
});

it("keeps the user's figures under another trouble, and takes the rest from its preset", () => {
  expect(scenarioOf({ trouble: 'down', workers: 7 })).toMatchObject({ workers: 7, outageSeconds: 30 });
  expect(scenarioOf({ trouble: 'overload', workers: 7 }).workers).toBe(7);
});

it.each([
  [
    { trouble: 'down', callsPerSecond: 20, workers: 2, latencyMs: 500 },
    'overloaded before any trouble. At most 20% can',
  ],
  [
    { trouble: 'overload', workers: 8 },
    '160 calls a second, and 200 arrive, so your figures are not twice the load. At most 80%',
  ],
  [{ trouble: 'overload', workers: 20 }, 'not twice the load. All can succeed.'],
])('says what load %j is', (own, note) => {
  expect(loadNote(scenarioOf(own))).toContain(note);
});

it('asks for no time after a trouble that never ends', () => {
  expect(scenarioProblem({ ...presetFor('overload'), seconds: 10 })).toBeUndefined();
});
