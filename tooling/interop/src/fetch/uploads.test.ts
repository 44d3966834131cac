import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { retryFetch } from '@retry/core';
import { describe, expect, test } from 'vitest';
import { HOST, listen } from '../errors/support/loopback.ts';
import { clients } from './clients.ts';

const MOST_BUFFERED = 8 * 2 ** 20;
const CHUNK = 2 ** 16;

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');
// Its length divides no chunk's, so chunks that are out of order show.
const content = (size) => Buffer.alloc(size, 'one hat, ');

/** Answers the first upload with a 503, and notes a digest of each. */
async function startBusyServer() {
  const uploads: string[] = [];
  let hear: () => void;
  const heard = new Promise<void>((resolve) => {
    hear = resolve;
  });
  const server = createServer((request, response) => {
    const hash = createHash('sha256');
    request.once('data', () => hear()).on('data', (chunk) => hash.update(chunk));
    request.on('end', () => response.writeHead(uploads.push(hash.digest('hex')) === 1 ? 503 : 200).end());
  });
  return { url: `http://${HOST}:${await listen(server)}`, uploads, heard };
}

/** Holds back the last byte until `mayEnd`. If that waits for the server, whatever reads it all first hangs. */
function streamOf(bytes: Buffer, mayEnd?: Promise<void>) {
  async function* chunks() {
    const start = bytes.subarray(0, -1);
    for (let at = 0; at < start.length; at += CHUNK) yield start.subarray(at, at + CHUNK);
    await mayEnd;
    yield bytes.subarray(-1);
  }
  return Readable.from(chunks());
}

describe.each(Object.entries(clients))('%s', (name, { fetch, Request }) => {
  const wrapped = retryFetch({ delay: 0 }, { fetch });
  const asOptions = (url, method, body) => wrapped(url, { method, body, duplex: 'half' });
  const asRequest = (url, method, body) => wrapped(new Request(url, { method, body, duplex: 'half' }));

  // node-fetch itself hangs on a Request with a large stream.
  const takesLargeRequests = !name.startsWith('node-fetch');

  test.each([
    ['a large POST', asOptions, 'POST', MOST_BUFFERED + 1],
    ['a PUT', asOptions, 'PUT', 100],
    ['a POST in a Request', asRequest, 'POST', 100],
    takesLargeRequests
      ? ['a PUT in a Request that outgrows the buffer', asRequest, 'PUT', MOST_BUFFERED + 2 * CHUNK]
      : ['a PUT in a Request', asRequest, 'PUT', 100],
  ])('streams %s as it comes, and sends it once', async (_name, send, method, size) => {
    const { url, uploads, heard } = await startBusyServer();
    const bytes = content(size);
    expect((await send(url, method, streamOf(bytes, heard))).status).toBe(503);
    expect(uploads).toEqual([digest(bytes)]);
  });

  if (takesLargeRequests) {
    test.each([
      [MOST_BUFFERED, 2],
      [MOST_BUFFERED + 1, 1],
    ])('sends a Request with a stream of %i bytes %i times', async (size, times) => {
      const { url, uploads } = await startBusyServer();
      const bytes = content(size);
      await asRequest(url, 'PUT', streamOf(bytes));
      expect(uploads).toEqual(Array(times).fill(digest(bytes)));
    });
  }

  test('repeats a larger body that is in memory already', async () => {
    const { url, uploads } = await startBusyServer();
    const bytes = content(MOST_BUFFERED + 1);
    expect((await asOptions(url, 'PUT', bytes)).status).toBe(200);
    expect(uploads).toEqual([digest(bytes), digest(bytes)]);
  });
});
