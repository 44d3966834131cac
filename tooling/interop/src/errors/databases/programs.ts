import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe } from 'vitest';
import { atEnd } from '../support/loopback.ts';

export { freePort } from '../../../../../packages/redis/test/server.ts';

const NOBODY = 65_534;
// PostgreSQL and MySQL refuse to run as root.
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

/** Declares tests that need a program, and leaves them out where it is not on the PATH. */
export function withProgram(program: string, declare: () => void): void {
  const isMissing = Boolean(spawnSync(program, ['--version']).error);
  if (isMissing) console.warn(`${program} is not on the PATH, so its tests are left out`);
  describe.skipIf(isMissing)(program, declare);
}

/** An empty folder that the programs may write to. */
export function dataFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'retry-database-'));
  if (user) chownSync(folder, user.uid, user.gid);
  atEnd(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}

/** Starts a program, and resolves once its log matches `ready`, or without that, once it has ended well. */
export function launch(program: string, args: string[], ready?: RegExp, stopWith: NodeJS.Signals = 'SIGKILL') {
  const child = spawn(program, args, { ...user, cwd: tmpdir(), env: { PATH: process.env.PATH } });
  atEnd(() => child.kill(stopWith) && once(child, 'exit'));
  return new Promise<ChildProcess>((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer) => {
      log = `${log.slice(-10_000)}${chunk}`;
      if (ready?.test(log)) resolve(child);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('close', (code) => (ready || code ? reject(new Error(`${program} ended:\n${log}`)) : resolve(child)));
  });
}

/** Gives the flags of a command line. */
export const flags = (settings: object) => Object.entries(settings).map(([name, value]) => `--${name}=${value}`);

/** Runs `start` at the first call, for a server that the rows share. */
export function shared<Server>(start: () => Promise<Server>): () => Promise<Server> {
  let server: Promise<Server> | undefined;
  return () => {
    server ??= start();
    return server;
  };
}
