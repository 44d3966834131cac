import { expect, it } from 'vitest';
import { firstScenario, presetFor, scenarioProblem } from './scenario.ts';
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
  expect(scenarioProblem(presetFor(trouble))).toBeUndefined();
});

it('asks for no time after a trouble that never ends', () => {
  expect(scenarioProblem({ ...presetFor('overload'), seconds: 10 })).toBeUndefined();
});
