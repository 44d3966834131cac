import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { HOST, ignore } from '../support/loopback.ts';
import { dataFolder, flags, freePort, launch } from './programs.ts';

export async function startPostgres(settings = {}, { standby = false } = {}) {
  const [folder, port] = [dataFolder(), await freePort()];
  await launch('initdb', [folder, '--no-sync', ...flags({ username: 'dummy', auth: 'trust', locale: 'C' })]);
  writeFileSync(join(folder, 'pg_hba.conf'), `host all dummy ${HOST}/32 trust\nhost all all ${HOST}/32 scram-sha-256`);
  if (standby) writeFileSync(join(folder, 'standby.signal'), '');
  const args = flags({ listen_addresses: HOST, port, unix_socket_directories: '', fsync: 'off', ...settings });
  // Unlike SIGKILL, SIGQUIT also ends the process of each connection.
  const child = await launch('postgres', ['-D', folder, ...args], /ready to accept|entering standby/, 'SIGQUIT');

  async function connect(more = {}) {
    const client = new pg.Client({ host: HOST, port, user: 'dummy', database: 'postgres', ssl: false, ...more });
    await client.on('error', ignore).connect();
    return client;
  }
  return { child, port, connect };
}
