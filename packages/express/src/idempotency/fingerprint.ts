import { keyText, type Problem, refuse } from '@retry/core/kit';
import type { Request } from 'express';
import { hasBody } from '../http/has-body.ts';
import { digest, type Fingerprints } from './state-machine.ts';
import { hasUploads, uploadsOf } from './uploads.ts';

const NOT_PARSED = { status: 415, detail: 'A body of this Content-Type cannot be sent with an Idempotency-Key.' };
const TOO_COMPLEX = { status: 415, detail: 'The body is too deep or too complex to be sent with an Idempotency-Key.' };

// Deep enough for a list of what a multipart parser gives, and an end to any cycle.
const DEEPEST_BYTES = 6;

/** Nothing, if the parts are no plain data. */
function digestOf(parts: unknown[]): string | undefined {
  try {
    return digest(keyText(parts));
  } catch {
    return undefined;
  }
}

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

/** The body's share of a fingerprint, or nothing if it has not been parsed. */
async function bodyPartsOf(req: Request, comparesUploads: boolean): Promise<unknown[] | undefined> {
  const { body } = req;
  if (!(await hasBody(req))) return [];
  // Lambda adapters leave the bytes there without reading the stream.
  if (body instanceof Uint8Array) return ['bytes', digest(body)];
  // formidable is done at the last boundary, before the stream ends.
  if (comparesUploads && hasUploads(req)) return [[body]];
  // Express 4's parsers leave `{}` for a type that they do not read, so `body` alone proves nothing.
  if (req.readableEnded && body !== undefined) return [[body]];
}

/** What a repeat must share with the first request: its method, URL and body, and the result of `extraOf` or its files. */
export async function fingerprintsOf(
  req: Request,
  extraOf?: (req: Request) => unknown,
): Promise<Fingerprints | Problem> {
  const bodyParts = await bodyPartsOf(req, !extraOf);
  if (!bodyParts) return NOT_PARSED;
  const basic = digestOf([req.method, req.originalUrl, ...bodyParts]);
  if (!basic) return TOO_COMPLEX;

  if (extraOf) {
    const extra = await extraOf(req);
    const fingerprint = extra === undefined ? basic : digestOf([basic, [withBytesDigested(extra)]]);
    if (fingerprint) return { fingerprint };
    return refuse("idempotency: fingerprint's result", extra, 'return plain data, such as text, bytes and lists');
  }
  // Also a parsed form that has no file, so that it is not taken for one of an earlier release.
  const isForm = hasUploads(req) || (req.is('multipart') && !(req.body instanceof Uint8Array));
  if (!isForm) return { fingerprint: basic };
  const fingerprint = digestOf([basic, 'uploads', await uploadsOf(req)]);
  return fingerprint ? { fingerprint, formerFingerprint: basic } : TOO_COMPLEX;
}
