// The service in trouble. It sends its port, and answers each message with the number of requests so far.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bookWorkers } from '../workers.ts';

const book = bookWorkers(JSON.parse(process.argv[2] as string));
let startedAt = 0;
let requests = 0;

const server = createServer(({ url }, response) => {
  if (url === '/start') {
    startedAt = performance.now();
    return void response.end();
  }
  requests++;
  const now = performance.now() - startedAt;
  const due = book(now);
  // As with most servers, the work goes on when its caller has left.
  if (due < Infinity) setTimeout(() => response.end(url), due - now);
});

server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
process.on('message', () => process.send?.(requests));
process.on('disconnect', () => process.exit());
