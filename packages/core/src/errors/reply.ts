import { isObject } from '../basics/objects.ts';
import type { ErrorShape } from './causes.ts';

/**
 * The HTTP status of an error from `ensureOk`, axios, got, ky, AWS, Stripe or OpenAI, if it has one.
 *
 * @example
 * const serverFaults = retry({ on: (error) => (statusOf(error) ?? 0) >= 500 });
 */
export function statusOf(error: unknown): number | undefined {
  if (!isObject(error)) return;
  const { status, statusCode, response, $metadata } = error as ErrorShape;
  return (
    asStatus(status) ??
    asStatus(statusCode) ??
    asStatus(response?.status) ??
    asStatus(response?.statusCode) ??
    asStatus(($metadata as ErrorShape)?.httpStatusCode)
  );
}

function asStatus(code: unknown): number | undefined {
  return typeof code === 'number' && code >= 100 && code < 600 && code % 1 === 0 ? code : undefined;
}

/** Most errors stand for no reply, and one look spares them the search for each header. */
export function mayHaveHeaders(error: unknown): boolean {
  return isObject(error) && !!(error.headers || error.response || error.$response);
}

/** A header of the reply that an error stands for. `name` is in lower case. */
export function headerOf(error: unknown, name: string): string | undefined {
  if (!isObject(error)) return;
  const { headers, response, $response } = error as ErrorShape;
  return (
    headerIn(headers, name) ?? headerIn(response?.headers, name) ?? headerIn(($response as ErrorShape)?.headers, name)
  );
}

function headerIn(headers: unknown, name: string): string | undefined {
  if (!isObject(headers)) return;
  const value = typeof headers.get === 'function' ? headers.get(name) : inAnyCase(headers, name);
  return value == null ? undefined : String(value).trim();
}

function inAnyCase(headers: object, name: string): unknown {
  return Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
}

/**
 * What the server said in `X-Should-Retry` or `Stripe-Should-Retry`, if anything.
 *
 * @example
 * const onlyIfInvited = retry({ on: (error) => shouldRetryOf(error) === true });
 */
export function shouldRetryOf(error: unknown): boolean | undefined {
  if (!mayHaveHeaders(error)) return;
  const said = (headerOf(error, 'x-should-retry') ?? headerOf(error, 'stripe-should-retry'))?.toLowerCase();
  return said === 'true' || (said === 'false' ? false : undefined);
}

// AWS reports these with a 400.
const THROTTLED = /Throttl|ThroughputExceeded|RequestLimitExceeded|TooManyRequests|^RequestTimeout/;
// Not implemented, version not supported, misconfigured, a loop, not extended, a captive portal.
const LASTING_SERVER_FAULTS = [501, 505, 506, 508, 510, 511];

/** Whether the reply that an error stands for may be better next time. `undefined` if it stands for none. */
export function isTransientReply(error: unknown): boolean | undefined {
  const said = shouldRetryOf(error);
  const status = statusOf(error) ?? 0;
  // A failure beside a good status, such as a body cut short, is not the reply's fault.
  if (said !== undefined || status < 400) return said;
  if (status >= 500) return !LASTING_SERVER_FAULTS.includes(status);
  const { name, code } = error as ErrorShape;
  return [408, 425, 429].includes(status) || [name, code].some((id) => typeof id === 'string' && THROTTLED.test(id));
}

/** A 4xx that will be the same next time: the request is at fault, not the service. */
export function isClientFault(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status >= 400 && status < 500 && !isTransientReply(error);
}
