import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { readApi } from '../src/api/exports.ts';
import { apiReport } from '../src/api/report.ts';
import { packagesIn, readPackage } from '../src/workspace/packages.ts';
import { root } from '../src/workspace/root.ts';
import { freshClone } from './fresh-clone.ts';
import { readManual } from './manual.ts';
import { emptyProject } from './project.ts';
import { shell } from './shell.ts';

const RETRIED_AND_REMEMBERED = JSON.stringify({ answers: ['user 7', 'user 7'], attempts: 3 });
const MEASURED = JSON.stringify({ 'retry.call.duration': 1, 'retry.events': 2, 'retry.memo.lookups': 2 });
const JEST = 'jest@30.5.2';
const RUNTIMES = [
  ['bun@1.5.0', 'bun --no-install import.mjs'],
  ['deno@2.9.6', 'deno run --cached-only import.mjs'],
  ['workerd@1.20261211.1', 'workerd test worker.capnp'],
];

const clone = await freshClone();
afterAll(() => clone[Symbol.dispose]());

const {
  'Make the tarballs': pack,
  'Install core': coreTarball,
  'Install several packages': allTarballs,
  'With npm': gitByNpm,
  'With pnpm': gitByPnpm,
  ...unproved
} = readManual(clone);

const packages = packagesIn(clone.path);
const entries = packages.flatMap((pkg) => pkg.entries);
const specifiers = entries.map(({ specifier }) => specifier).join(' ');

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const withPnpm = (commands) => `pnpm() { npx --yes ${packageManager} "$@"; }\n${commands}`;

let packing: Promise<string>;
const packed = () => (packing ??= shell(pack.sh, clone.path));

async function expectCallsToWork(project) {
  expect(await project.run('node import.mjs')).toBe(RETRIED_AND_REMEMBERED);
  expect(await project.run('node require.cjs')).toBe(RETRIED_AND_REMEMBERED);
  expect(await project.run('node one-copy.cjs')).toBe('true');
  // As before Node 20.19, which gets the CommonJS build.
  expect(await project.run('node --no-experimental-require-module require.cjs')).toBe(RETRIED_AND_REMEMBERED);
}

async function expectEveryPackageToLoad(project) {
  await packed();
  const values = readApi(entries).exports.filter(({ isValue }) => isValue);
  const loaded = JSON.parse(await project.run(`node --no-experimental-require-module list-exports.mjs ${specifiers}`));
  for (const { specifier } of entries) {
    const names = values.filter((value) => value.specifier === specifier).map(({ name }) => name);
    expect(loaded[specifier], specifier).toEqual({ import: names.sort(), require: names });
  }
}

async function expectCallsToBeMeasured(project) {
  expect(await project.run('node measure.mjs')).toBe(MEASURED);
}

it('proves each command on the install page', () => {
  expect(Object.entries(unproved).filter(([, blocks]) => blocks.sh)).toEqual([]);
});

describe.concurrent('installing', () => {
  it('npm installs core from git', async () => {
    using project = await emptyProject();
    await project.run(gitByNpm.sh);
    await expectCallsToWork(project);
  });

  it('pnpm installs every package from git, with the types that its tarball has', async () => {
    using project = await emptyProject({ 'pnpm-workspace.yaml': gitByPnpm.yaml });
    await project.run(withPnpm(gitByPnpm.sh));
    await expectCallsToWork(project);
    await expectEveryPackageToLoad(project);
    await expectCallsToBeMeasured(project);

    // Each is built alone here, so a type inferred from an unbuilt sibling would come out as `any`.
    const typesOf = (pkg) => apiReport(pkg, readApi(pkg.entries));
    for (const pkg of packages) {
      const installed = readPackage(realpathSync(join(project.path, 'node_modules', pkg.name)));
      expect(typesOf(installed)).toBe(typesOf(pkg));
    }
  });

  it('npm installs every tarball, for import and require', async () => {
    using project = await emptyProject();
    await packed();
    await project.run(allTarballs.sh);
    await expectCallsToWork(project);
    await expectEveryPackageToLoad(project);
    await expectCallsToBeMeasured(project);
  });

  it('Jest loads every package with no configuration, and its fake timers drive core', async () => {
    using project = await emptyProject();
    await packed();
    await project.run(`${allTarballs.sh}npm install ${JEST}`);
    const report = await project.run(`SPECIFIERS='${specifiers}' node_modules/.bin/jest --json`);
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: entries.length + 1 });
  });

  it.each(RUNTIMES)('core runs on %s', async (runtime, command) => {
    using project = await emptyProject();
    await packed();
    await project.run(`${coreTarball.sh}npm install ${runtime}`);
    expect(await project.run(`node_modules/.bin/${command}`)).toBe(RETRIED_AND_REMEMBERED);
  });

  it.each(['npm install', 'pnpm add'])('%s is caught asking a registry for core when it is left out', async (add) => {
    using project = await emptyProject();
    await packed();
    const withoutCore = withPnpm(`${add} '${clone.path}/tarballs/retry-testing.tgz'`);
    await expect(project.run(withoutCore)).rejects.toThrow('a registry was asked for @retry/core');
  });
});
