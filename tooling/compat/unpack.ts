import { appendFileSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { type Package, packagesIn, readPackage } from '../src/workspace/packages.ts';
import { root } from '../src/workspace/root.ts';
import { redirect } from './redirect.ts';
import { extract, type Release } from './releases.ts';

const TEST_CODE = ['**/*.test*', '**/testbed.tsx'];

/** Private modules that tests use as a user's own code, and not as their subject. They stay as they were released. */
const FIXTURES = [
  // An `IdempotencyStore`, as a user of that release would have written one.
  'src/idempotency/memory-store.ts',
  // Picks keys for a given node of a cluster.
  'src/connection/slot.ts',
];

function link(target: string, path: string): void {
  if (existsSync(target)) symlinkSync(target, path, 'junction');
}

function replaceSource(released: Package, today: Package): void {
  const { folder } = released;
  const paths = globSync('src/**/*.ts', { cwd: folder, ignore: [...TEST_CODE, ...FIXTURES] });
  const sources = new Map(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));

  const builds = new Map<string, string>();
  for (const { specifier } of released.entries) {
    const entry = today.entries.find((each) => each.specifier === specifier);
    if (!entry) throw new Error(`${specifier} was released, and is gone`);
    builds.set(`src${specifier.slice(released.name.length) || '/index'}.ts`, entry.code);
  }
  for (const [path, text] of redirect(sources, builds)) writeFileSync(join(folder, path), text);
}

/**
 * Fills the folder with the release's tests, settings and manual, around today's build and today's dependencies.
 * It must be inside the repository, where the root's dev dependencies are found.
 */
export function unpack(release: Release, folder: string): void {
  // With a workspace file of its own, Vite would serve nothing from outside the folder.
  extract(release, ['.', ':!pnpm-workspace.yaml', ':!tooling/interop/pnpm-workspace.yaml'], folder);
  for (const released of packagesIn(folder)) {
    const today = readPackage(join(root, relative(folder, released.folder)));
    replaceSource(released, today);
    for (const name of ['dist', 'node_modules']) link(join(today.folder, name), join(released.folder, name));
  }
  for (const path of ['.', 'tooling', 'tooling/interop'].filter((each) => existsSync(join(folder, each)))) {
    link(join(root, path, 'node_modules'), join(folder, path, 'node_modules'));
  }
  const setupFile = join(folder, 'tooling/seed-properties.ts');
  appendFileSync(setupFile, `import ${JSON.stringify(join(root, 'tooling/compat/cut-hangs.ts'))};\n`);
}
