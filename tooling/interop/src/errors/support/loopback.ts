import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { afterAll } from 'vitest';

export const HOST = '127.0.0.1';

const cleanups: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** Tests run side by side, so what they open is closed when their file ends. */
export function atEnd(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

export const ignore = () => {};

/** Starts the server, and returns its port. */
export async function listen(server: Server): Promise<number> {
  server.on('connection', (socket: Socket) => {
    socket.on('error', ignore);
    atEnd(() => socket.destroy());
  });
  await once(server.listen(0, HOST), 'listening');
  atEnd(() => server.close());
  return (server.address() as AddressInfo).port;
}

export const serveTcp = (onConnection: (socket: Socket) => void) => listen(createServer(onConnection));

/** Keeps a connection open, so that the port goes to no other server when this one stops listening. */
export async function holdPort(server: Server): Promise<void> {
  const holder = connect((server.address() as AddressInfo).port, HOST).on('error', ignore);
  atEnd(() => holder.destroy());
  await once(server, 'connection');
}

/** A port that refuses connections. */
export async function closedPort(): Promise<number> {
  const server = createServer();
  const port = await listen(server);
  await holdPort(server);
  server.close();
  return port;
}

/** The time limit that a test expects to run out, in milliseconds. */
export const SHORT = 100;
