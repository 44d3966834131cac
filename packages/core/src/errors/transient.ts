import { isObject } from '../basics/objects.ts';
import { type ErrorShape, withCauses } from './causes.ts';
import { isTransientReply } from './reply.ts';

const NETWORK_CODES =
  /^(ECONN(RESET|REFUSED|ABORTED)|ETIMEDOUT|ESOCKETTIMEDOUT|EPIPE|EAI_AGAIN|E(HOST|NET)(UNREACH|DOWN)|ENETRESET|ERR_NETWORK|ERR_SOCKET_CONNECTION_TIMEOUT|UND_ERR_(SOCKET|(CONNECT|HEADERS|BODY)_TIMEOUT)|Connection(Refused|Closed))$/;
// A transaction that lost a race: Postgres, MySQL, SQLite and Prisma.
const CONFLICT_CODES = /^(40001|40P01|ER_LOCK_(DEADLOCK|WAIT_TIMEOUT)|SQLITE_BUSY|P2034)$/;
// Browsers, React Native and Deno tell a network failure from a bug only by the message.
const NETWORK_MESSAGES =
  /^(Failed to fetch( \(.*\))?$|NetworkError when|Load failed|Network request failed|network error$|error sending request)/;
const GRPC_UNAVAILABLE = 14;

function matches(pattern: RegExp, value: unknown): boolean {
  return typeof value === 'string' && pattern.test(value);
}

function isTransientItself({ name, code, message, details, detail }: ErrorShape): boolean {
  return (
    matches(/^(Timeout|BulkheadFull|RateLimit)Error$/, name) ||
    matches(NETWORK_CODES, code) ||
    matches(CONFLICT_CODES, code) ||
    (name === 'TypeError' && matches(NETWORK_MESSAGES, message)) ||
    // Stripe keeps the socket's error under `detail`.
    (isObject(detail) && matches(NETWORK_CODES, detail.code)) ||
    // A DOMException has numeric codes too, but no `details`.
    (code === GRPC_UNAVAILABLE && typeof details === 'string')
  );
}

/**
 * True where the same call may well work next time: a lost connection, a timeout, a 408, 425, 429 or most 5xx, a
 * deadlock, a full bulkhead or rate limit. `X-Should-Retry` overrules the status. An open circuit is not transient.
 *
 * @example
 * const careful = retry({ on: isTransient });
 */
export function isTransient(error: unknown): boolean {
  for (const link of withCauses(error)) {
    const reply = isTransientReply(link);
    if (reply !== undefined) return reply;
    if (isTransientItself(link)) return true;
  }
  return false;
}
