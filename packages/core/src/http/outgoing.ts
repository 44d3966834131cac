import { isObject } from '../basics/objects.ts';
import { abandon } from '../basics/promises.ts';
import { copyOf, forNodesFetch, isSmallForm, isStream, nodeFetchBodyOf, Recording } from './body.ts';

export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

const isRequest = (input: unknown): input is Request => isObject(input) && typeof input.url === 'string';

/** The arguments of one `fetch`, fixed at the call, so that each attempt sends the same. */
export class Outgoing {
  readonly request: Request | undefined;
  readonly url: string;
  readonly method: string;
  readonly headers: Headers;
  readonly signal: AbortSignal | undefined;
  /** True if the body is a stream that is not recorded, which can be sent only once. */
  readonly streams: boolean;
  /** Resolves when a form has been encoded. */
  readonly ready: Promise<void> | undefined;
  /** Set if the body is that of a `Request`, which the first attempt uses up. */
  readonly recording: Recording | undefined;
  readonly #input: string | URL | Request;
  readonly #init: RequestInit;

  constructor(input: string | URL | Request, given: RequestInit | undefined, isForGlobalFetch: boolean) {
    const request = isRequest(input) ? input : undefined;
    // Any `init` makes fetch forget the referrer of a Request, and ours must not where the caller gave none.
    const keepsReferrer =
      request && !(given && (isRequest(given) || Object.values(given).some((value) => value !== undefined)));
    const init: RequestInit = keepsReferrer
      ? { referrer: request.referrer, referrerPolicy: request.referrerPolicy }
      : {};
    // Not a spread: a Request may be passed as `init`, and its fields are inherited.
    for (const name in given) {
      const value = given[name as keyof RequestInit];
      if (value !== undefined) Object.assign(init, { [name]: value });
    }

    this.request = request;
    this.url = request?.url ?? String(input);
    this.method = (init.method ?? request?.method ?? 'GET').toUpperCase();
    this.headers = new Headers(init.headers ?? request?.headers);
    this.signal = ('signal' in init ? init.signal : request?.signal) ?? undefined;
    this.streams = isStream(init.body ?? nodeFetchBodyOf(request));
    this.#input = input instanceof URL ? new URL(input) : input;
    this.#init = init;

    const { body } = init;
    if (isSmallForm(body)) this.ready = this.#encode(body);
    // Another `fetch`, such as node-fetch 2, may not know a `Blob`.
    else if (isObject(body) && !this.streams) init.body = isForGlobalFetch ? forNodesFetch(copyOf(body)) : copyOf(body);
    else if (body == null && isObject(request?.body) && 'getReader' in request.body) {
      this.recording = new Recording(request.clone().body as ReadableStream<Uint8Array>);
    }
    abandon(this.ready);
  }

  /** The first argument for an attempt. */
  get input(): string | URL | Request {
    const { request } = this;
    // Firefox and React Native do not show a Request's body, and use it up all the same.
    return request && request.body === undefined && this.#init.body == null ? request.clone() : this.#input;
  }

  /** The second, but for its signal. The first attempt sends a `Request`'s own body, and later ones its recording. */
  init(isFirst: boolean): RequestInit {
    const bytes = isFirst ? undefined : this.recording?.bytes;
    return { ...this.#init, headers: this.headers, ...(bytes && { body: forNodesFetch(bytes) }) };
  }

  async #encode(form: FormData): Promise<void> {
    const encoded = new Response(form);
    if (!this.headers.has('content-type')) this.headers.set('content-type', encoded.headers.get('content-type') ?? '');
    this.#init.body = forNodesFetch(await encoded.arrayBuffer());
  }
}
