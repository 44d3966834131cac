import fc from 'fast-check';
import { expect, it } from 'vitest';
import { duration } from './duration.ts';

it.each([
  [0, 0],
  [250, 250],
  [Infinity, Infinity],
  ['250ms', 250],
  ['1.5s', 1500],
  ['.5s', 500],
  ['2 min', 120_000],
  ['2m', 120_000],
  ['5 minutes', 300_000],
  ['1h', 3_600_000],
  ['1.1h', 3_960_000],
  ['7d', 604_800_000],
  ['  3 SECONDS ', 3000],
  ['1e3ms', 1000],
])('reads %j as %d ms', (given, ms) => {
  expect(duration(given)).toBe(ms);
});

it('says what to write for text with no unit', () => {
  expect(() => duration('1000', 'retry: delay')).toThrow(
    new TypeError('retry: delay is "1000", which has no unit; write "1000ms" or "1000s"'),
  );
});

it('refuses a comma, which may be a decimal point or not', () => {
  expect(() => duration('1,500s')).toThrow(/"1,500s", which has a comma; write "1.5s" or "1500ms"/);
});

it.each([-1, Number.NaN, '-1s'])('refuses %j as out of range', (given) => {
  expect(() => duration(given)).toThrow(RangeError);
});

it.each(['', 's', '1 month', '1h30m', '1.2.3s', 'constructor', null, undefined, {}, true, 1n])(
  'refuses %s',
  (given) => {
    expect(() => duration(given)).toThrow(/^duration: the value is .*; write milliseconds/);
  },
);

it('scales any whole amount by its unit', () => {
  const unit = fc.constantFrom(['ms', 1], ['sec', 1000], ['mins', 60_000], ['hours', 3_600_000], ['day', 86_400_000]);
  fc.assert(fc.property(fc.nat(100_000), unit, (n, [name, scale]) => duration(`${n} ${name}`) === n * scale));
});

it('gives a time from 0, or its own error, for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'019.,-e smhd') }), (text) => {
      try {
        return duration(text) >= 0;
      } catch (error) {
        return error.message.startsWith('duration: ');
      }
    }),
    { numRuns: 2000 },
  );
});
