import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { beforeEachCall, type Method } from '../http/method.ts';

function pretend(target: object, members: Record<string, boolean>): void {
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

/**
 * Puts off what Node does to a request whose client has left, since a handler may stop at its `close` or `aborted`.
 * Earlier middleware gets those events at once. Returns a function that lets it happen.
 */
export function postponeAbort(req: IncomingMessage): () => void {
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

/**
 * Keeps a client's leaving from the handlers after this point, since `pipe` and `pipeline` would stop at it. Earlier
 * middleware hears of it at once, and so does `onLeave`. Returns a function that lets the rest know.
 */
export function hideHangUp(res: ServerResponse, onLeave: () => void): () => void {
  const tellEarlier = presentListeners(res, 'close');
  const wakeWriters = drainWaker(res);
  const emit = res.emit.bind(res) as (event: string | symbol, ...args: unknown[]) => boolean;
  const look = (closed: boolean) => pretend(res, { closed, destroyed: closed, writableNeedDrain: false });
  let state: 'connected' | 'hidden' | 'revealed' = 'connected';

  function hide() {
    state = 'hidden';
    look(false);
    onLeave();
    // A handler may be waiting for the client to read.
    if (state === 'hidden') wakeWriters();
  }

  res.emit = (event: string | symbol, ...args: unknown[]) => {
    if (event !== 'close' || state !== 'connected') return emit(event, ...args);
    tellEarlier();
    hide();
    return true;
  };
  if (res.closed) {
    // These have been told already.
    res.removeAllListeners('close');
    hide();
  }

  return () => {
    if (state === 'hidden') {
      process.nextTick(() => {
        look(true);
        emit('close');
      });
    }
    state = 'revealed';
  };
}
