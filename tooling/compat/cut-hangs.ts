// A setup file for the old tests. One that is known to hang would otherwise wait out its whole timeout, in every run.
import { type RunnerTestCase, TestRunner } from 'vitest';
import { expectedFailures } from './expected-failures.ts';

const HAS_HUNG_AFTER = 3000;

// Taken before a test can fake them.
const { setTimeout, clearTimeout } = globalThis;

const hanging = expectedFailures.filter(({ hangs, release }) => hangs && release === process.env.COMPAT_RELEASE);

const isKnownToHang = ({ file: { filepath }, fullTestName }: RunnerTestCase) =>
  hanging.some(({ file, tests }) => filepath.endsWith(file) && tests.some((part) => fullTestName.includes(part)));

async function runTask(test: RunnerTestCase): Promise<void> {
  const running = TestRunner.getTestFn(test)();
  if (!isKnownToHang(test)) return running;
  let timer: NodeJS.Timeout | undefined;
  const hung = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('It hangs')), HAS_HUNG_AFTER);
  });
  await Promise.race([running, hung]).finally(() => clearTimeout(timer));
}

// Vitest calls a runner's `runTask`, if it has one, in place of the test's function.
Object.assign(TestRunner.prototype, { runTask });
