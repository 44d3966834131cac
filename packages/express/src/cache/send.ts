import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Request, Response } from 'express';
import { asWritten, type Delivery, deliver, deliverHead } from '../http/delivery.ts';
import { applyChanges } from '../http/headers.ts';
import { setStatus } from '../http/host.ts';
import { type StoredResponse, setStoredHead } from '../http/stored-response.ts';
import { isEventStream } from './sharing.ts';

/** Adds this cache's entry to `Cache-Status` (RFC 9211), after those of the caches behind it. */
export function setCacheStatus(res: Response, parameters: string): void {
  applyChanges(res, [['Cache-Status', [`cacheRoute; ${parameters}`]]]);
}

/** Ends the response at its head, if the client asked for no more or has the body already. */
export function endWithoutBody(req: Request, res: Response): boolean {
  const { fresh } = req;
  if (fresh) {
    setStatus(res, 304, 'Not Modified');
    for (const name of ['Content-Type', 'Content-Length', 'Transfer-Encoding']) res.removeHeader(name);
  }
  if (!fresh && req.method !== 'HEAD') return false;
  deliver(res, Buffer.alloc(0), {});
  return true;
}

export function sendStored(req: Request, res: Response, response: StoredResponse, status: string, age?: number): void {
  const send = setStoredHead(res, response);
  setCacheStatus(res, status);
  if (age !== undefined) res.setHeader('Age', Math.floor(age / 1000));
  if (!endWithoutBody(req, res)) send();
}

/** Sends the head that is on `res`, and a body as it comes. `flushes` says whether its handler flushes compression. */
export async function stream(res: Response, body: AsyncIterable<Buffer>, delivery: Delivery, flushes: () => boolean) {
  const isLive = isEventStream(res);
  deliverHead(res, { opening: isLive ? 'flush' : (delivery.opening ?? 'write') });
  async function* written() {
    for await (const chunk of body) yield asWritten(chunk, delivery);
  }
  // Given an iterator, `pipeline` would wait for `drain` when a Lambda adapter's `write` returns nothing.
  const chunks = Readable.from(written());
  const piping = pipeline(chunks, res, { end: false });
  // The handler's own `flush` came before its chunk got here.
  chunks.on('data', () => (isLive || flushes()) && (res as { flush?(): void }).flush?.());
  await piping;
  if (delivery.trailers) res.addTrailers(delivery.trailers);
}
