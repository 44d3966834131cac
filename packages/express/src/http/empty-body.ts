import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { onClose } from './close.ts';

const OF_THE_STREAM = /^(aborted|close|data|end|error|pause|readable|resume|newListener|removeListener)$/;

/** A new stream for a request that has no body. It closes as Node's would, if `res` were its response. */
export function emptyBody(req: IncomingMessage, res: ServerResponse): Readable {
  const stream = Object.assign(new Readable({ read: () => stream.push(null) }), { aborted: false, complete: true });

  // Middleware's own events, such as a `timeout`, happen on the real request.
  const relayed = new Set<string | symbol>();
  stream.on('newListener', (event: string | symbol) => {
    if (OF_THE_STREAM.test(String(event)) || relayed.has(event)) return;
    relayed.add(event);
    req.on(event, (...args: unknown[]) => stream.emit(event, ...args));
  });

  onClose(res, () => {
    if (res.writableEnded) stream.resume();
    else if (!stream.destroyed) {
      stream.aborted = true;
      stream.emit('aborted');
      const reset = Object.assign(new Error('aborted'), { code: 'ECONNRESET' });
      stream.on('error', () => {}).destroy(reset);
    }
  });
  return stream;
}
