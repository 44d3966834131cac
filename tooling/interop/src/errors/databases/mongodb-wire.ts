import { createServer, type Server, type Socket } from 'node:net';
import { BSON, type Document } from 'mongodb';
import { holdPort, listen } from '../support/loopback.ts';

/** Returns the answer to a command, or nothing if there is to be none. */
export type Serve = (socket: Socket, server: Server) => Document | undefined;

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const HEADER = 16;
// One member of a sharded cluster, so that the driver retries writes too.
const HELLO = {
  ok: 1,
  ismaster: true,
  msg: 'isdbgrid',
  minWireVersion: 0,
  maxWireVersion: 21,
  logicalSessionTimeoutMinutes: 30,
};

function replyTo(request: Buffer, answer: Document): Buffer {
  const isLegacy = request.readInt32LE(12) === OP_QUERY;
  const reply = Buffer.concat([Buffer.alloc(HEADER + (isLegacy ? 20 : 5)), BSON.serialize(answer)]);
  reply.writeInt32LE(reply.length, 0);
  reply.writeInt32LE(request.readInt32LE(4), 8);
  reply.writeInt32LE(isLegacy ? OP_REPLY : OP_MSG, 12);
  // The count of documents.
  if (isLegacy) reply.writeInt32LE(1, HEADER + 16);
  return reply;
}

/** Speaks enough of MongoDB's protocol to hand each command on the collection `hats` to `serve`. Returns its port. */
export async function serveMongo(serve: Serve, hello: Document = {}): Promise<number> {
  const server = createServer((socket) =>
    // The driver sends one small message at a time.
    socket.on('data', (request) => {
      const answer = request.includes('hats\0') ? serve(socket, server) : { ...HELLO, ...hello };
      if (answer) socket.write(replyTo(request, answer));
    }),
  );
  const port = await listen(server);
  await holdPort(server);
  return port;
}
