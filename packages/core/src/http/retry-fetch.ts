import { isUnderNext } from '../basics/platform.ts';
import { isPolicy, type Policy } from '../engine/policy.ts';
import type { AnyResponse } from '../errors/http-error.ts';
import { isTransient } from '../errors/transient.ts';
import { readOptions } from '../options/read-options.ts';
import { callback, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type OneCount, type RetryOptions, retryReaders, toPlan } from '../retry/options.ts';
import { retryPolicy } from '../retry/retry.ts';
import { headerName } from './deadline-header.ts';
import { type Fetch, Outgoing } from './outgoing.ts';
import { send } from './send.ts';

/** The second argument of `retryFetch`. */
export interface RetryFetchOptions {
  /** The `fetch` to call. Default: the global one, looked up at each call. */
  fetch?: Fetch | undefined;
  /** The methods that are safe to repeat. Default: GET, HEAD, OPTIONS, PUT and DELETE. */
  methods?: readonly string[] | undefined;
  /** A header in which to send the whole milliseconds until the attempt is given up, if it ever is. Default: none. */
  deadlineHeader?: string | undefined;
}

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];

// Marks what was handed to the global `fetch`. After `globalThis.fetch = retryFetch()`, it comes back here.
const SENT = /* @__PURE__ */ Symbol.for('@retry/core/sent');

/** Next.js passes on nothing of `init` but `next` beside a `Request`, so the mark goes there too. */
function markedAsSent(init: RequestInit | undefined): RequestInit {
  const next = isUnderNext() && { next: { ...(init as { next?: object } | undefined)?.next, [SENT]: true } };
  return { ...init, ...next, [SENT]: true } as RequestInit;
}

const wasSent = (init: object) => SENT in init || SENT in Object((init as { next?: unknown }).next);

function methodsOption(value: unknown, subject: string): string[] {
  if (!Array.isArray(value)) refuse(subject, value, 'write a list, such as ["GET", "POST"]');
  return value.map((method) => text(method, subject).toUpperCase());
}

/**
 * Makes a drop-in `fetch` that retries transient failures, and resolves with the last response when out of tries.
 * It repeats a POST or PATCH only if it has an `Idempotency-Key`, or was never sent.
 * It takes the options of `retry`, where `on` defaults to `isTransient`, or any policy.
 *
 * @example
 * const fetchWithCare = retryFetch(compose(retry({ on: isTransient }), timeout('5s')));
 * const response = await fetchWithCare('https://example.com/rates');
 */
export function retryFetch<Tries = unknown, Retries = unknown>(
  how?: (RetryOptions<Response> & OneCount<Tries, Retries>) | Policy | Policy<Response>,
  options?: RetryFetchOptions,
): Fetch;
/**
 * The same over a `fetch` with types of its own, which the result keeps.
 *
 * @example
 * declare function ownFetch(url: string, init?: { pool: string }): Promise<Response>;
 * await retryFetch({ tries: 4 }, { fetch: ownFetch })('https://example.com/rates', { pool: 'rates' });
 */
export function retryFetch<Input, Init, Reply extends AnyResponse, Tries = unknown, Retries = unknown>(
  how: (RetryOptions<NoInfer<Reply>> & OneCount<Tries, Retries>) | Policy | Policy<NoInfer<Reply>> | undefined,
  options: Omit<RetryFetchOptions, 'fetch'> & { fetch: (input: Input, init?: Init) => Promise<Reply> },
): (input: Input, init?: Init) => Promise<Reply>;
/** The first form again, since `ReturnType` and `Parameters` read only a function's last overload. */
export function retryFetch<Tries = unknown, Retries = unknown>(
  how?: (RetryOptions<Response> & OneCount<Tries, Retries>) | Policy | Policy<Response>,
  options?: RetryFetchOptions,
): Fetch;
export function retryFetch(how?: unknown, options?: unknown): Fetch {
  const policy = isPolicy(how)
    ? how
    : retryPolicy(toPlan('retryFetch', { on: isTransient, ...readOptions('retryFetch', how, retryReaders) }));
  const given = readOptions('retryFetch', options, {
    fetch: callback,
    methods: methodsOption,
    deadlineHeader: headerName,
  });
  const { methods = IDEMPOTENT, deadlineHeader } = given;

  const original = globalThis.fetch;
  const viaGlobal: Fetch = (input, init) => globalThis.fetch(input, markedAsSent(init));
  const fetch = (given.fetch as Fetch | undefined) ?? viaGlobal;

  return async (input, init) => {
    if (init && wasSent(init)) return (given.fetch ? fetch : original)(input, init);
    const request = new Outgoing(input, init, !given.fetch || given.fetch === original);
    const idempotent = methods.includes(request.method) || !!request.headers.get('idempotency-key');
    return send({ policy, fetch, deadlineHeader }, request, idempotent && !request.streams, [input, init]);
  };
}
