import { expect, it } from 'vitest';
import { readAddress, toAddress } from './address.ts';
import { plainRetries, resilientPolicy } from './policy.ts';
import { presetFor } from './scenario.ts';

it('carries every setting', () => {
  const choices = { scenario: { ...presetFor('quota'), failurePercent: 1.125 }, a: resilientPolicy, b: plainRetries };
  expect(readAddress(toAddress(choices))).toEqual({ choices, problems: [] });
});

it('holds only what the user has set, and no wrong value', () => {
  expect(toAddress({ scenario: { trouble: 'down', workers: Number.NaN }, a: {}, b: { tries: 5 } })).toBe(
    'trouble=down&b.tries=5',
  );
});

it.each([
  ['callsPerSecond', '9999999', 'Write a whole number from 1 to 5000.'],
  ['queue', '', 'Write a whole number from 0 to 100000.'],
  ['trouble', 'constructor', 'Write one of: stall, '],
  ['a.jitter', "full'", 'Write one of: full, equal, none.'],
  ['b.breaker', '1', 'Write one of: true, false.'],
])('leaves out %s=%s, says why, and keeps the rest', (name, text, advice) => {
  expect(readAddress(`?${name}=${text}&seed=7&utm_source=mail`)).toEqual({
    choices: { scenario: { seed: 7 }, a: {}, b: {} },
    problems: [expect.stringContaining(`“${name}”, which was left out. ${advice}`)],
  });
});
