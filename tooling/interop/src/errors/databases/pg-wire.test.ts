import pg from 'pg';
import { closedPort, HOST, ignore, SHORT } from '../support/loopback.ts';
import { lasting, timedOut, transient, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { atLogin, atQuery, fatal, READY } from './pg-wire.ts';

const settings = (port, more?) => ({ host: HOST, port, user: 'dummy', password: 'dummy', ssl: false, ...more });
const pool = (port, more?) => new pg.Pool(settings(port, more)).on('error', ignore);
const client = (port, more?) => new pg.Client(settings(port, more)).on('error', ignore);
const row = (when, serve, reads, more?) => ({
  fail: async () => pool(await when(serve), more).query('select 1'),
  reads,
});

testErrors('pg, on a scripted connection', {
  'a refused connection': row(closedPort, ignore, unsent),
  'a reset': row(atQuery, (socket) => socket.resetAndDestroy(), transient),
  'a close': row(atQuery, (socket) => socket.end(), transient),
  'a close within a message': row(atQuery, (socket) => socket.end(READY.subarray(0, 3)), transient),
  'a query on a connection that was lost': {
    async fail() {
      const lost = client(await atQuery((socket) => socket.end()));
      await lost.connect();
      await lost.query('select 1').catch(ignore);
      return lost.query('select 1');
    },
    reads: transient,
  },
  "a client's connect timeout": {
    fail: async () => client(await atLogin(ignore), { connectionTimeoutMillis: SHORT }).connect(),
    reads: timedOut,
  },
  "a pool's connect timeout": row(atLogin, ignore, timedOut, { connectionTimeoutMillis: SHORT }),
  'its query timeout': row(atQuery, ignore, timedOut, { query_timeout: SHORT }),
  'a pool with no connection to spare': {
    async fail() {
      const full = pool(await atQuery(ignore), { max: 1 });
      (await full.connect()).on('error', ignore);
      // Only now, so that the first connection has all the time that it needs.
      full.options.connectionTimeoutMillis = SHORT;
      return full.query('select 1');
    },
    reads: timedOut,
  },
  'a connection failure behind a proxy': row(atQuery, fatal('08006', 'connection failure'), transient),
  'a client that the caller ends in mid-query': {
    async fail() {
      const ended = client(await atQuery(() => ended.end()));
      await ended.connect();
      return ended.query('select 1');
    },
    reads: lasting,
  },
  'a pool that the caller has ended': {
    async fail() {
      const ended = pool(await closedPort());
      await ended.end();
      return ended.query('select 1');
    },
    reads: lasting,
  },
});
