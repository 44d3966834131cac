import { createServer, type ServerResponse } from 'node:http';
import { flakyServer, type Step } from '@retry/testing/http';
import { atEnd, HOST, listen } from '../../errors/support/loopback.ts';

/** A `flakyServer` that closes when the test file ends. */
export async function scripted(...script: Step[]) {
  const server = await flakyServer(script);
  atEnd(server.close);
  return server;
}

/** A server for replies that a script cannot give. `responses` has one for each request so far. */
export async function serving(answer: (response: ServerResponse, index: number) => void = () => {}) {
  const responses: ServerResponse[] = [];
  const port = await listen(
    createServer((request, response) => {
      request.resume().on('end', () => answer(response, responses.push(response) - 1));
    }),
  );
  return { url: `http://${HOST}:${port}`, responses };
}
