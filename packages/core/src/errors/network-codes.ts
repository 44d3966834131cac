import { withCauses } from './causes.ts';

/** The codes with which Node's sockets and its `fetch` say that their time ran out. */
export const TIMEOUT_CODES: readonly unknown[] = [
  'ETIMEDOUT',
  'ESOCKETTIMEDOUT',
  'ERR_SOCKET_CONNECTION_TIMEOUT',
  'UND_ERR_CONNECT_TIMEOUT',
  'UND_ERR_HEADERS_TIMEOUT',
  'UND_ERR_BODY_TIMEOUT',
];

/** Those with which they say that a connection was lost, or could not be made for now. */
export const CONNECTION_CODES: readonly unknown[] = [
  'ECONNREFUSED',
  'ECONNRESET',
  'ECONNABORTED',
  'EPIPE',
  'EAI_AGAIN',
  'EHOSTUNREACH',
  'EHOSTDOWN',
  'ENETUNREACH',
  'ENETDOWN',
  'ENETRESET',
  'UND_ERR_SOCKET',
];

const isNetworkCode = (code: unknown): code is string =>
  code === 'ENOTFOUND' || CONNECTION_CODES.includes(code) || TIMEOUT_CODES.includes(code);

/**
 * The code of a network failure on an error or a cause, such as `ECONNRESET`. It comes from a closed list, and so is
 * never a server's text.
 *
 * @example
 * networkCodeOf(new TypeError('fetch failed', { cause: { code: 'ECONNRESET' } })); // 'ECONNRESET'
 */
export function networkCodeOf(error: unknown): string | undefined {
  return withCauses(error)
    .map(({ code }) => code)
    .find(isNetworkCode);
}
