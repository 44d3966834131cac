import { expect, it } from 'vitest';
import { judge } from './verdict.ts';

const outcome = (state, test = 'retry > waits', more = {}) => ({
  release: 'one',
  file: 'a.test.ts',
  test,
  state,
  errors: state === 'failed' ? ['expected 1 to be 2'] : [],
  ...more,
});
const waits = { release: 'one', file: 'a.test.ts', tests: ['waits'] };
const verdictOn = (outcomes, lists = {}) => judge(outcomes, { expectedFailures: [], leftOut: [], ...lists });

it('counts each outcome once', () => {
  const outcomes = [
    outcome('passed', 'a'),
    outcome('failed'),
    outcome('skipped', 'b'),
    outcome('private', 'c'),
    outcome('failed', 'reads the source'),
    outcome('private', '', { file: 'b.test.ts' }),
  ];
  const leftOut = [{ file: 'a.test.ts', tests: ['reads the source'] }];
  expect(verdictOn(outcomes, { expectedFailures: [waits], leftOut })).toEqual({
    passed: 1,
    failedAsListed: 1,
    skipped: 1,
    leftOutTests: 2,
    leftOutFiles: 1,
    problems: [],
  });
});

it.each([
  ['another release', { release: 'two' }],
  ['another file', { file: 'b.test.ts' }],
  ['another test', { test: 'gives up' }],
  ['no test at all', { test: '' }],
])('does not excuse a failure in %s', (_where, more) => {
  const { problems } = verdictOn([outcome('failed'), outcome('failed', undefined, more)], {
    expectedFailures: [waits],
  });
  expect(problems).toEqual([expect.stringMatching(/^FAILS .*expected 1 to be 2$/s)]);
});

it('objects to a listed test that passes, though another of that name fails', () => {
  const outcomes = [outcome('failed', 'Express 4 > waits'), outcome('passed', 'Express 5 > waits')];
  expect(verdictOn(outcomes, { expectedFailures: [waits] }).problems).toEqual([
    expect.stringMatching(/^PASSES.*Express 5 > waits$/s),
  ]);
});

it('objects to a listed name that no test has, if its file ran', () => {
  const lists = { expectedFailures: [waits] };
  expect(verdictOn([outcome('passed', 'gives up')], lists).problems).toEqual(['NO SUCH TEST in a.test.ts\n  waits']);
  expect(verdictOn([outcome('passed', 'gives up', { file: 'b.test.ts' })], lists).problems).toEqual([]);
});
