import { installClock } from '@retry/testing';
import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { goDuration } from './rate-limit-headers.ts';
import { retryAfterOf } from './retry-after.ts';

const now = Date.UTC(2030, 2, 3, 8, 0, 0, 400);
const HOUR = 3_600_000;

beforeEach(() => installClock({ now }).restore);

const waitOf = (headers) => retryAfterOf({ status: 429, headers });
const asDate = (time) => new Date(time).toUTCString();

it.each([
  ['20ms', 20],
  ['2m59.56s', 179_560],
  ['1h2m3s', 3_723_000],
  ['', undefined],
  ['30', undefined],
  ['-1s', undefined],
])('reads the duration %j as %s', (text, ms) => {
  expect(goDuration(text)).toBe(ms);
});

it.each([
  [{ ratelimit: 'limit=100, remaining=0, reset=30' }, 30_000],
  [{ ratelimit: '"day";r=900;t=80000, "burst";r=0;t=2, "minute";r=0;t=30' }, 30_000],
  [{ ratelimit: '"a;r=0;t=99";r=5;t=30' }, undefined],
  [{ 'x-ratelimit-remaining': '7', 'x-ratelimit-reset': '3000' }, undefined],
  [{ 'x-ratelimit-remaining-tokens': '0', 'x-ratelimit-reset-tokens': '6m0s' }, 360_000],
  [{ 'x-ratelimit-remaining-tokens': '7', 'x-ratelimit-reset-tokens': '6m0s' }, undefined],
  [{ 'anthropic-ratelimit-tokens-remaining': '0', 'anthropic-ratelimit-tokens-reset': '2030-03-03T08:00:02Z' }, 1600],
])('waits only for a limit with nothing left: %j', (headers, wait) => {
  expect(waitOf(headers)).toBe(wait);
});

it("names the same wait however far the server's clock is from ours", () => {
  const skews = fc.integer({ min: -1e6, max: 1e6 }).filter(Boolean);
  fc.assert(
    fc.property(skews, fc.integer({ min: 0, max: 3600 }), (skew, seconds) => {
      const theirs = (Math.floor(now / 1000) + skew) * 1000;
      const moment = theirs + seconds * 1000;
      for (const text of [asDate(moment), `${moment / 1000}`, `${moment}`]) {
        expect(waitOf({ date: asDate(theirs), 'retry-after': text })).toBe(seconds * 1000);
      }
    }),
  );
});

it.each([
  ['agrees with it to the second', asDate(now)],
  ['cannot be read', 'today'],
  ['is days from the time that the reply names', asDate(now - 100 * HOUR)],
])('goes by our clock if the Date %s', (_, date) => {
  expect(waitOf({ date, 'retry-after': `${now + 1500}` })).toBe(1500);
});
