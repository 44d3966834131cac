import { keyText, refuse } from '@retry/core/kit';
import type { Request } from 'express';
import { hasBody } from '../http/has-body.ts';
import type { Problem } from '../problem.ts';
import { digest } from './state-machine.ts';

/** What a repeat must share with the first request. */
export async function fingerprintOf(req: Request): Promise<string | Problem> {
  const { method, originalUrl, body } = req;
  if (!(await hasBody(req))) return digest(keyText([method, originalUrl]));
  // Lambda adapters leave the bytes there without reading the stream.
  if (body instanceof Uint8Array) return digest(keyText([method, originalUrl, 'bytes', digest(body)]));
  // Express 4's parsers leave `{}` for a type that they do not read, so `body` alone proves nothing.
  if (!req.readableEnded || body === undefined) {
    return { status: 415, detail: 'A body of this Content-Type cannot be sent with an Idempotency-Key.' };
  }
  try {
    return digest(keyText([method, originalUrl, [body]]));
  } catch {
    return { status: 415, detail: 'The body is too deep or too complex to be sent with an Idempotency-Key.' };
  }
}

// Deep enough for a list of what a multipart parser gives, and an end to any cycle.
const DEEPEST_BYTES = 6;

/** `keyText` spells out bytes one by one, and refuses over a million. */
function withBytesDigested(value: unknown, depth = DEEPEST_BYTES): unknown {
  if (value instanceof Uint8Array) return { bytes: digest(value) };
  if (value instanceof ArrayBuffer) return { bytes: digest(new Uint8Array(value)) };
  if (!depth || typeof value !== 'object' || !value) return value;
  const inside = (item: unknown) => withBytesDigested(item, depth - 1);
  if (Array.isArray(value)) return value.map(inside);
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inside(item)]));
}

/** Joins the result of the `fingerprint` option to a request's own. `undefined` adds nothing. */
export function joinFingerprint(fingerprint: string, extra: unknown): string {
  if (extra === undefined) return fingerprint;
  try {
    return digest(keyText([fingerprint, [withBytesDigested(extra)]]));
  } catch {
    return refuse("idempotency: fingerprint's result", extra, 'return plain data, such as text, bytes and lists');
  }
}
