import type { Socket } from 'node:net';
import { serveTcp } from '../support/loopback.ts';

type Serve = (socket: Socket) => unknown;

function message(type: string, body: string): Buffer {
  const bytes = Buffer.from(`${type}....${body}`);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}

export const READY = message('Z', 'I');
const LOGGED_IN = message('R', '\0\0\0\0');
export const fatal = (code, text) => (socket) => socket.end(message('E', `SFATAL\0C${code}\0M${text}\0\0`));

export const atLogin = (serve: Serve) => serveTcp((socket) => socket.once('data', () => serve(socket)));
export const atQuery = (serve: Serve) =>
  atLogin((socket) => socket.once('data', () => serve(socket)).write(Buffer.concat([LOGGED_IN, READY])));
