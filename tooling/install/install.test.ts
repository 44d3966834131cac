import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';
import { readApi } from '../src/api/exports.ts';
import { apiReport } from '../src/api/report.ts';
import { compilerOptions } from '../src/workspace/compiler.ts';
import { packagesIn, readPackage } from '../src/workspace/packages.ts';
import { root } from '../src/workspace/root.ts';
import { freshClone } from './fresh-clone.ts';
import { readManual } from './manual.ts';
import { emptyProject } from './project.ts';
import { shell } from './shell.ts';

const RETRIED_AND_REMEMBERED = JSON.stringify({ answers: ['user 7', 'user 7'], attempts: 3 });
const MEASURED = JSON.stringify({ 'retry.call.duration': 1, 'retry.events': 2, 'retry.memo.lookups': 2 });
const ONE_COPY = JSON.stringify({ isOneCopy: true, heard: ['rejected'] });
const JEST = 'jest@30.5.2';
const RUNTIMES = [
  ['bun@1.5.0', 'bun --no-install both-entries.mjs'],
  ['deno@2.9.6', 'deno run --cached-only both-entries.mjs'],
  // workerd resolves no packages, so a worker is bundled first, as Wrangler does.
  [
    'workerd@1.20261211.1 esbuild@0.28.2',
    'esbuild worker.mjs --bundle --format=esm --log-level=error --outfile=bundle.mjs && workerd test worker.capnp',
  ],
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

  expect(await project.run('node both-entries.mjs')).toBe(`${RETRIED_AND_REMEMBERED}\n${ONE_COPY}`);
  expect(await project.run('node kit.cjs')).toBe(ONE_COPY);
  expect(await project.run('node --no-experimental-require-module kit.cjs')).toBe(ONE_COPY);
}

function expectTypesToResolve({ path }) {
  const { Node10, NodeNext, Bundler } = ts.ModuleResolutionKind;
  for (const [module, moduleResolution] of [
    [ts.ModuleKind.CommonJS, Node10],
    [ts.ModuleKind.NodeNext, NodeNext],
    [ts.ModuleKind.ESNext, Bundler],
  ]) {
    const options = { ...compilerOptions, module, moduleResolution, types: [], ignoreDeprecations: '6.0' };
    const errors = ts.getPreEmitDiagnostics(ts.createProgram([join(path, 'policy.ts')], options));
    const messages = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    expect(messages, ts.ModuleResolutionKind[moduleResolution]).toEqual([]);
  }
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
    expectTypesToResolve(project);
  });

  it('pnpm installs every package from git, with the types that its tarball has', async () => {
    using project = await emptyProject({ 'pnpm-workspace.yaml': gitByPnpm.yaml });
    await project.run(withPnpm(gitByPnpm.sh));
    await expectCallsToWork(project);
    expectTypesToResolve(project);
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
    expectTypesToResolve(project);
    await expectEveryPackageToLoad(project);
    await expectCallsToBeMeasured(project);
  });

  it('Jest loads every package with no configuration, and its fake timers drive core', async () => {
    using project = await emptyProject();
    await packed();
    await project.run(`${allTarballs.sh}npm install ${JEST}`);
    const report = await project.run(`SPECIFIERS='${specifiers}' node_modules/.bin/jest --json`);
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: entries.length + 2 });
  });

  it.each(RUNTIMES)('core runs on %s', async (runtime, command) => {
    using project = await emptyProject();
    await packed();
    await project.run(`${coreTarball.sh}npm install ${runtime}`);
    const printed = await project.run(`PATH="$PWD/node_modules/.bin:$PATH"\n${command}`);
    expect(printed.split('\n')).toEqual([RETRIED_AND_REMEMBERED, ONE_COPY]);
  });

  it.each(['npm install', 'pnpm add'])('%s is caught asking a registry for core when it is left out', async (add) => {
    using project = await emptyProject();
    await packed();
    const withoutCore = withPnpm(`${add} '${clone.path}/tarballs/retry-testing.tgz'`);
    await expect(project.run(withoutCore)).rejects.toThrow('a registry was asked for @retry/core');
  });
});
