import { isObject } from '../basics/objects.ts';
import { type ErrorShape, fits } from './causes.ts';
import { headerIn, mayHaveHeaders } from './headers.ts';
import { amountIn, goDuration, longest, usedUpQuotasIn, waitFrom } from './rate-limit-headers.ts';
import { readError, statusIn } from './reading.ts';
import { errorInBody, itemsOf } from './reply-body.ts';

const IN_MILLISECONDS = ['retry-after-ms', 'x-ms-retry-after-ms', 'x-amz-retry-after', 'grpc-retry-pushback-ms'];
// What GitHub's docs ask for after a secondary limit that names no wait.
const SECONDARY_LIMIT_WAIT = 60_000;

/** Servers such as GitHub's send the time of the reset with every reply. It is a wait only if the limit was the cause. */
export function ranIntoLimit(link: ErrorShape): boolean {
  const status = statusIn(link);
  if (status === 429) return true;
  const mayBeLimit = [403, 413, undefined].includes(status) && mayHaveHeaders(link);
  return mayBeLimit && usedUpQuotasIn(link).some(({ remaining }) => remaining === 0);
}

/** The clients of Slack and Discord put the wait on an error that has no status. */
export function waitOfChatClient({ retryAfter, code, name, message }: ErrorShape): number | undefined {
  if (typeof retryAfter === 'number' && retryAfter >= 0) {
    if (code === 'slack_webapi_rate_limited_error') return retryAfter * 1000;
    if (fits(name, /^RateLimitError\[/)) return retryAfter;
  }
  if (typeof message !== 'string' || !message.includes('A rate limit was exceeded (url: ')) return;
  const seconds = amountIn(/retry-after: ([\d.]+)\)$/.exec(message)?.[1] ?? '');
  return seconds && seconds * 1000;
}

/** Google's `RetryInfo`: as JSON in the body, or as google-gax has decoded it. */
export function retryInfoIn(link: ErrorShape): number | undefined {
  const details = link.statusDetails ?? errorInBody(link)?.details;
  if (!details) return;
  const waits = itemsOf(details).map(({ retryDelay }) =>
    isObject(retryDelay)
      ? Number(retryDelay.seconds ?? 0) * 1000 + Number(retryDelay.nanos ?? 0) / 1e6
      : goDuration(String(retryDelay)),
  );
  return longest(waits.filter((wait) => wait !== undefined && wait >= 0));
}

function waitInHeaders(link: ErrorShape): number | undefined {
  const named =
    longest(IN_MILLISECONDS.flatMap((name) => headerIn(link, name)).map(amountIn)) ??
    longest(headerIn(link, 'retry-after').map((text) => waitFrom(text, link)));
  if (named !== undefined) return named;
  const reset = ranIntoLimit(link) ? longest(usedUpQuotasIn(link).map((quota) => quota.reset)) : undefined;
  return reset ?? (fits(link.message, /secondary rate/i) ? SECONDARY_LIMIT_WAIT : undefined);
}

export function waitIn(link: ErrorShape): number | undefined {
  const { retryAfterMs } = link;
  if (typeof retryAfterMs === 'number' && retryAfterMs >= 0) return retryAfterMs;
  return (mayHaveHeaders(link) ? waitInHeaders(link) : undefined) ?? retryInfoIn(link) ?? waitOfChatClient(link);
}

/**
 * The milliseconds that an error or a cause asks its caller to wait, if any: its `retryAfterMs`, a header such as
 * `Retry-After`, the reset of a rate limit that is used up, or a service's own way of saying so.
 *
 * @example
 * retryAfterOf({ status: 503, headers: { 'retry-after': '2' } }); // 2000
 */
export function retryAfterOf(error: unknown): number | undefined {
  return readError(error, waitIn);
}
