import { expect, it } from 'vitest';
import { readNumber } from './read-number.ts';

const share = { label: 'Errors, %', min: 0, max: 100, fractions: true };
const count = { label: 'Calls a second', min: 1, max: 5000 };

it.each([
  ['12,5', 12.5],
  ['0,5', 0.5],
  [',5', 0.5],
  ['0,125', 0.125],
  ['1.125', 1.125],
  [' 12. ', 12],
])('reads "%s" as %d', (text, value) => {
  expect(readNumber(share, text)).toEqual({ value });
});

it.each([
  ['1,000', count, 'Is that 1000 or 1? Write one of the two.'],
  ['2.500', count, 'Is that 2500 or 2.5? Write one of the two.'],
  ['1,125', share, 'Is that 1125 or 1.125? Write one of the two.'],
  ['12,5', count, 'Write a whole number from 1 to 5000.'],
  ...['', ' ', '1,2,3', '0x10', '-1', '101', '5%'].map((text) => [text, share, 'Write a number from 0 to 100.']),
])('makes no guess at "%s"', (text, field, problem) => {
  expect(readNumber(field, text)).toEqual({ value: Number.NaN, problem });
});
