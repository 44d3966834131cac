import { isObject } from '../basics/objects.ts';

export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** The arguments of one `fetch`, fixed at the call, so that each attempt sends the same. */
export interface Outgoing {
  input: string | URL | Request;
  url: string;
  method: string;
  headers: Headers;
  signal: AbortSignal | undefined;
  followsRedirects: boolean;
  /** True if the body is a stream, which can be sent only once. */
  streams: boolean;
  /** The second argument for each attempt, but for its signal. */
  init: RequestInit;
  /** Resolves when a body that had to be read is in `init`. */
  ready: Promise<void> | undefined;
}

const isRequest = (input: unknown): input is Request => isObject(input) && typeof input.url === 'string';
const isStream = (body: object) => 'getReader' in body || 'pipe' in body || Symbol.asyncIterator in body;

export function outgoing(input: string | URL | Request, given: RequestInit | undefined): Outgoing {
  const request = isRequest(input) ? input : undefined;
  // Any `init` makes fetch forget the referrer of a Request.
  const init: RequestInit = request ? { referrer: request.referrer, referrerPolicy: request.referrerPolicy } : {};
  // Not a spread: a Request may be passed as `init`, and its fields are inherited.
  for (const name in given) {
    const value = given[name as keyof RequestInit];
    if (value !== undefined) Object.assign(init, { [name]: value });
  }
  const headers = new Headers(init.headers ?? request?.headers);
  init.headers = headers;

  const { body } = init;
  const streams = isObject(body) && isStream(body);
  let unread: Request | Response | undefined = body == null && request?.body ? request : undefined;
  if (isObject(body) && !streams && !(body instanceof Blob)) {
    // A buffer can change between attempts, and a FormData gets a new boundary each time that it is sent.
    unread = new Response(body as BodyInit);
    const type = unread.headers.get('content-type');
    if (type && !headers.has('content-type')) headers.set('content-type', type);
  }

  return {
    input: input instanceof URL ? new URL(input) : input,
    url: request?.url ?? String(input),
    method: (init.method ?? request?.method ?? 'GET').toUpperCase(),
    signal: ('signal' in init ? init.signal : request?.signal) ?? undefined,
    followsRedirects: (init.redirect ?? request?.redirect ?? 'follow') === 'follow',
    headers,
    streams,
    init,
    ready: unread?.arrayBuffer().then((bytes) => {
      init.body = new Blob([bytes]);
    }),
  };
}
