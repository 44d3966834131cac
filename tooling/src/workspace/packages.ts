import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { root } from './root.ts';

interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string | { import: { types: string; default: string } }>;
  peerDependencies?: Record<string, string>;
}

export interface Entry {
  /** What a user imports, such as `@retry/testing/http`. */
  specifier: string;
  /** The path of its built declarations. */
  types: string;
  /** The path of its built ES module. */
  code: string;
}

export interface Package extends Manifest {
  folder: string;
  entries: Entry[];
  /** A package's first release starts its changelog. */
  isReleased: boolean;
}

export function readPackage(folder: string): Package {
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : {
          specifier: posix.join(manifest.name, subpath),
          types: join(folder, target.import.types),
          code: join(folder, target.import.default),
        },
  );
  return { ...manifest, folder, entries, isReleased: existsSync(join(folder, 'CHANGELOG.md')) };
}

/** The packages that users install. */
export function packagesIn(workspace = root): Package[] {
  return globSync('packages/*/package.json', { cwd: workspace })
    .sort()
    .map((path) => readPackage(join(workspace, path, '..')));
}
