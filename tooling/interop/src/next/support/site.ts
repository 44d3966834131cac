import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../../../src/workspace/root.ts';
import { atEnd, HOST } from '../../errors/support/loopback.ts';

const run = promisify(execFile);
const interop = join(root, 'tooling/interop');

/** The app gets the built packages, since Next reads their `'use client'` lines and export conditions. */
export const buildPackages = () =>
  run(join(root, 'node_modules/.bin/turbo'), ['run', 'build', '--filter=@retry/react...'], {
    cwd: root,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', PATH: `${root}/node_modules/.bin:${process.env.PATH}` },
  });

/** Each example of the manual's page starts with a comment that names its file. */
function addExamples(folder: string) {
  const page = readFileSync(join(root, 'docs/nextjs.md'), 'utf8');
  for (const [, file, code] of page.matchAll(/^```jsx?\n\/\/ (\S+)\n(.*?)^```/gms)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}

function assemble(nextPackage: string): string {
  const folder = mkdtempSync(join(interop, 'next-app-'));
  atEnd(() => rmSync(folder, { recursive: true }));
  cpSync(join(interop, 'src/next/site'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  addExamples(folder);
  for (const path of ['core/package.json', 'core/dist', 'react/package.json', 'react/dist']) {
    cpSync(join(root, 'packages', path), join(folder, 'node_modules/@retry', path), { recursive: true });
  }
  symlinkSync(realpathSync(join(interop, 'node_modules', nextPackage)), join(folder, 'node_modules/next'));
  return folder;
}

/** Builds the app for production with this package as `next`, and serves it until the file's tests end. */
export async function startSite(nextPackage: string, shopUrl: string) {
  const cwd = assemble(nextPackage);
  const next = join(cwd, 'node_modules/next/dist/bin/next');
  const env = { PATH: process.env.PATH, HOME: cwd, NEXT_TELEMETRY_DISABLED: '1', SHOP_URL: shopUrl };
  const { stdout: buildLog } = await run(process.execPath, [next, 'build'], { cwd, env });

  const server = spawn(process.execPath, [next, 'start', '--hostname', HOST, '--port', '0'], { cwd, env });
  const closed = once(server, 'close');
  atEnd(() => server.kill('SIGKILL') && closed);
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        const address = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(log)?.[1];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`Next did not start:\n${log}`)));
  });
  return { url, buildLog };
}
