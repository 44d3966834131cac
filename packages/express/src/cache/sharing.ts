import type { IncomingMessage, ServerResponse } from 'node:http';
import { CircuitOpenError, isTransient, PolicyError, statusOf } from '@retry/core';
import { CollapsedError } from '../http/collapsed-error.ts';
import { itemsOf } from '../http/headers.ts';
import type { StoredResponse } from '../http/stored-response.ts';

const NOT_FOR_OTHERS = /^(private|no-store|no-cache)\b/;

/** Ends a load whose response is for its own client alone. */
export class NotShareable extends Error {
  constructor(options?: ErrorOptions) {
    super('cacheRoute: the response may not be stored', options);
  }
}

export function isEventStream(res: ServerResponse): boolean {
  return itemsOf(res, 'content-type').some((type) => type.startsWith('text/event-stream'));
}

export function forbidsCaching(res: ServerResponse): boolean {
  return itemsOf(res, 'cache-control').some((directive) => NOT_FOR_OTHERS.test(directive));
}

/** Whether a response's headers let anybody but its own client have it. */
export function allowsSharing(res: ServerResponse): boolean {
  return !(res.hasHeader('set-cookie') || forbidsCaching(res) || itemsOf(res, 'vary').includes('*'));
}

/** Whether a response holds a nonce from the Content-Security-Policy of `res`, which is good for one request. */
export function usesNonce({ headers, body }: StoredResponse, res: ServerResponse): boolean {
  const policies = [res.getHeader('content-security-policy'), res.getHeader('content-security-policy-report-only')];
  return [...policies.join().matchAll(/'nonce-([^']+)'/gi)].some(([, nonce = '']) => {
    // An encoded body cannot be searched.
    if (headers.some(([name]) => name.toLowerCase() === 'content-encoding')) return true;
    // Templates escape the signs of base64 in many ways, and leave its letters and digits alone.
    const plainPart = nonce.split(/[^a-z\d]/i).reduce((best, part) => (part.length > best.length ? part : best));
    return headers.join().includes(plainPart) || Buffer.from(body).includes(plainPart);
  });
}

/** The data in `req.session`, where the usual session middleware keeps it, as text that shows any change. */
export function sessionOf(req: IncomingMessage & { session?: object }): string | undefined {
  try {
    return JSON.stringify({ ...req.session, cookie: undefined });
  } catch {
    // What cannot be saved is no HTTP session.
    return undefined;
  }
}

/** Whether a status tells of trouble on our side, which an old response may cover, rather than of the request. */
export function isOutageStatus(status: number): boolean {
  return status >= 500 || status === 408 || status === 429;
}

/** Whether a status blames the request, so that the same one would get it again. */
export function isClientError(status: number): boolean {
  return status >= 400 && !isOutageStatus(status);
}

export function isOutage(error: unknown): boolean {
  return !(error instanceof NotShareable || isClientError(statusOf(error) ?? 500));
}

/**
 * What the waiters of a failed run fail with, if the fault is one that their own runs would meet too, and make worse.
 * Only the library's errors are sure to say nothing of a user.
 */
export function errorForWaiters(error: unknown): Error | undefined {
  if (!isOutage(error) || !(isUnavailable(error) || error instanceof CircuitOpenError)) return;
  return error instanceof PolicyError ? error : new CollapsedError(error);
}

/** A tier that has done its retrying says `X-Should-Retry: false`, which `isTransient` obeys. It is down all the same. */
function isUnavailable(error: unknown): boolean {
  return isTransient(error) || isOutageStatus(statusOf(error) ?? 0);
}
