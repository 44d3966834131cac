import { expect, it } from 'vitest';
import { readFilter } from './filter.ts';

it.each([
  [[], ['one', 'two', 'core', 'redis', 'src/retry.test.ts', 'src/hedge.test.ts']],
  [
    ['two', 'core', 'redis'],
    ['two', 'core', 'redis', 'src/retry.test.ts', 'src/hedge.test.ts'],
  ],
  [
    ['hedge', 'core'],
    ['one', 'two', 'core', 'src/hedge.test.ts'],
  ],
])('reads %j', (words, kept) => {
  const [releases, suites] = [
    ['one', 'two'],
    ['core', 'redis'],
  ];
  const { hasRelease, hasSuite, hasFile } = readFilter(words, releases, suites);
  const files = ['src/retry.test.ts', 'src/hedge.test.ts'];
  expect([...releases.filter(hasRelease), ...suites.filter(hasSuite), ...files.filter(hasFile)]).toEqual(kept);
});
