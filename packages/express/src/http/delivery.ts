import { isUtf8 } from 'node:buffer';
import type { ServerResponse } from 'node:http';
import { reasonOf } from './host.ts';
import { beforeEachCall } from './method.ts';

type Trailers = Parameters<ServerResponse['addTrailers']>[0];

/**
 * How a handler sent its response. From this Node and middleware decide whether it has a length, is compressed, and how
 * its headers are encoded, so a copy is the same only if it is sent the same way.
 */
export interface Delivery {
  /** What sent the head, unless that was the `end` that had the whole body. */
  opening?: 'write' | 'flush';
  /** Whether a head that is not ASCII went out with a string, which Node takes for a reason to send it as UTF-8. */
  isText?: boolean;
  trailers?: Trailers;
}

function joinsHeadAsText(res: ServerResponse, chunk: unknown, encoding: unknown): boolean {
  if (!chunk || typeof chunk !== 'string' || (typeof encoding === 'string' && encoding !== 'utf8')) return false;
  return /[\x80-\xff]/.test([reasonOf(res), Object.values(res.getHeaders())].join());
}

/** Returns an object that fills as later handlers use the response. */
export function watchDelivery(res: ServerResponse): Delivery {
  const delivery: Delivery = {};
  let hasBegun = false;
  for (const key of ['flushHeaders', 'write', 'end'] as const) {
    beforeEachCall(res, key, (chunk, encoding) => {
      if (hasBegun) return;
      hasBegun = true;
      if (key === 'flushHeaders') delivery.opening = 'flush';
      else if (key === 'write' || res.headersSent || res.hasHeader('transfer-encoding')) delivery.opening = 'write';
      if (joinsHeadAsText(res, chunk, encoding)) delivery.isText = true;
    });
  }
  beforeEachCall(res, 'addTrailers', (trailers) => {
    delivery.trailers = (Array.isArray(trailers) ? [...trailers] : { ...(trailers as object) }) as Trailers;
  });
  return delivery;
}

/** Sends the head, if the handler sent it before the end. */
export function deliverHead(res: ServerResponse, { opening }: Delivery): void {
  // Node refuses to announce trailers in a response that has no chunks for them to follow.
  if (res.req.method === 'HEAD' || res.statusCode === 304 || res.useChunkedEncodingByDefault === false) {
    res.removeHeader('Trailer');
  }
  if (opening === 'flush') res.flushHeaders();
  else if (opening) res.writeHead(res.statusCode);
}

/** The first bytes of a body, in the form in which the handler gave them. */
export function asWritten(bytes: Buffer, { isText }: Delivery): Buffer | string {
  return isText && isUtf8(bytes) ? bytes.toString() : bytes;
}

/** Sends the head that is on `res`, and a whole body. */
export function deliver(res: ServerResponse, body: Buffer, delivery: Delivery): void {
  deliverHead(res, delivery);
  if (delivery.trailers) res.addTrailers(delivery.trailers);
  if (body.length) res.end(asWritten(body, delivery));
  else res.end();
}
