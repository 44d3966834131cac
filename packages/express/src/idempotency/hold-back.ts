import type { EventEmitter } from 'node:events';
import type { ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { http2StreamOf } from '../http/host.ts';

/** Holds back some events, and calls `onHeld` at each. Returns a function that emits them, and holds no more. */
export function holdEvents(emitter: EventEmitter, events: string[], onHeld?: (event: string) => void): () => void {
  const emit = emitter.emit.bind(emitter);
  const held: string[] = [];
  let isOver = false;
  emitter.emit = (event: string, ...args) => {
    if (isOver || !events.includes(event)) return emit(event, ...args);
    held.push(event);
    onHeld?.(event);
    return true;
  };
  function release() {
    isOver = true;
    for (const event of held.splice(0)) emit(event);
  }
  return () => (held.length ? process.nextTick(release) : release());
}

/**
 * A host with no connection, such as a Lambda adapter, takes the response at `finish`, and may then freeze the process
 * with the store not yet told. Returns a function that lets the response finish.
 */
export function holdFinish(res: ServerResponse): () => void {
  const hasConnection = res.req.socket instanceof Socket || http2StreamOf(res.req);
  return hasConnection ? () => {} : holdEvents(res, ['finish', 'close']);
}

/** Keeps what is written from now on in the socket's buffer for a while. To handlers, it is only a slow network. */
export function corkUntil(res: ServerResponse, until: Promise<unknown>): void {
  // An HTTP/2 socket is other requests' too.
  const output = http2StreamOf(res.req) ?? res.socket;
  if (!(output instanceof Duplex)) return;
  output.cork();
  // `res.end` uncorks the socket, however often it was corked.
  output.uncork = () => {};
  until.then(() => {
    Reflect.deleteProperty(output, 'uncork');
    for (let corks = output.writableCorked; corks > 0; corks--) output.uncork();
  });
}
