import type { IncomingMessage, OutgoingHttpHeader, Server, ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { closedPort, HOST, SHORT } from '../support/loopback.ts';
import {
  aborted,
  lasting,
  lastingReply,
  NOW,
  type Reading,
  signalTimedOut,
  timedOut,
  transient,
  transientReply,
  unsent,
} from '../support/readings.ts';

type ReplyHeaders = Record<string, OutgoingHttpHeader>;

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  server: Server;
  caller: AbortController;
}

export interface Fault {
  /** What the server does with each request. Without it, nothing listens. */
  serve?: (exchange: Exchange) => unknown;
  /** The client's own time limit. */
  timeout?: number;
  /** The time limit on the caller's signal. */
  signalTimeout?: number;
  /** How often the client itself retries before it throws. Default: 0. */
  retries?: number;
  /** False where a count of requests cannot tell whether the client retried. */
  countable?: false;
  reads: Reading;
}

// OpenAI, Stripe and others want an `error` in the body.
const ERROR_BODY = { error: { message: 'no' } };

export const reply =
  (status: number, headers: ReplyHeaders = {}, body: unknown = ERROR_BODY) =>
  ({ response }: Exchange) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(typeof body === 'string' ? body : JSON.stringify(body));

export const silence = () => {};
const reset = ({ request }: Exchange) => request.socket.resetAndDestroy();
const close = ({ request }: Exchange) => request.socket.end();

/** Takes the request and dies, so that a client which tries again is refused. */
export function crash(exchange: Exchange): void {
  exchange.server.close();
  reset(exchange);
}

/** Sends the headers and half of a body, and then goes on with `end`. */
export const halfway = (headers: ReplyHeaders, end: (exchange: Exchange) => unknown) => (exchange: Exchange) => {
  exchange.response.writeHead(200, { 'content-type': 'application/json', ...headers });
  exchange.response.write('{"a":', async () => {
    // The client shares this event loop, and reads in these turns of it however slow the machine is.
    for (let turn = 0; turn < 5; turn++) await setImmediate();
    end(exchange);
  });
};

const LENGTH = { 'content-length': 7 };
const CLOSE = { connection: 'close' };

/** The server's clock is an hour behind ours, so a time that it names is right only against its own `Date`. */
export const SERVER_NOW = NOW - 3_600_000;
export const DATED = { date: new Date(SERVER_NOW).toUTCString() };
export const IN_A_SECOND = SERVER_NOW + 1000;

export const connectionFaults = {
  'a refused connection': { countable: false, reads: unsent },
  'a reset before the headers': { serve: reset, reads: transient },
  'a close before the headers': { serve: close, reads: transient },
  'a close within the headers': {
    serve: ({ request }) => request.socket.end('HTTP/1.1 200 OK\r\nContent-Ty'),
    reads: transient,
  },
  'a reply that is not HTTP': { serve: ({ request }) => request.socket.end('SSH-2.0-Other\r\n'), reads: lasting },
  'its own timeout': { serve: silence, timeout: SHORT, countable: false, reads: timedOut },
} satisfies Record<string, Fault>;

export const cutBodies = {
  'a reset within the body': { serve: halfway(LENGTH, reset), reads: transient },
  'a close within a body of known length': { serve: halfway(LENGTH, close), reads: transient },
  'a close within a chunked body': { serve: halfway({}, close), reads: transient },
  'a close within a body of known length, under Connection: close': {
    serve: halfway({ ...LENGTH, ...CLOSE }, close),
    reads: transient,
  },
  'a close within a chunked body, under Connection: close': {
    serve: halfway({ 'transfer-encoding': 'chunked', ...CLOSE }, close),
    reads: transient,
  },
} satisfies Record<string, Fault>;

export const aborts = {
  "the caller's abort": { serve: ({ caller }) => caller.abort(), reads: aborted },
  "the caller's abort within the body": { serve: halfway(LENGTH, ({ caller }) => caller.abort()), reads: aborted },
  "the caller's abort with an error of its own": {
    serve: ({ caller }) => caller.abort(new Error('the user left')),
    reads: aborted,
  },
  "the caller's AbortSignal.timeout": { serve: silence, signalTimeout: SHORT, countable: false, reads: signalTimedOut },
} satisfies Record<string, Fault>;

export const redirects = {
  'a redirect loop': { serve: reply(307, { location: '/again' }), countable: false, reads: lasting },
  'a refused connection after a redirect': {
    serve: async (exchange) => reply(303, { location: `http://${HOST}:${await closedPort()}/` })(exchange),
    countable: false,
    reads: transient,
  },
} satisfies Record<string, Fault>;

/** A reply that asks for a wait of one second. */
export const limited = (status: number, headers: ReplyHeaders, body?: unknown): Fault => ({
  serve: reply(status, headers, body),
  reads: transientReply(status, 1000),
});

export const tooManyRequests = {
  'a 429 that names a wait': limited(429, { 'retry-after': 1 }),
  'a 429 with Retry-After sent twice': limited(429, { 'retry-after': ['1', '1'] }),
  'a 429 with a date in Retry-After sent twice': limited(429, {
    ...DATED,
    'retry-after': Array(2).fill(new Date(IN_A_SECOND).toUTCString()),
  }),
  'a 429 with a reset in Unix milliseconds': limited(429, { ...DATED, 'x-ratelimit-reset': IN_A_SECOND }),
  'a 429 with X-Rate-Limit-Reset sent twice': limited(429, {
    ...DATED,
    'x-rate-limit-reset': Array(2).fill(IN_A_SECOND / 1000),
  }),
} satisfies Record<string, Fault>;

export const replies = {
  'a 400': { serve: reply(400), reads: lastingReply(400) },
  'a 403': { serve: reply(403), reads: lastingReply(403) },
  'a 404': { serve: reply(404), reads: lastingReply(404) },
  'a 409': { serve: reply(409), reads: lastingReply(409) },
  'a 413': { serve: reply(413), reads: lastingReply(413) },
  'a 500': { serve: reply(500), reads: transientReply(500) },
  'a 501': { serve: reply(501), reads: lastingReply(501) },
  "a proxy's 502 in HTML": {
    serve: reply(502, { 'content-type': 'text/html' }, '<html><body>Bad Gateway</body></html>'),
    reads: transientReply(502),
  },
  'a 503 that names a wait': limited(503, { 'retry-after': 1 }),
  ...tooManyRequests,
  'a 413 that names a wait': limited(413, { 'retry-after': 1 }),
  'a 403 that names a wait': limited(403, { 'retry-after': 1 }),
  'a 403 with an exhausted rate limit': limited(403, {
    ...DATED,
    'x-ratelimit-remaining': 0,
    'x-ratelimit-reset': IN_A_SECOND / 1000,
  }),
  'a 403 with a rate limit to spare': {
    serve: reply(403, { 'x-ratelimit-remaining': 59, 'x-ratelimit-reset': IN_A_SECOND / 1000 }),
    reads: lastingReply(403),
  },
} satisfies Record<string, Fault>;

/** What any HTTP client may meet. */
export const faults = { ...connectionFaults, ...cutBodies, ...aborts, ...redirects, ...replies };
