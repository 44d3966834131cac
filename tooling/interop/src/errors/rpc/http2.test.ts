import { once } from 'node:events';
import { connect, constants } from 'node:http2';
import { text } from 'node:stream/consumers';
import { H2CClient } from 'undici';
import { atEnd, closedPort, HOST, ignore, SHORT } from '../support/loopback.ts';
import { aborted, lasting, signalTimedOut, transient, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { closeConnection, refuseStream, resetConnection, type Serve, serveHttp2 } from './http2-server.ts';

function open(port: number) {
  const session = connect(`http://${HOST}:${port}`).on('error', ignore);
  atEnd(() => session.destroy());
  return session;
}

const get = (session, signal?) => text(session.request({ ':path': '/' }, { signal }));
const closeStream: (code: number) => Serve = (code) => (stream) => stream.close(code);
const goAway: (code: number) => Serve = (code) => (stream) => stream.session.goaway(code);

function rowsFor(send) {
  const row = (serve: Serve, reads) => ({ fail: async () => send(await serveHttp2(serve)), reads });
  return {
    'a refused connection': { fail: async () => send(await closedPort()), reads: unsent },
    'a reset': row(resetConnection, transient),
    'a refused stream': row(refuseStream, transient),
    'a stream that is told to calm down': row(closeStream(constants.NGHTTP2_ENHANCE_YOUR_CALM), transient),
    "a stream that ends in the server's internal error": row(closeStream(constants.NGHTTP2_INTERNAL_ERROR), transient),
    'a stream that needs HTTP/1.1': row(closeStream(constants.NGHTTP2_HTTP_1_1_REQUIRED), lasting),
    'a GOAWAY that says to calm down': row(goAway(constants.NGHTTP2_ENHANCE_YOUR_CALM), transient),
    "the caller's abort": {
      async fail() {
        const caller = new AbortController();
        return send(await serveHttp2(() => caller.abort()), caller.signal);
      },
      reads: aborted,
    },
    "the caller's AbortSignal.timeout": {
      fail: async () => send(await serveHttp2(ignore), AbortSignal.timeout(SHORT)),
      reads: signalTimedOut,
    },
  };
}

const overNode = (port, signal?) => get(open(port), signal);

testErrors('node:http2', {
  ...rowsFor(overNode),
  'a GOAWAY for inadequate security': {
    fail: async () => overNode(await serveHttp2(goAway(constants.NGHTTP2_INADEQUATE_SECURITY))),
    reads: lasting,
  },
  'a request after a graceful GOAWAY': {
    async fail() {
      const session = open(await serveHttp2(goAway(constants.NGHTTP2_NO_ERROR)));
      get(session).catch(ignore);
      await once(session, 'goaway');
      return get(session);
    },
    reads: transient,
  },
});

async function overUndici(port, signal?) {
  const client = new H2CClient(`http://${HOST}:${port}`);
  atEnd(() => client.destroy());
  return (await client.request({ path: '/', method: 'POST', signal })).body.text();
}

testErrors('undici over HTTP/2', {
  ...rowsFor(overUndici),
  // node:http2 itself ends the stream with no error.
  'a close': { fail: async () => overUndici(await serveHttp2(closeConnection)), reads: transient },
});
