import { type AnyResponse, HttpError } from '../errors/http-error.ts';
import { refuse } from '../options/refuse.ts';

/**
 * Returns a response whose status is from 200 to 299, and throws `HttpError` for any other.
 *
 * @example
 * const user = await fetch('/users/1').then(ensureOk).then((response) => response.json());
 */
export function ensureOk<Reply extends AnyResponse>(response: Reply): Reply {
  if (typeof response?.ok !== 'boolean') refuse('ensureOk: the argument', response, 'pass an awaited Response');
  if (!response.ok) throw new HttpError(response);
  return response;
}
