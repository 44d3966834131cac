import {
  BulkheadFullError,
  CircuitOpenError,
  errorMatcher,
  HttpError,
  isAbort,
  isTimeout,
  isTransient,
  RateLimitError,
  retryAfterOf,
  shouldRetryOf,
  statusOf,
  TimeoutError,
} from '@retry/core';

/** An error, in words that any client may read. */
export interface Problem {
  status: number;
  detail: string;
  retryAfterMs?: number | undefined;
  shouldRetry?: boolean | undefined;
}

/** A problem's headers and body, in the format of RFC 9457. `title` is the reason phrase of its status. */
export function formatProblem({ status, detail, retryAfterMs, shouldRetry }: Problem, title: string) {
  const headers: Record<string, string> = { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' };
  if (Number.isFinite(retryAfterMs)) headers['Retry-After'] = String(Math.ceil((retryAfterMs as number) / 1000));
  if (shouldRetry !== undefined) headers['X-Should-Retry'] = String(shouldRetry);
  return { headers, body: JSON.stringify({ title, status, detail }) };
}

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});

/** The status on an error itself, where `statusOf` would also take that of a cause. */
function ownStatusOf(error: unknown): number | undefined {
  const { status, statusCode, response, $metadata } = fieldsOf(error);
  return statusOf({ status, statusCode, response, $metadata });
}

/** Whether the app has made an answer of an error: by `http-errors`, or by giving it a status other than its reply's. */
function isAdopted(error: Fields): boolean {
  const replied = statusOf({ response: error.response });
  return 'expose' in error || [error.status, error.statusCode].some((own) => replied && own && own !== replied);
}

/** Whether an error holds a request that was sent, or a reply. A status alone could as well be the app's own. */
function holdsExchange(error: Fields): boolean {
  const { request, response, headers, $metadata, responseHeaders, code, type } = error;
  return (
    // axios, got, ky, ofetch, superagent, gaxios and Octokit
    !!(request || fieldsOf(response).headers) ||
    // OpenAI and Anthropic
    typeof fieldsOf(headers).get === 'function' ||
    // AWS, and the AI SDK
    !!($metadata || responseHeaders) ||
    // undici, and Stripe, whose errors about a webhook's signature have no reply
    (!!headers && [code, type].some((id) => typeof id === 'string' && /^(UND_ERR_|Stripe)/.test(id)))
  );
}

/** Whether an error is that of an HTTP client, as the client threw it. */
function isFromClient(error: unknown): boolean {
  const fields = fieldsOf(error);
  return holdsExchange(fields) && !isAdopted(fields) && !isAbort(error);
}

/** Node's `fetch` says this of any failure below HTTP, such as a bad certificate. */
function isFetchFailure(error: unknown): boolean {
  const { name, message } = error as Error;
  return name === 'TypeError' && message === 'fetch failed';
}

const isNetworkError = /* @__PURE__ */ errorMatcher([
  ['ECONNREFUSED', 'ECONNRESET', 'ECONNABORTED', 'ETIMEDOUT', 'ESOCKETTIMEDOUT', 'EPIPE'],
  ['ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'EHOSTDOWN', 'ENETUNREACH', 'ENETDOWN', 'ENETRESET'],
  ['UND_ERR_SOCKET', 'UND_ERR_CONNECT_TIMEOUT', 'UND_ERR_HEADERS_TIMEOUT', 'UND_ERR_BODY_TIMEOUT'],
  isFetchFailure,
]);

const TOO_SLOW: Problem = { status: 504, detail: 'The work took too long.' };
const UNREACHABLE: Problem = { status: 502, detail: 'A service that this one needs could not be reached.' };

function badAnswer(error: unknown, status: number): Problem {
  // A client takes a 502 for transient, so it must be told when the cause is not.
  const isLasting = shouldRetryOf(error) === false || (status >= 400 && status < 500 && !isTransient(error));
  const shouldRetry = isLasting ? false : undefined;
  return { status: 502, detail: 'A service that this one needs answered with an error.', shouldRetry };
}

function classify(error: unknown, upstream: boolean): Problem | undefined {
  if (error instanceof TimeoutError) return TOO_SLOW;
  if (error instanceof CircuitOpenError) return { status: 503, detail: 'A service that this one needs is down.' };
  if (error instanceof BulkheadFullError) return { status: 503, detail: 'Too many requests are in progress.' };
  if (error instanceof RateLimitError) return { status: 429, detail: 'The rate limit is used up.' };
  if (error instanceof HttpError) return badAnswer(error, error.status);

  const status = ownStatusOf(error) ?? 0;
  const isUpstreams = upstream && isFromClient(error);
  // The app gave it that status on purpose, whatever its cause.
  if (status >= 400 && !isUpstreams) return;
  if (upstream && isTimeout(error)) return TOO_SLOW;
  if (isNetworkError(error)) return UNREACHABLE;
  if (isUpstreams) return status ? badAnswer(error, status) : UNREACHABLE;
}

// One wrong header upstream, such as a date taken for seconds, must not send all our clients away for years.
const LONGEST_RELAYED_WAIT = 3_600_000;

/** What to tell a client of an error, or `undefined` if the error is the app's own. */
export function problemOf(error: unknown, upstream: boolean): Problem | undefined {
  const problem = classify(error, upstream);
  const wait = problem && retryAfterOf(error);
  if (!problem || wait === undefined) return problem;
  const isOwnWait =
    (error instanceof RateLimitError || error instanceof CircuitOpenError) && wait === error.retryAfterMs;
  return { ...problem, retryAfterMs: isOwnWait ? wait : Math.min(wait, LONGEST_RELAYED_WAIT) };
}
