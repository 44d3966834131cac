import { covers, coversFile, type Outcome, type Selector } from './outcome.ts';

export interface Verdict {
  passed: number;
  failedAsListed: number;
  /** For want of a program such as `redis-server`. */
  skipped: number;
  leftOutTests: number;
  /** Files that were not run, or that need a private name as they load. Their tests are not counted. */
  leftOutFiles: number;
  problems: string[];
}

interface Lists {
  expectedFailures: Selector[];
  leftOut: Selector[];
}

const titleOf = ({ release, file, test }: Outcome) => `${release} ${file}\n  ${test || '(outside any test)'}`;

/** Names that match no test, in a file that ran. */
function staleNames(selector: Selector, outcomes: Outcome[]): string[] {
  const ofFile = outcomes.filter((outcome) => coversFile(selector, outcome));
  if (ofFile.length === 0) return [];
  return (selector.tests ?? [])
    .filter((part) => !ofFile.some(({ test }) => test.includes(part)))
    .map((part) => `NO SUCH TEST in ${selector.file}\n  ${part}`);
}

export function judge(outcomes: Outcome[], { expectedFailures, leftOut }: Lists): Verdict {
  const problems = expectedFailures.flatMap((selector) => staleNames(selector, outcomes));
  const verdict = { passed: 0, failedAsListed: 0, skipped: 0, leftOutTests: 0, leftOutFiles: 0, problems };

  for (const outcome of outcomes) {
    const isIn = (list: Selector[]) => list.some((selector) => covers(selector, outcome));
    if (outcome.state === 'private' || isIn(leftOut)) {
      verdict[outcome.test ? 'leftOutTests' : 'leftOutFiles']++;
    } else if (outcome.state === 'skipped') {
      verdict.skipped++;
    } else if (isIn(expectedFailures)) {
      if (outcome.state === 'failed') verdict.failedAsListed++;
      else problems.push(`PASSES, though expected-failures.ts lists it: ${titleOf(outcome)}`);
    } else if (outcome.state === 'failed') {
      problems.push(`FAILS ${titleOf(outcome)}\n${outcome.errors.join('\n').replace(/^/gm, '    ')}`);
    } else {
      verdict.passed++;
    }
  }
  return verdict;
}
