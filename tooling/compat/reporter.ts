import { writeFileSync } from 'node:fs';
import type { SerializedError } from 'vitest';
import type { Reporter, TestCase, TestModule } from 'vitest/node';
import type { Outcome } from './outcome.ts';

/** An outcome whose `file` is still a full path. */
export type Reported = Omit<Outcome, 'release'>;

function describe({ name, message, diff, stacks }: SerializedError): string {
  const frame = stacks?.find(({ file }) => file.includes('.test'));
  const place = frame && `at ${frame.file.split('/').at(-1)}:${frame.line}`;
  return [`${name}: ${message}`, diff, place].filter(Boolean).join('\n');
}

function failureOutsideTests(file: string, errors: readonly SerializedError[]): Reported[] {
  if (errors.length === 0) return [];
  const state = errors.every(({ name }) => name === 'PrivateNameError') ? 'private' : 'failed';
  return [{ file, test: '', state, errors: errors.map(describe) }];
}

function outcomeOf(test: TestCase): Reported {
  const { state, errors = [] } = test.result();
  const ending = state === 'pending' ? 'failed' : state;
  return {
    file: test.module.moduleId,
    test: [test.project.name, test.fullName].filter(Boolean).join(' > '),
    state: 'needsPrivateName' in test.meta() ? 'private' : ending,
    errors: errors.map(describe),
  };
}

function outcomesIn(module: TestModule): Reported[] {
  const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
  return [...[...module.children.allTests()].map(outcomeOf), ...failureOutsideTests(module.moduleId, errors)];
}

/** Writes the outcomes to the file that `COMPAT_OUTCOMES` names. Vitest's own JSON leaves out unhandled errors. */
export default class OutcomeReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], unhandled: readonly SerializedError[]): void {
    const outcomes = [
      ...modules.flatMap(outcomesIn),
      ...unhandled.flatMap((error) => failureOutsideTests(String(error.VITEST_TEST_PATH ?? process.cwd()), [error])),
    ];
    writeFileSync(process.env.COMPAT_OUTCOMES as string, JSON.stringify(outcomes));
  }
}
