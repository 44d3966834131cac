import type { IncomingMessage, ServerResponse } from 'node:http';
import { getClock } from '@retry/core';
import onHeaders from 'on-headers';
import { watchDelivery } from '../http/delivery.ts';
import { changesSince, snapshotHeaders } from '../http/headers.ts';
import { http2StreamOf } from '../http/host.ts';
import { beforeEachCall, type Method } from '../http/method.ts';
import { forOtherConnections, type StoredResponse, toStored } from '../http/stored-response.ts';
import { hideHangUp } from './hang-up.ts';

/** What a run leaves behind: its response, nothing if that cannot be kept, or word that it did no work. */
export type Outcome = StoredResponse | undefined | 'no work';

interface Recording {
  readonly maxBytes: number;
  readonly maxRun: number;
  /** Asked as the response ends. */
  didNoWork(): boolean;
  /** Called once. For `'no work'`, that is before the bytes that tell the client so are written. */
  onOutcome(outcome: Outcome): void;
}

function bytesOf([chunk, encoding]: unknown[]): Buffer {
  if (typeof chunk === 'string') {
    return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
  }
  // Copied, since the handler may fill its buffer again.
  return chunk instanceof Uint8Array ? Buffer.from(chunk) : Buffer.alloc(0);
}

/** How many bytes a head promises. */
function lengthOf(res: ServerResponse): number {
  return res.statusCode === 204 || res.statusCode === 304 ? 0 : Number(res.getHeader('content-length') ?? 0);
}

/** Express, after an error, just destroys the socket. The client's leaving shows as its end, an error or a reset. */
function wasCutByServer(req: IncomingMessage): boolean {
  const stream = http2StreamOf(req);
  return stream ? !stream.rstCode : !req.socket.readableEnded && !req.socket.errored;
}

/** These ask the client to send the same request, with the same key, to another address. */
const asksForRepeat = ({ statusCode }: ServerResponse) => statusCode === 307 || statusCode === 308;

/**
 * Copies the response as later handlers write it, until they end it, whether or not the client is still there. It
 * cannot be kept if it is over `maxBytes`, breaks off, or has not ended `maxRun` after the client left.
 */
export function record(res: ServerResponse, { maxBytes, maxRun, didNoWork, onOutcome }: Recording): void {
  const { socket } = res.req;
  const before = snapshotHeaders(res);
  const readHead = () => ({
    status: res.statusCode,
    changes: changesSince(before, res),
    length: lengthOf(res),
  });
  const chunks: Buffer[] = [];
  let head: ReturnType<typeof readHead> | undefined;
  let size = 0;
  let writing = false;
  let clientLeft = false;
  let settled = false;
  let cancelTimer: (() => void) | undefined;

  const revealHangUp = hideHangUp(res, () => {
    clientLeft = true;
    if (size > maxBytes || (head && wasCutByServer(res.req))) settle();
    else cancelTimer = getClock().timer(() => settle(), maxRun);
  });

  function settle(outcome?: Outcome) {
    if (settled) return;
    settled = true;
    chunks.length = 0;
    cancelTimer?.();
    revealHangUp();
    onOutcome(outcome);
  }

  function tap(key: 'write' | 'end', then: (result: unknown) => unknown) {
    const original = res[key] as Method;
    (res[key] as Method) = (...args) => {
      // Earlier middleware may turn one call into others, with the same bytes.
      if (writing || settled) return original.apply(res, args);
      // Node would never call back, with nobody to write to.
      if (socket.writable === false && typeof args.at(-1) === 'function') process.nextTick(args.pop() as Method);
      // Earlier middleware may also put the call off, and then `onHeaders` comes too late.
      const headSoFar = head ?? readHead();
      writing = true;
      try {
        const result = original.apply(res, args);
        const bytes = bytesOf(args);
        head ??= headSoFar;
        size += bytes.length;
        if (size <= maxBytes) chunks.push(bytes);
        return then(result);
      } finally {
        writing = false;
      }
    };
  }

  // This runs after the hooks of later middleware, and before those of earlier middleware, such as compression.
  onHeaders(res, () => {
    head = readHead();
    // A client follows a redirect as soon as it has the head.
    if (asksForRepeat(res)) settle('no work');
  });
  tap('write', (hasRoom) => {
    if (clientLeft && size > maxBytes) settle();
    return clientLeft && !settled ? true : hasRoom;
  });
  tap('end', (result) => {
    if (!head || size > maxBytes || size < head.length) settle();
    else settle(forOtherConnections(toStored(res, head, chunks, delivery), res));
    return result;
  });
  beforeEachCall(res, 'end', () => {
    if (!writing && !settled && (asksForRepeat(res) || didNoWork())) settle('no work');
  });
  beforeEachCall(res, 'destroy', () => writing || settle());
  const delivery = watchDelivery(res);
}
