import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../src/workspace/root.ts';
import { expectedFailures } from './expected-failures.ts';
import { readFilter } from './filter.ts';
import { type Job, jobsOf, suites } from './jobs.ts';
import { leftOut } from './left-out.ts';
import type { Outcome } from './outcome.ts';
import { keptByNextRelease, releases, requireReleases } from './releases.ts';
import { unpack } from './unpack.ts';
import { judge, type Verdict } from './verdict.ts';

// One job leaves a core idle while it waits on servers. More than two would starve the tests that run on real time.
const JOBS_AT_ONCE = 2;

const lists = { expectedFailures, leftOut };
const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);

function summary({ passed, failedAsListed, skipped, leftOutTests, leftOutFiles, problems }: Verdict): string {
  const counts = [
    [passed, 'pass'],
    [problems.length, 'WRONG'],
    [failedAsListed, 'fail as listed'],
    [skipped, 'skipped'],
    [leftOutTests, 'tests left out'],
    [leftOutFiles, 'files left out'],
  ];
  return counts.flatMap(([count, what]) => (count ? `${count} ${what}` : [])).join(', ');
}

async function runAll(jobs: Job[]): Promise<Outcome[]> {
  const all: Outcome[] = [];
  const queue = jobs.values();
  async function work() {
    for (const job of queue) {
      const began = performance.now();
      const outcomes = await job.run();
      const verdict = judge(outcomes, lists);
      for (const problem of verdict.problems) console.log(`\n${problem}\n`);
      console.log(`${job.title}: ${summary(verdict)} (${Math.round((performance.now() - began) / 1000)} s)`);
      all.push(...outcomes);
    }
  }
  await Promise.all(Array.from({ length: JOBS_AT_ONCE }, work));
  return all;
}

/** Leaves the counts for `.ci/tally.mjs`, in the fields of Vitest's report. */
function reportToTally({ passed, skipped, problems }: Verdict): void {
  const report = { numPassedTests: passed, numTotalTests: passed + skipped + problems.length };
  mkdirSync(join(root, 'test-reports'), { recursive: true });
  writeFileSync(join(root, 'test-reports/compat.json'), JSON.stringify(report));
}

/** Runs the tests of the releases against today's build, and resolves to whether all is well. */
export async function main(words: string[]): Promise<boolean> {
  const filter = readFilter(words, namesOf(releases), namesOf(suites));
  const wanted = releases.filter(({ name }) => filter.hasRelease(name));
  requireReleases(wanted);

  // Not a hidden folder, from which Express would send no file.
  const scratch = mkdtempSync(join(root, 'unpacked-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const jobs = wanted.flatMap((release) => {
    const folder = join(scratch, release.name);
    unpack(release, folder);
    return jobsOf({ release: release.name, folder, runLater: keptByNextRelease(release) }, filter);
  });
  if (jobs.length === 0) {
    const choices = `a release (${namesOf(releases)}), a suite (${namesOf(suites)}) or part of a file's path`;
    throw new Error(`No old test matches "${words.join(' ')}". Each word is ${choices}.`);
  }

  const verdict = judge(await runAll(jobs), lists);
  console.log(`\nIn all: ${summary(verdict)}`);
  if (process.env.CI) reportToTally(verdict);
  return verdict.problems.length === 0;
}
