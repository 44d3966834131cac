import { getClock } from '../time/clock.ts';
import { parseHttpDate } from '../time/http-date.ts';
import type { ErrorShape } from './causes.ts';
import { headerIn, mayHaveHeaders, rateLimitHeaderIn } from './headers.ts';
import { readError, statusIn } from './reading.ts';

// A reset this large is a Unix time: as a wait it would be 31 years.
const EARLIEST_UNIX_TIME = 1e12;

type Parse = (text: string) => number | undefined;

const inMilliseconds: Parse = (text) => (/^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined);

const inSecondsOrAsDate: Parse = (text) => {
  const seconds = inMilliseconds(text);
  return seconds === undefined ? until(parseHttpDate(text, getClock().date())) : seconds * 1000;
};

/** Seconds to wait, a date, or a Unix time in seconds or milliseconds. */
const asReset: Parse = (text) => {
  const amount = inMilliseconds(text) ?? 0;
  return until([amount, amount * 1000].find((ms) => ms >= EARLIEST_UNIX_TIME)) ?? inSecondsOrAsDate(text);
};

function until(date: number | undefined): number | undefined {
  return date && Math.max(0, date - getClock().date());
}

function longest(values: string[], parse: Parse): number | undefined {
  const waits = values.map(parse).filter((wait) => wait !== undefined);
  return waits.length ? Math.max(...waits) : undefined;
}

/** Servers such as GitHub's send the time of the reset with every reply. It is a wait only if the limit was the cause. */
export function ranIntoLimit(link: ErrorShape): boolean {
  const status = statusIn(link);
  return (
    status === 429 || ([403, 413, undefined].includes(status) && rateLimitHeaderIn(link, 'remaining').includes('0'))
  );
}

export function waitIn(link: ErrorShape): number | undefined {
  const { retryAfterMs } = link;
  if (typeof retryAfterMs === 'number' && retryAfterMs >= 0) return retryAfterMs;
  if (!mayHaveHeaders(link)) return;
  const named =
    longest(
      ['retry-after-ms', 'x-amz-retry-after', 'grpc-retry-pushback-ms'].flatMap((name) => headerIn(link, name)),
      inMilliseconds,
    ) ?? longest(headerIn(link, 'retry-after'), inSecondsOrAsDate);
  if (named !== undefined || !ranIntoLimit(link)) return named;
  return ['retry-after', 'reset-after', 'reset']
    .map((field) => longest(rateLimitHeaderIn(link, field), asReset))
    .find((wait) => wait !== undefined);
}

/**
 * The milliseconds that an error or a cause asks its caller to wait, if any: its `retryAfterMs`, the header
 * `retry-after-ms` or `Retry-After`, gRPC's pushback, or the reset of a rate limit that is used up.
 *
 * @example
 * retryAfterOf({ status: 503, headers: { 'retry-after': '2' } }); // 2000
 */
export function retryAfterOf(error: unknown): number | undefined {
  return readError(error, waitIn);
}
