import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { atEnd } from '../../errors/support/loopback.ts';

const require = createRequire(import.meta.url);
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export interface Runtime {
  name: string;
  /** The file in `app/` that serves the handler. */
  entry: 'node' | 'bun' | 'deno' | 'workerd';
  /** Missing if it is not installed. */
  program: string | undefined;
  args: string[];
  files?: Record<string, string>;
}

const workerd = (compatibilityDate: string, flags: string[] = []): Runtime => ({
  name: `workerd at ${[compatibilityDate, ...flags].join(' with ')}`,
  entry: 'workerd',
  program: require('workerd').default,
  args: ['serve', 'config.capnp', '--control-fd=1'],
  files: {
    'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
        services = [
          (name = "internet", network = (allow = ["127.0.0.1/32"])),
          (name = "main", worker = (
            modules = [(name = "app.mjs", esModule = embed "app.mjs")],
            compatibilityDate = "${compatibilityDate}",
            compatibilityFlags = ${JSON.stringify(flags)},
          )),
        ],
      );`,
  },
});

export const runtimes: Runtime[] = [
  { name: 'this Node', entry: 'node', program: process.execPath, args: ['app.mjs'] },
  { name: 'the newest Node', entry: 'node', program: process.env.NEWEST_NODE, args: ['app.mjs'] },
  { name: 'Bun', entry: 'bun', program: require.resolve('bun/bin/bun.exe'), args: ['--no-install', 'app.mjs'] },
  {
    name: 'Deno',
    entry: 'deno',
    program: require.resolve('deno/deno'),
    args: ['run', '--cached-only', '--allow-net=127.0.0.1', 'app.mjs'],
  },
  // The oldest date that the manual allows, and a late one whose requests hear of a hang-up.
  workerd('2024-10-14'),
  workerd('2026-12-01', ['enable_request_signal']),
];

/** Bundles the app with core's source, and serves it until the file's tests end. */
export async function start({ name, entry, program, args, files = {} }: Runtime) {
  const folder = mkdtempSync(join(tmpdir(), 'retry-runtime-'));
  atEnd(() => rmSync(folder, { recursive: true }));
  await build({
    entryPoints: [here(`../app/${entry}.ts`)],
    alias: { '@retry/core': here('../../../../../packages/core/src/index.ts') },
    external: ['cloudflare:workers'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    platform: entry === 'node' ? 'node' : 'browser',
    outfile: join(folder, 'app.mjs'),
  });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);

  const env = { HOME: folder, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const child = spawn(program as string, args, { cwd: folder, env });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const closed = once(child, 'close');
  atEnd(() => child.kill('SIGKILL') && closed);

  /** Stops the process for a while, as a busy machine does. */
  async function freeze(ms: number) {
    child.kill('SIGSTOP');
    await sleep(ms);
    child.kill('SIGCONT');
  }

  for await (const line of createInterface(child.stdout)) return { port: JSON.parse(line).port as number, freeze };
  await closed;
  throw new Error(`${name} did not start:\n${log}`);
}
