import { createServer, type IncomingHttpHeaders } from 'node:http';
import { HOST, listen } from '../../errors/support/loopback.ts';

/** A body to send with a 200, a status to send with the body "error", or `HANG`. */
type Answer = string | number;
export const HANG = 0;

/** The service behind the app. */
export async function startShop() {
  const scripts = new Map<string, Answer[]>();
  const requests = new Map<string, IncomingHttpHeaders[]>();
  const requestsTo = (path: string) => requests.get(path) ?? [];

  const server = createServer(({ url: path = '', headers }, response) => {
    requests.set(path, [...requestsTo(path), headers]);
    const script = scripts.get(path) ?? ['ok'];
    const answer = script.length > 1 ? script.shift() : script[0];
    if (typeof answer === 'string') response.end(answer);
    else if (answer !== HANG) response.writeHead(answer as number).end('error');
  });

  return {
    url: `http://${HOST}:${await listen(server)}`,
    requestsTo,
    /** Sets the next answers of a path, of which the last repeats, and forgets its requests so far. */
    answer(path: string, ...answers: Answer[]) {
      scripts.set(path, answers);
      requests.delete(path);
    },
  };
}
