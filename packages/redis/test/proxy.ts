import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { host, type Server } from './server.ts';

/** The network between one process and a server, which a test can break. It ends with the test. */
export async function proxyTo(server: Server) {
  const sockets = new Set<Socket>();
  const proxy = {
    port: 0,
    /** How long each reply is held back. */
    delay: 0,
    /** Whether new connections are turned away. */
    isShut: false,
    /** Cuts a connection when it is about to carry a reply, so that a command has run and its sender never knows. */
    losesNextReply: false,
    cut() {
      for (const socket of sockets) socket.destroy();
    },
  };
  const listener = createServer({ noDelay: true }, (near) => {
    if (proxy.isShut) return void near.destroy();
    const far = connect({ host, port: server.port, noDelay: true });
    let carriesScripts = false;
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => sockets.delete(socket) && other.destroy());
    }
    near.on('data', (data) => {
      carriesScripts ||= /eval/i.test(String(data));
      far.write(data);
    });
    far.on('data', (data) => {
      if (carriesScripts && proxy.losesNextReply) {
        proxy.losesNextReply = false;
        near.destroy();
      } else if (proxy.delay) setTimeout(() => near.write(data), proxy.delay);
      else near.write(data);
    });
  }).listen(0, host);
  await once(listener, 'listening');
  proxy.port = (listener.address() as AddressInfo).port;
  onTestFinished(() => {
    listener.close();
    proxy.cut();
  });
  return proxy;
}
