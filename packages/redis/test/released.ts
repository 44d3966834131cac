import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'tsdown';

/** The first release, which wrote format 1. */
const RELEASE = 'f2c61b2';
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const cwd = here('../../..');

export const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd }).status === 0;

/** Builds that release's package, with its core inside, from the repository's history. */
export async function buildReleased() {
  // Under node_modules, so that it finds devalue and no tool looks at it.
  const cache = here('../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'released-'));
  const archive = ['archive', RELEASE, 'packages/core/src', 'packages/redis/src'];
  execFileSync('tar', ['-x', '-C', folder], { input: execFileSync('git', archive, { cwd, maxBuffer: 1e8 }) });
  await build({
    config: false,
    entry: join(folder, 'packages/redis/src/index.ts'),
    outDir: join(folder, 'dist'),
    alias: { '@retry/core': join(folder, 'packages/core/src/index.ts') },
    deps: { alwaysBundle: ['@retry/core'], onlyBundle: false },
    dts: false,
    logLevel: 'error',
  });
  return { url: pathToFileURL(join(folder, 'dist/index.mjs')).href, remove: () => rmSync(folder, { recursive: true }) };
}
