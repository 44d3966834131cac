import { ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { Duplex, type Writable } from 'node:stream';
import type { NextFunction, Request, Response } from 'express';
import { hangUpSignal } from '../http/close.ts';
import { acknowledge } from '../http/dropped-write.ts';
import { emptyBody } from '../http/empty-body.ts';
import { HEADER_METHODS, restoreHeaders, snapshotHeaders } from '../http/headers.ts';
import { hasNodeSignal, reasonOf } from '../http/host.ts';
import type { Method } from '../http/method.ts';
import { requestView } from '../http/request-view.ts';

/** All that Express's methods use of a response. */
const FOUNDATION = [
  ...['write', 'end', 'writeHead', 'flushHeaders', 'headersSent', 'statusCode', 'statusMessage', 'req', 'locals'],
  ...HEADER_METHODS,
];

/** These need an HTTP/2 stream. Without them, a handler sees a response that it can tell is HTTP/1. */
const OF_HTTP2 = ['stream', 'setTrailer', 'createPushResponse', 'finished', '_header'];

/** Makes `res` act as `buffered` during one call, for a method that earlier middleware has bound to `res`. */
function redirected(res: Response, buffered: Response, call: () => unknown): unknown {
  const saved = FOUNDATION.map((key) => [key, Object.getOwnPropertyDescriptor(res, key)] as const);
  for (const key of FOUNDATION) {
    Object.defineProperty(res, key, {
      configurable: true,
      get() {
        const member = Reflect.get(buffered, key);
        return typeof member === 'function' ? member.bind(buffered) : member;
      },
      set: (value) => void Reflect.set(buffered, key, value),
    });
  }
  try {
    return call();
  } finally {
    for (const [key, member] of saved) {
      if (member) Object.defineProperty(res, key, member);
      else Reflect.deleteProperty(res, key);
    }
  }
}

/**
 * Copies what earlier middleware added, such as its own `res.json`. Its wrappers of Node's methods, such as that of
 * compression, are left out: they run later, for each client.
 */
function copyAdditions(res: Response, buffered: Response): void {
  for (const [key, member] of Object.entries(res)) {
    // `on-finished` keeps the real response's listeners under `__onFinished`.
    const isState = key === '__onFinished' || (key.startsWith('_') && typeof member !== 'function');
    if (isState || Object.hasOwn(buffered, key) || key in ServerResponse.prototype) continue;
    const apply = (method: Method, self: unknown, args: unknown[]) =>
      redirected(res, buffered, () => method.apply(self, args));
    Reflect.set(buffered, key, typeof member === 'function' ? new Proxy(member, { apply }) : member);
  }
}

/** What Express and the app have put on a response's prototypes, over Node's HTTP/1 methods in place of the host's. */
function prototypeFor(res: Response): object {
  const prototype = Object.getPrototypeOf(res);
  if (prototype.writeHead === ServerResponse.prototype.writeHead) return prototype;
  const rebased = Object.create(ServerResponse.prototype);
  for (let layer = prototype; layer; layer = Object.getPrototypeOf(layer)) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(layer))) {
      if (!(key in rebased || OF_HTTP2.includes(key))) Object.defineProperty(rebased, key, member);
    }
  }
  return rebased;
}

/** Sends a response's bytes to `body`, and gives it the events that a connection would. */
function connect(buffered: Response, body: Writable): Socket {
  const begin = () => void (buffered.headersSent || buffered.writeHead(buffered.statusCode));
  const isOpen = () => !body.writableEnded && !body.destroyed;
  // It leads nowhere, but `sendFile` closes its file only when the response's socket closes.
  const socket = new Socket().on('error', (error) => body.destroy(error)).on('close', () => body.destroy());
  Object.assign(buffered, {
    socket,
    flushHeaders: begin,
    write(...args: unknown[]) {
      begin();
      if (isOpen()) return (body.write as Method)(...args);
      acknowledge(args);
      return false;
    },
    end(...args: unknown[]) {
      begin();
      // Node's response takes any falsy chunk for none.
      if (isOpen()) (body.end as Method)(args[0] || undefined, ...args.slice(1));
      else acknowledge(args);
      return Object.assign(buffered, { finished: true });
    },
    destroy(error?: Error) {
      body.destroy(error);
      return buffered;
    },
  });
  body.on('drain', () => buffered.emit('drain'));
  body.on('finish', () => buffered.writableEnded && buffered.emit('finish'));
  body.on('close', () => {
    socket.destroy();
    Object.assign(buffered, { destroyed: true }).emit('close');
  });
  return socket;
}

/** What concerns only the client's connection goes straight there, unless that client has been answered. */
function passThrough(res: Response, buffered: Response): void {
  for (const key of ['writeEarlyHints', 'writeProcessing', 'setTimeout'] as const) {
    (buffered[key] as Method) = (...args) => {
      if (!res.headersSent) (res[key] as Method)(...args);
      else if (key !== 'setTimeout') acknowledge(args);
      return buffered;
    };
  }
}

/** The client's socket, with its address and certificate, but with the events and the life of the run's. */
function socketView(client: Socket, ofRun: Socket): Socket {
  // Node keeps the address once it has been read, and cannot read it after the client has left.
  void client.remoteAddress;
  return new Proxy(client, {
    get(_, key) {
      const owner = key in Duplex.prototype && key !== 'constructor' ? ofRun : client;
      const member = Reflect.get(owner, key);
      return typeof member === 'function' && key !== 'constructor' ? member.bind(owner) : member;
    },
  });
}

/**
 * A response like `res` that writes to `body`, whose `req` is a plain GET. They belong to no client, so a run goes on
 * when its first client has left or has been answered, and makes a whole body for a HEAD or a conditional GET.
 */
export function bufferedResponseFor(req: Request, res: Response, next: NextFunction, body: Writable): Response {
  const blank = new ServerResponse(requestView(req, { method: 'GET', httpVersionMajor: 1, httpVersionMinor: 1 }, {}));
  const buffered: Response = Object.setPrototypeOf(blank, prototypeFor(res));
  Object.assign(buffered, { statusCode: res.statusCode, statusMessage: reasonOf(res), sendDate: res.sendDate });
  restoreHeaders(buffered, snapshotHeaders(res));
  copyAdditions(res, buffered);
  passThrough(res, buffered);
  const socket = socketView(req.socket, connect(buffered, body));

  const { 'if-none-match': _etag, 'if-modified-since': _date, ...headers } = req.headers;
  const { params, url, baseUrl } = req;
  const members = { method: 'GET', headers, next, res: buffered, socket };
  if (hasNodeSignal(req)) Object.assign(members, { signal: hangUpSignal(buffered) });
  buffered.req = requestView(req, members, { params, url, baseUrl }, emptyBody(req, buffered));
  return buffered;
}
