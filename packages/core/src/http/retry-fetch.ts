import { isObject } from '../basics/objects.ts';
import { abandon } from '../basics/promises.ts';
import type { TimedAttempt } from '../engine/context.ts';
import { isPolicy, type Policy } from '../engine/policy.ts';
import { type AnyResponse, HttpError } from '../errors/http-error.ts';
import { isTransient } from '../errors/transient.ts';
import { readOptions } from '../options/read-options.ts';
import { callback, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { type OneCount, type RetryOptions, retryReaders, toPlan } from '../retry/options.ts';
import { retryPolicy } from '../retry/retry.ts';
import { headerName, withTimeLeft } from './deadline-header.ts';
import { type Fetch, type Outgoing, outgoing } from './outgoing.ts';
import { fetchNotingRedirect } from './redirect.ts';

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

// Signals follow each other weakly, and so do those of a Request. A body must hold them while it can be read.
const keptAlive = /* @__PURE__ */ new WeakMap<object, unknown>();

function methodsOption(value: unknown, subject: string): string[] {
  if (!Array.isArray(value)) refuse(subject, value, 'write a list, such as ["GET", "POST"]');
  return value.map((method) => text(method, subject).toUpperCase());
}

/** The response that an `HttpError` or a `RejectedResultError` stands for. */
function responseOf(error: unknown): unknown {
  return isObject(error) ? (error.response ?? error.result) : undefined;
}

interface Sender {
  policy: Policy<unknown>;
  fetch: Fetch;
  deadlineHeader: string | undefined;
}

async function send(
  { policy, fetch, deadlineHeader }: Sender,
  request: Outgoing,
  repeatable: boolean,
  args: unknown[],
): Promise<Response> {
  /** Responses that hold a connection until they are returned or cancelled. */
  const open = new Set<unknown>();
  let ended = false;
  const discard = (response: unknown) => {
    if (open.delete(response)) abandon((response as Response).body?.cancel?.());
  };

  async function retryFetch(attempt: TimedAttempt): Promise<Response> {
    const { signal, final } = attempt;
    if (request.streams) final();
    if (request.ready) await request.ready;
    const headers = deadlineHeader ? withTimeLeft(request.headers, deadlineHeader, attempt.timeLeft) : request.headers;
    const init = { ...request.init, headers, signal };
    const mayRepeatIfUnsent = !repeatable && !request.streams;
    const response = await (mayRepeatIfUnsent
      ? fetchNotingRedirect(fetch, { ...request, headers }, init, final)
      : fetch(request.input, init));
    open.add(response);
    if (ended) discard(response);
    if (response.body) keptAlive.set(response.body, [request, signal]);
    if (response.status >= 400) throw new HttpError(response);
    return response;
  }

  try {
    const response = await policy.run(retryFetch, {
      signal: request.signal,
      args,
      repeatable,
      onEvent: (event) => event.type === 'retry' && discard(responseOf(event.error)),
    });
    open.delete(response);
    return response as Response;
  } catch (error) {
    if (open.delete(responseOf(error)) && error instanceof HttpError) return error.response;
    throw error;
  } finally {
    ended = true;
    open.forEach(discard);
  }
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
  const viaGlobal: Fetch = (input, init) => globalThis.fetch(input, { ...init, [SENT]: true } as RequestInit);
  const fetch = (given.fetch as Fetch | undefined) ?? viaGlobal;

  return async (input, init) => {
    if (init && SENT in init) return (given.fetch ? fetch : original)(input, init);
    const request = outgoing(input, init);
    abandon(request.ready);
    const idempotent = methods.includes(request.method) || !!request.headers.get('idempotency-key');
    return send({ policy, fetch, deadlineHeader }, request, idempotent && !request.streams, [input, init]);
  };
}
