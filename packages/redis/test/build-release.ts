import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'tsdown';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// Kept as a file, since a shallow clone has no history. It never changes, and this made it:
// git archive -o source.tar.gz f2c61b2 packages/core/src packages/redis/src ':!*.test*' ':!*.json'
const SOURCE = here('source.tar.gz');

/** Builds the package of the first release, which wrote format 1, with its core inside. */
export async function buildReleased() {
  // Under node_modules, so that it finds devalue and no tool looks at it.
  const cache = here('../../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'released-'));
  execFileSync('tar', ['-xzf', SOURCE, '-C', folder]);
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
