import type { ServerResponse } from 'node:http';

/** Keeps what is written from now on in the socket's buffer for a while. To handlers, it is only a slow network. */
export function corkUntil({ socket }: ServerResponse, until: Promise<unknown>): void {
  if (!socket) return;
  socket.cork();
  // `res.end` uncorks the socket, however often it was corked.
  socket.uncork = () => {};
  until.then(() => {
    Reflect.deleteProperty(socket, 'uncork');
    for (let corks = socket.writableCorked; corks > 0; corks--) socket.uncork();
  });
}
