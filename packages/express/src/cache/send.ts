import type { Request, Response } from 'express';
import { isClosed, onClose } from '../http/close.ts';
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
  // Not `pipeline`, which would wait for `drain` when a Lambda adapter's `write` returns nothing.
  let resume = () => {};
  res.on('drain', () => resume());
  onClose(res, () => resume());
  for await (const chunk of body) {
    if (isClosed(res) || res.writableEnded) return;
    const isFull = res.write(asWritten(chunk, delivery)) === false;
    // The handler's own `flush` came before its chunk got here.
    if (isLive || flushes()) (res as { flush?(): void }).flush?.();
    if (isFull) await new Promise<void>((resolve) => (resume = resolve));
  }
  if (delivery.trailers) res.addTrailers(delivery.trailers);
}
