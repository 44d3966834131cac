import { Kafka, logLevel } from 'kafkajs';
import { atEnd, closedPort, HOST, ignore, SHORT, serveTcp } from '../support/loopback.ts';
import { lasting, timedOut, transient } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';

const PATIENT = 60_000;

function connect(port: number, more = {}) {
  const admin = new Kafka({
    brokers: [`${HOST}:${port}`],
    logLevel: logLevel.NOTHING,
    connectionTimeout: PATIENT,
    retry: { retries: 0 },
    ...more,
  }).admin();
  atEnd(() => void admin.disconnect().catch(ignore));
  return admin.connect();
}

/** Answers the first request, which asks for the broker's versions, with one of the protocol's error codes. */
const errorCode = (code: number) => (socket, request: Buffer) => {
  // Length, correlation id, error code, an empty list, and the time that the request was throttled.
  const answer = Buffer.alloc(18);
  answer.writeInt32BE(answer.length - 4);
  request.copy(answer, 4, 8, 12);
  answer.writeInt16BE(code, 8);
  socket.write(answer);
};

const row = (serve, reads, more?) => ({
  fail: async () => connect(await serveTcp((socket) => socket.on('data', (request) => serve(socket, request))), more),
  reads,
});

testErrors('kafkajs', {
  // It tries again by itself and writes to several brokers, so its last error proves nothing of what was sent.
  'a refused connection': { fail: async () => connect(await closedPort()), reads: transient },
  'a reset': row((socket) => socket.resetAndDestroy(), transient),
  'a close': row((socket) => socket.end(), transient),
  'its connect timeout, in a TLS handshake': row(ignore, timedOut, {
    ssl: { servername: 'broker.test' },
    connectionTimeout: SHORT,
  }),
  // The first request has the longer of the two limits.
  'its request timeout': row(ignore, timedOut, { requestTimeout: SHORT, connectionTimeout: 10 * SHORT }),
  LEADER_NOT_AVAILABLE: row(errorCode(5), transient),
  CLUSTER_AUTHORIZATION_FAILED: row(errorCode(31), lasting),
});
