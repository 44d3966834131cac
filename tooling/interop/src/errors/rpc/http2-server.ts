import { constants, createServer, type ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { ignore, listen } from '../support/loopback.ts';

export type Serve = (stream: ServerHttp2Stream, socket: Socket) => unknown;

/** An HTTP/2 server without TLS, for one client. Returns its port. */
export function serveHttp2(serve: Serve): Promise<number> {
  let socket: Socket;
  return listen(
    createServer()
      .on('connection', (accepted) => {
        socket = accepted;
      })
      .on('stream', (stream) => serve(stream.on('error', ignore), socket)),
  );
}

export const refuseStream: Serve = (stream) => stream.close(constants.NGHTTP2_REFUSED_STREAM);
export const resetConnection: Serve = (_, socket) => socket.resetAndDestroy();
export const closeConnection: Serve = (_, socket) => socket.destroy();
