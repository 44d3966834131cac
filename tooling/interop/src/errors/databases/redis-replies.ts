import { vi } from 'vitest';
import { Server } from '../../../../../packages/redis/test/server.ts';
import { atEnd, closedPort, HOST, ignore } from '../support/loopback.ts';
import { lasting, type Reading, transient } from '../support/readings.ts';
import type { Row } from '../support/table.ts';

type Command = string[];
/** Connects to a port, and returns a function that sends a command. */
type Connect = (port: number) => Promise<(command: Command) => Promise<unknown>>;

export async function startRedis(settings = {}): Promise<Server> {
  const server = await Server.start(settings);
  atEnd(() => server.stop());
  return server;
}

/** Resolves when a client waits in `BLPOP`. */
export const untilBlocked = ({ admin }: Server) =>
  vi.waitUntil(async () => (await admin.info('clients')).includes('blocked_clients:1'), { timeout: 30_000 });

export const BLOCK = ['BLPOP', 'list', '0'];
const GET = ['GET', 'a'];
const SET = ['SET', 'a', '1'];

/** The errors that a real server replies with, for either client. */
export function replyRows(connect: Connect): Record<string, Row> {
  /** Brings a server into a state, and sends the command until it fails. */
  const row = (prepare: (server: Server) => unknown, command: Command, reads: Reading, settings = {}): Row => ({
    async fail() {
      const server = await startRedis(settings);
      const send = await connect(server.port);
      await prepare(server);
      for (let sent = 0; sent < 10_000; sent++) await send(command);
    },
    reads,
  });
  const demote = async ({ admin }: Server) => admin.replicaof(HOST, await closedPort());

  async function reloadSlowly({ admin }: Server) {
    await admin.call('DEBUG', 'POPULATE', 1000, 'key', 1000);
    admin.call('DEBUG', 'RELOAD').catch(ignore);
  }
  const SLOW_LOADING = {
    'enable-debug-command': 'local',
    'key-load-delay': 10_000,
    'loading-process-events-interval-bytes': 1024,
    rdbcompression: 'no',
  };

  return {
    LOADING: row(reloadSlowly, GET, transient, SLOW_LOADING),
    BUSY: row(({ admin }) => void admin.eval('while true do end', 0).catch(ignore), GET, transient, {
      'busy-reply-threshold': 1,
    }),
    READONLY: row(demote, SET, transient),
    MASTERDOWN: row(demote, GET, transient, { 'replica-serve-stale-data': 'no' }),
    NOREPLICAS: row(ignore, SET, transient, { 'min-replicas-to-write': 1 }),
    // A cluster's own replies would take three servers and a failover.
    CLUSTERDOWN: row(ignore, scripted('CLUSTERDOWN The cluster is down'), transient),
    TRYAGAIN: row(ignore, scripted('TRYAGAIN Multiple keys request during rehashing of slot'), transient),
    'too many clients': {
      async fail() {
        const { admin, port } = await startRedis({ maxclients: 1 });
        await admin.ping();
        return (await connect(port))(GET);
      },
      reads: transient,
    },
    BUSYGROUP: row(ignore, ['XGROUP', 'CREATE', 'stream', 'group', '$', 'MKSTREAM'], lasting),
    WRONGTYPE: row(({ admin }) => admin.lpush('a', 1), GET, lasting),
    OOM: row(ignore, SET, lasting, { maxmemory: 1 }),
    NOPERM: row(({ admin }) => admin.acl('SETUSER', 'default', '-get'), GET, lasting),
  };
}

function scripted(reply: string): Command {
  return ['EVAL', 'return redis.error_reply(ARGV[1])', '0', reply];
}
