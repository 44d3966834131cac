import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, delimiter, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { packagesIn } from '../src/workspace/packages.ts';
import { root } from '../src/workspace/root.ts';
import { run } from '../src/workspace/run.ts';
import type { Filter } from './filter.ts';
import { leftOut } from './left-out.ts';
import { coversFile, type Outcome } from './outcome.ts';
import type { Reported } from './reporter.ts';

export interface Job {
  title: string;
  run(): Promise<Outcome[]>;
}

/** A release, and the folder that it is unpacked in. */
interface Unpacked {
  release: string;
  folder: string;
  /** Files that the next release has unchanged. They run once, under its name. */
  runLater: Set<string>;
}

const ALL_TESTS = '{src,test}/**/*.test{,-d}.{ts,tsx}';
const ROLLING_DEPLOYMENT = 'packages/redis/test/rolling-deployment.compat.test.ts';

const packagePaths = packagesIn().map(({ folder }) => relative(root, folder));

export const suites = [
  ...packagePaths.map((path) => ({ name: basename(path), path, files: ALL_TESTS })),
  // The examples of the release's manual, and its users' declarations. The rest of tooling tests the repository.
  { name: 'docs', path: 'tooling', files: 'src/{docs,declarations}{,.slow}.test.ts' },
  { name: 'interop', path: 'tooling/interop', files: ALL_TESTS },
];

const env = { ...process.env, NO_COLOR: '1', PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH };

async function vitest({ release, folder }: Unpacked, base: string, path: string, args: string[]): Promise<Outcome[]> {
  const file = join(folder, `${randomUUID()}.json`);
  const reporter = `--reporter=${join(root, 'tooling/compat/reporter.ts')}`;
  const options = { cwd: join(base, path), env: { ...env, COMPAT_RELEASE: release, COMPAT_OUTCOMES: file } };
  const output = await run('vitest', ['run', reporter, '--no-cache', ...args], options).catch(String);
  const reported: Reported[] = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : [];
  if (reported.length === 0) return [{ release, file: path, test: '', state: 'failed', errors: [output] }];
  return reported.map((outcome) => ({ ...outcome, release, file: relative(base, outcome.file) }));
}

/**
 * The release's own `typecheck` script. It sees each export that is gone, and the type tests that Vitest does not.
 * Each error is an outcome, so that listing one excuses no other.
 */
async function typecheck({ release, folder }: Unpacked, path: string): Promise<Outcome[]> {
  const cwd = join(folder, path);
  const file = `${path}/tsconfig.json`;
  const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  try {
    await run('sh', ['-c', scripts.typecheck], { cwd, env });
    return [{ release, file, test: 'compiles', state: 'passed', errors: [] }];
  } catch (error) {
    const diagnostics = String(error).match(/^\S.* error TS\d+: .*(\n +.*)*/gm);
    if (!diagnostics) return [{ release, file, test: '', state: 'failed', errors: [String(error)] }];
    return diagnostics.map((test) => ({ release, file, test, state: 'failed', errors: [] }));
  }
}

function jobsOfSuite(unpacked: Unpacked, { name, path, files }: (typeof suites)[number], filter: Filter): Job[] {
  const { release, folder, runLater } = unpacked;
  const jobs: Job[] = [];
  const add = (title: string, run: Job['run']) => jobs.push({ title: `${release} ${title}`, run });
  if (!existsSync(join(folder, path))) return [];

  const wanted = globSync(`${path}/${files}`, { cwd: folder }).filter(
    (file) => filter.hasFile(file) && !runLater.has(file),
  );
  const dropped = wanted.filter((file) => leftOut.some((each) => !each.tests && coversFile(each, { release, file })));
  const kept = wanted.filter((file) => !dropped.includes(file)).map((file) => join(folder, file));
  if (kept.length > 0) {
    add(name, async () => [
      ...(await vitest(unpacked, folder, path, kept)),
      ...dropped.map((file): Outcome => ({ release, file, test: '', state: 'skipped', errors: [] })),
    ]);
  }
  if (packagePaths.includes(path) && filter.hasFile(`${path}/tsconfig.json`)) {
    add(`${name}, types`, () => typecheck(unpacked, path));
  }
  if (name === 'redis' && filter.hasFile(ROLLING_DEPLOYMENT)) {
    add('rolling deployment', async () => {
      const outcomes = await vitest(unpacked, root, path, [join(root, ROLLING_DEPLOYMENT), '-t', release]);
      return outcomes.filter(({ test }) => test === '' || test.includes(release));
    });
  }
  return jobs;
}

export function jobsOf(unpacked: Unpacked, filter: Filter): Job[] {
  return suites.filter(({ name }) => filter.hasSuite(name)).flatMap((suite) => jobsOfSuite(unpacked, suite, filter));
}
