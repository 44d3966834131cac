import { BrandedError, brand } from './classes.ts';

/** What the responses of all kinds of `fetch` share. Those of undici and of the DOM are different types. */
export type AnyResponse = Pick<Response, 'ok' | 'status' | 'url'>;

/** Where a response came from, without the query and credentials, which may be secret. */
function sourceOf({ url }: AnyResponse): string {
  const [, scheme, hostAndPath] = /^(https?:\/\/)(?:[^/?#]*@)?([^?#]*)/.exec(url) ?? [];
  return scheme ? ` from ${scheme}${hostAndPath}` : '';
}

/**
 * A response with a status that is not OK. It is the server's answer, so it is no `PolicyError`.
 *
 * @example
 * const orReason = fallback((error) => (error as HttpError).response.text(), { on: HttpError });
 */
export class HttpError extends BrandedError {
  protected static override '~brand' = /* @__PURE__ */ brand(HttpError, 'HttpError');
  /** The response's status. */
  declare readonly status: number;
  /** The response, with its body unread. */
  declare readonly response: Response;

  constructor(response: AnyResponse) {
    super(`HTTP ${response.status}${sourceOf(response)}`);
    this.status = response.status;
    // Not enumerable, so that logging the error does not print the URL's query or the cookies.
    Object.defineProperty(this, 'response', { value: response });
  }
}
