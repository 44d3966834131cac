import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withStatus } from '../../test-support/index.ts';
import { retryAfterOf } from './retry-after.ts';

const now = Date.UTC(2030, 2, 3, 8, 0, 0);

it('runs far from UTC', () => {
  expect(new Date(now).getTimezoneOffset()).toBe(-840);
});

it.each([
  [{ 'Retry-After': '2' }, 2000],
  [{ 'retry-after': ' 0 ' }, 0],
  [{ 'retry-after-ms': '1500.5', 'retry-after': '9' }, 1500.5],
  [{ 'retry-after-ms': 'soon', 'retry-after': '9' }, 9000],
  [{ 'retry-after': 'Sun, 03 Mar 2030 08:00:07 GMT' }, 7000],
  [{ 'retry-after': 'Sunday, 03-Mar-30 08:00:07 GMT' }, 7000],
  [{ 'retry-after': 'Sun Mar  3 08:00:07 2030' }, 7000],
  [{ 'retry-after': 'Sunday, 06-Nov-94 08:49:37 GMT' }, 0],
  [{ 'ratelimit-reset': '5' }, 5000],
  [{ 'x-ratelimit-reset': String(now / 1000 + 8) }, 8000],
  [{ 'x-ratelimit-reset': String(now / 1000 - 8) }, 0],
  [{ 'retry-after': 'soon', 'ratelimit-reset': '5' }, 5000],
])('reads %j as %d ms', (headers, wait) => {
  using _clock = installClock({ now });
  expect(retryAfterOf(withStatus(429, headers))).toBe(wait);
  expect(retryAfterOf({ response: new Response(null, { status: 429, headers }) })).toBe(wait);
});

it.each([
  '',
  '-1',
  '1e3',
  '0x10',
  '1,2',
  'in 5',
  '2030-03-03T08:00:07Z',
  'Sun, 03 Mar 2030 08:00:07 PST',
  'Sun, 31 Feb 2030 08:00:07 GMT',
  'Sun, 03 Mar 2030 24:00:00 GMT',
  'Sun, 03 anF 2030 08:00:07 GMT',
  'Xyz, 03 Mar 2030 08:00:07 GMT',
])('ignores Retry-After: %j', (value) => {
  expect(retryAfterOf(withStatus(503, { 'retry-after': value }))).toBeUndefined();
});

it('reads a reset only on a 429', () => {
  expect(retryAfterOf(withStatus(503, { 'ratelimit-reset': '5' }))).toBeUndefined();
});

it("prefers the error's own retryAfterMs, if that is a time", () => {
  const headers = { 'retry-after': '9' };
  expect([5, -1, Number.NaN].map((retryAfterMs) => retryAfterOf({ retryAfterMs, headers }))).toEqual([5, 9000, 9000]);
});

it('reads any date that JavaScript writes', () => {
  using _clock = installClock({ now });
  fc.assert(
    fc.property(fc.nat(), (seconds) => {
      const date = new Date(now + seconds * 1000).toUTCString();
      return retryAfterOf(withStatus(503, { 'retry-after': date })) === seconds * 1000;
    }),
  );
});

it.each([
  ['a header sent twice, taking the longer', 503, { 'retry-after': '1, 2' }, 2000],
  ['a header sent twice, as a list', 503, { 'retry-after': ['30', '10'] }, 30_000],
  ['a date sent twice', 503, { 'retry-after': 'Sun, 03 Mar 2030 08:00:07 GMT, Sun, 03 Mar 2030 08:00:09 GMT' }, 9000],
  ['X-Rate-Limit-Reset', 429, { 'X-Rate-Limit-Reset': '3' }, 3000],
  ['Rate-Limit-Reset', 429, { 'Rate-Limit-Reset': '3' }, 3000],
  ['X-RateLimit-Retry-After', 429, { 'X-RateLimit-Retry-After': '3' }, 3000],
  [
    'X-RateLimit-Reset-After before the reset',
    429,
    { 'x-ratelimit-reset-after': '1.5', 'x-ratelimit-reset': '9' },
    1500,
  ],
  ['a reset in Unix milliseconds', 429, { 'x-ratelimit-reset': Date.UTC(2030, 2, 3, 8) + 250 }, 250],
  ['a reset as a date', 429, { 'x-ratelimit-reset': 'Sun, 03 Mar 2030 08:00:07 GMT' }, 7000],
  ['the reset of a 403 that ran into the limit', 403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '4' }, 4000],
  ['no reset on another 403', 403, { 'x-ratelimit-remaining': '59', 'x-ratelimit-reset': '4' }, undefined],
])('reads %s', (_what, status, headers, wait) => {
  using _clock = installClock({ now: Date.UTC(2030, 2, 3, 8) });
  expect(retryAfterOf(withStatus(status, headers))).toBe(wait);
});
