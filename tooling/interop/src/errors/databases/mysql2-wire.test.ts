import type { Socket } from 'node:net';
import mysql from 'mysql2/promise';
import { closedPort, HOST, ignore, SHORT, serveTcp } from '../support/loopback.ts';
import { lasting, timedOut, transient, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';

type Serve = (socket: Socket) => unknown;

function packet(sequence: number, body: string): Buffer {
  return Buffer.concat([Buffer.from([body.length, 0, 0, sequence]), Buffer.from(body, 'latin1')]);
}

// Protocol 10, with the capabilities PROTOCOL_41 and SECURE_CONNECTION, and a salt in two parts.
const GREETING = packet(0, `\x0a8.0.0\0\x01\0\0\0saltsalt\0\0\x82\x21\x02\0\0\0\x15${'\0'.repeat(10)}saltsaltsalt\0`);
const LOGGED_IN = packet(2, '\0\0\0\x02\0\0\0');
const error =
  (number: number, state: string, sequence = 1) =>
  (socket) =>
    socket.write(packet(sequence, `\xff${String.fromCharCode(number & 255, number >> 8)}#${state}no`));

const atLogin = (serve: Serve) => serveTcp((socket) => socket.once('data', () => serve(socket)).write(GREETING));
const atQuery = (serve: Serve) => atLogin((socket) => socket.once('data', () => serve(socket)).write(LOGGED_IN));

const settings = (port, more?) => ({ host: HOST, port, user: 'dummy', password: 'dummy', connectTimeout: 0, ...more });
const pool = (port, more?) => mysql.createPool(settings(port, more));
const row = (when, serve, reads, more?) => ({
  fail: async () => pool(await when(serve), more).query('select 1'),
  reads,
});
const fullPool = (more) => ({
  async fail() {
    const full = pool(await atQuery(ignore), { connectionLimit: 1, ...more });
    await full.getConnection();
    return Promise.all([full.query('select 1'), full.query('select 2')]);
  },
  reads: transient,
});

testErrors('mysql2, on a scripted connection', {
  'a refused connection': row(closedPort, ignore, unsent),
  'a reset': row(atQuery, (socket) => socket.resetAndDestroy(), transient),
  'a close': row(atQuery, (socket) => socket.end(), transient),
  'a close within a packet': row(atQuery, (socket) => socket.end(LOGGED_IN.subarray(0, 6)), transient),
  'a query on a connection that was lost': {
    async fail() {
      const lost = await mysql.createConnection(settings(await atQuery((socket) => socket.end())));
      await lost.query('select 1').catch(ignore);
      return lost.query('select 1');
    },
    reads: transient,
  },
  'its connect timeout': row(serveTcp, ignore, { ...timedOut, neverSent: true }, { connectTimeout: SHORT }),
  'its query timeout': {
    fail: async () => pool(await atQuery(ignore)).query({ sql: 'select 1', timeout: SHORT }),
    reads: timedOut,
  },
  'a pool with no connection to spare': fullPool({ waitForConnections: false }),
  'a pool with a full queue': fullPool({ queueLimit: 1 }),
  'too many connections for the user': row(atLogin, error(1203, '42000', 2), transient),
  'a shutdown': row(atQuery, error(1053, '08S01'), transient),
  'an idle session that was ended as a query was sent': row(atQuery, error(4031, 'HY000'), transient),
  'a packet that is too large': row(atQuery, error(1153, '08S01'), lasting),
  'a pool that the caller has ended': {
    async fail() {
      const ended = pool(await closedPort());
      await ended.end();
      return ended.query('select 1');
    },
    reads: lasting,
  },
});
