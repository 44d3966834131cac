import { isObject } from '../basics/objects.ts';
import { getClock } from '../time/clock.ts';
import { headerOf, mayHaveHeaders, statusOf } from './reply.ts';

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
// The three forms of RFC 9110, section 5.6.7. Date.parse takes almost anything, and reads the last as local time.
const HTTP_DATES = [
  /^\w{3}, (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\S{8}) GMT$/,
  /^\w{3,6}day, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\S{8}) GMT$/,
  /^\w{3} (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\S{8}) (?<year>\d{4})$/,
];
// A reset this large is a Unix time: as a wait it would be 31 years.
const EARLIEST_UNIX_TIME = 1e12;

function parseHttpDate(text: string, now: number): number | undefined {
  const parts = HTTP_DATES.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts || !/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return;
  let year = Number(parts.year);
  if (parts.year?.length === 2) {
    const latest = new Date(now).getUTCFullYear() + 50;
    year = latest - ((latest - year) % 100);
  }
  const month = `${MONTHS.indexOf(parts.month as string) / 3 + 1}`.padStart(2, '0');
  const iso = `${year}-${month}-${parts.day?.replace(' ', '0')}T${parts.time}.000Z`;
  const date = new Date(iso);
  // The round trip refuses 31 February and 24:00:00.
  return date.toJSON() === iso ? date.getTime() : undefined;
}

function parseAmount(text: string | undefined, unit: number): number | undefined {
  return text && /^\d+(\.\d+)?$/.test(text) ? Number(text) * unit : undefined;
}

/**
 * The milliseconds that an error asks its caller to wait, if any: its `retryAfterMs`, or the header
 * `retry-after-ms`, `Retry-After` or, on a 429, `RateLimit-Reset` or `X-RateLimit-Reset`.
 *
 * @example
 * retryAfterOf({ status: 503, headers: { 'retry-after': '2' } }); // 2000
 */
export function retryAfterOf(error: unknown): number | undefined {
  if (!isObject(error)) return;
  if (typeof error.retryAfterMs === 'number' && error.retryAfterMs >= 0) return error.retryAfterMs;
  return mayHaveHeaders(error) ? waitInHeaders(error) : undefined;
}

function waitInHeaders(error: unknown): number | undefined {
  const retryAfter = headerOf(error, 'retry-after');
  const wait = parseAmount(headerOf(error, 'retry-after-ms'), 1) ?? parseAmount(retryAfter, 1000);
  const limited = statusOf(error) === 429;
  if (wait !== undefined || !(retryAfter || limited)) return wait;

  const now = getClock().date();
  const date = retryAfter ? parseHttpDate(retryAfter, now) : undefined;
  if (date !== undefined) return Math.max(0, date - now);

  if (!limited) return;
  const reset =
    parseAmount(headerOf(error, 'ratelimit-reset'), 1000) ?? parseAmount(headerOf(error, 'x-ratelimit-reset'), 1000);
  return reset && reset >= EARLIEST_UNIX_TIME ? Math.max(0, reset - now) : reset;
}
