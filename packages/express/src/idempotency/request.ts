import { createHash } from 'node:crypto';
import { keyText, refuse } from '@retry/core';
import type { Request } from 'express';
import { hasBody } from '../http/has-body.ts';
import type { Problem } from '../http/problem.ts';

const LONGEST_KEY = 255;
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/;
// Node and proxies join a repeated header with commas.
const BARE = /^(?!")[^,]*$/;

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url');
}

/** The key in an `Idempotency-Key` header, which the draft quotes and most clients do not. */
export function parseKey(header: string): string | Problem {
  const key = BARE.test(header) ? header : QUOTED.exec(header)?.[1]?.replace(/\\(.)/g, '$1');
  if (key === undefined) return { status: 400, detail: 'Send one Idempotency-Key, and quote it if it has a comma.' };
  if (key && key.length <= LONGEST_KEY) return key;
  return { status: 400, detail: `The Idempotency-Key must have from 1 to ${LONGEST_KEY} characters.` };
}

/** What a repeat must share with the first request. */
export function fingerprintOf(req: Request): string | Problem {
  const { method, originalUrl, body } = req;
  if (!hasBody(req)) return digest(keyText([method, originalUrl]));
  // Express 4's parsers leave `{}` for a type that they do not read, so `body` alone proves nothing.
  if (!req.readableEnded || body === undefined) {
    return { status: 415, detail: 'A body of this Content-Type cannot be sent with an Idempotency-Key.' };
  }
  if (body instanceof Uint8Array) return digest(keyText([method, originalUrl, 'bytes', digest(body)]));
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
