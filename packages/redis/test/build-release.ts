import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'tsdown';
import { extract, type Release } from '../../../tooling/compat/releases.ts';

// Under node_modules, so that the build finds devalue and no tool looks at it.
const CACHE = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));

/** Builds this package as it was in a release, with that release's core inside. */
export async function buildRelease(release: Release) {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'released-'));
  extract(release, ['packages/core/src', 'packages/redis/src'], folder);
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
