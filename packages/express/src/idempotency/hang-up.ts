import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { hasNodeSignal, http2StreamOf } from '../http/host.ts';
import { beforeEachCall, type Method } from '../http/method.ts';
import { holdEvents } from './hold-back.ts';

function pretend(target: object, members: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(members)) {
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  }
}

/** Returns a function that gives an event to those who listen for it now, and to nobody who comes later. */
function presentListeners(emitter: EventEmitter, event: string): () => void {
  const present = new Set(emitter.rawListeners(event));
  return () => {
    for (const listener of emitter.rawListeners(event) as (() => void)[]) {
      if (present.has(listener)) listener.call(emitter.off(event, listener));
    }
  };
}

/**
 * Returns a function that wakes whoever waits for `drain`. To emit it is not enough: compression hands such listeners
 * to a stream of its own, which ends with the connection.
 */
function drainWaker(res: ServerResponse): () => void {
  const waiting = new Set<unknown>();
  beforeEachCall(res, 'on', (event, listener) => event === 'drain' && waiting.add(listener));
  for (const key of ['off', 'removeListener'] as const) {
    beforeEachCall(res, key, (event, listener) => event === 'drain' && waiting.delete(listener));
  }
  return () => {
    const direct: unknown[] = res.rawListeners('drain');
    const elsewhere = [...waiting].filter((listener) => !direct.includes(listener)) as Method[];
    res.emit('drain');
    for (const listener of elsewhere) listener.call(res);
  };
}

/** Puts off the `destroy` by which Node ends an HTTP/1 request whose client has left. */
function postponeDestroy(req: IncomingMessage): () => void {
  const { socket, destroy } = req;
  const tellEarlier = [presentListeners(req, 'aborted'), presentListeners(req, 'close')];
  let postponed: (() => void) | undefined;
  let isOver = false;
  req.destroy = (error) => {
    if (isOver || !socket.destroyed) return destroy.call(req, error);
    postponed ??= () => destroy.call(req, error);
    if (!req.readableEnded) for (const tell of tellEarlier) tell();
    return req;
  };
  return () => {
    isOver = true;
    if (postponed) process.nextTick(postponed);
  };
}

/** Holds back events from those who listen from now on, and calls `onHeld` at each. */
function holdFromLater(emitter: EventEmitter, events: string[], onHeld?: (event: string) => void): () => void {
  const tellEarlier = new Map(events.map((event) => [event, presentListeners(emitter, event)]));
  return holdEvents(emitter, events, (event) => {
    tellEarlier.get(event)?.();
    onHeld?.(event);
  });
}

/** Gives later handlers a `req.signal` that follows Node's only once the returned function is called. */
function postponeSignal(req: IncomingMessage & { signal: AbortSignal }): () => void {
  const { signal } = req;
  const later = new AbortController();
  const abort = () => later.abort(signal.reason);
  pretend(req, { signal: later.signal });
  return () => (signal.aborted ? process.nextTick(abort) : signal.addEventListener('abort', abort));
}

/**
 * Puts off what Node does to a request whose client has left, since a handler may stop at its `close`, `aborted` or
 * `signal`. Earlier middleware hears at once. Returns a function that lets it happen.
 */
export function postponeAbort(req: IncomingMessage): () => void {
  const allowSignal = hasNodeSignal(req) ? postponeSignal(req) : undefined;
  const isHttp2 = !!http2StreamOf(req);
  const allowEvents = isHttp2 ? holdFromLater(req, ['aborted', 'close']) : postponeDestroy(req);
  if (isHttp2) pretend(req, { aborted: false });
  return () => {
    if (isHttp2) Reflect.deleteProperty(req, 'aborted');
    allowEvents();
    allowSignal?.();
  };
}

/**
 * Keeps a client's leaving from the handlers after this point, since `pipe` and `pipeline` would stop at it. Earlier
 * middleware hears of it at once, and so does `onLeave`. Returns a function that lets the rest know.
 */
export function hideHangUp(res: ServerResponse, onLeave: () => void): () => void {
  const wakeWriters = drainWaker(res);
  const look = (closed: boolean) => pretend(res, { closed, destroyed: closed, writableNeedDrain: false });
  const stream = http2StreamOf(res.req);
  // HTTP/2 also says `finish` at a hang-up.
  const events = stream ? ['finish', 'close'] : ['close'];
  let state: 'connected' | 'hidden' | 'revealed' = 'connected';

  const emitHeld = holdFromLater(res, events, (event) => {
    if (event !== 'close' || state !== 'connected') return;
    state = 'hidden';
    look(false);
    onLeave();
    // A handler may be waiting for the client to read.
    if (state === 'hidden') wakeWriters();
  });
  if (stream?.destroyed ?? res.closed) {
    // Earlier middleware has been told already.
    for (const event of events) res.removeAllListeners(event).emit(event);
  }

  return () => {
    if (state === 'hidden') {
      process.nextTick(() => {
        look(true);
        // Without this, a newer Node fails a `pipeline` whose whole response has been recorded.
        if (res.writableEnded) pretend(res, { writableFinished: true });
      });
    }
    state = 'revealed';
    emitHeld();
  };
}
