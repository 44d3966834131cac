import { type ErrorShape, fits } from './causes.ts';
import { headerIn, mayHaveHeaders } from './headers.ts';
import { readError, statusIn } from './reading.ts';
import { errorInBody, itemsOf } from './reply-body.ts';
import { ranIntoLimit, waitIn } from './retry-after.ts';

// What AWS and Stripe report with a 400. These few names stand here, since the default of `retry` needs them.
const THROTTLED = /Throttl|(Throughput|^(Request|Bandwidth)?Limit)Exceeded|TooManyRequests|^SlowDown|^rate_limit$/;
const TRANSIENT = /^(RequestTimeout|PriorRequestNot|TransactionInProgress|idempotency_key_in_use)/;
// OpenAI and Anthropic report an empty account with a 429.
const UNPAID = /^insufficient_|spend_limit/;
// Of those, the ones about money. `insufficient_scope`, for one, is not.
const OUT_OF_CREDIT = /^insufficient_(quota|credits?|balance)$|spend_limit|^billing_/;
// Not implemented, version not supported, misconfigured, a loop, not extended, a captive portal.
const PERMANENT_SERVER_FAULTS = [501, 505, 506, 508, 510, 511];

function isCalled(link: ErrorShape, pattern: RegExp): boolean {
  const inBody = errorInBody(link);
  const ids = [link.name, link.code, link.type, link.errorCode, inBody?.code, inBody?.type];
  return ids.some((id) => fits(id, pattern));
}

/** Drive, Gmail and other older APIs of Google's throttle with a 403. */
const isGooglesThrottle = (link: ErrorShape) =>
  itemsOf(errorInBody(link)?.errors).some(({ reason }) => fits(reason, /^(userR|r)ateLimitExceeded$/));

function shouldRetryIn(link: ErrorShape): boolean | undefined {
  if (!mayHaveHeaders(link)) return;
  const said = (headerIn(link, 'x-should-retry')[0] ?? headerIn(link, 'stripe-should-retry')[0])?.toLowerCase();
  return said === 'true' || (said === 'false' ? false : undefined);
}

/**
 * What the server said in `X-Should-Retry` or `Stripe-Should-Retry`, if anything.
 *
 * @example
 * const onlyIfInvited = retry({ on: (error) => shouldRetryOf(error) === true });
 */
export function shouldRetryOf(error: unknown): boolean | undefined {
  return readError(error, shouldRetryIn);
}

/** Whether a 4xx says that there were too many requests. */
export function isThrottle(link: ErrorShape): boolean {
  const asksToWait = () =>
    waitIn(link) !== undefined || fits(link.message, /secondary rate/i) || isGooglesThrottle(link);
  return isCalled(link, THROTTLED) || ranIntoLimit(link) || ([403, 413].includes(statusIn(link) ?? 0) && asksToWait());
}

/** Whether the reply that this very error stands for may be better next time. `undefined` if it stands for none. */
export function isTransientReply(link: ErrorShape): boolean | undefined {
  const said = shouldRetryIn(link);
  const status = statusIn(link) ?? 0;
  // A failure beside a good status, such as a body cut short, is not the reply's fault.
  if (said !== undefined || status < 400) return said;
  if (status >= 500) return !PERMANENT_SERVER_FAULTS.includes(status);
  if (isCalled(link, UNPAID)) return false;
  const awsWouldRetry = !!(link.$retryable || link.$metadata?.clockSkewCorrected);
  return status === 408 || status === 425 || awsWouldRetry || isCalled(link, TRANSIENT) || isThrottle(link);
}

/** A 4xx that will be the same next time: the request is at fault, not the service. */
export function isClientError(error: unknown): boolean {
  return !!readError(error, (link) => {
    const status = statusIn(link);
    return status && status >= 400 && status < 500 && !isTransientReply(link);
  });
}

/** Whether a provider says that the account's paid quota is used up. */
export function isOutOfCredit(error: unknown): boolean {
  const saysSo = (link: ErrorShape) => isCalled(link, OUT_OF_CREDIT) || fits(link.message, /credit balance is too low/);
  return !!readError(error, (link) => saysSo(link) || undefined);
}
