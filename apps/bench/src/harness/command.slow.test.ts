import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { hit, traceHits, ttlHit } from '../memo/rows.ts';
import { success } from '../retry/rows.ts';
import { readCommand } from './command.ts';

const read = (...args: string[]) => readCommand(args, [success, hit, ttlHit, traceHits(500)]);
const rowNames = (...args: string[]) => read(...args).rows.map(({ name }) => name);

it('chooses rows by name or by prefix', () => {
  expect(rowNames('memo-hit', 'retry-success')).toEqual(['retry-success', 'memo-hit']);
  expect(rowNames('memo')).toEqual(['memo-hit', 'memo-ttl']);
});

it('keeps only the named contestants, and the rows that have one', () => {
  const { rows } = read('--only', 'memoize,cockatiel');
  expect(rows.map((row) => [row.name, ...row.contestants.map(({ name }) => name)])).toEqual([
    ['retry-success', 'cockatiel'],
    ['memo-hit', 'memoize'],
  ]);
});

it('measures the hit ratio only with a trace, and says so', () => {
  expect(read().withoutTrace).toEqual(['hit-ratio-500']);
  expect(rowNames()).not.toContain('hit-ratio-500');
  expect(rowNames('--trace', fileURLToPath(import.meta.url))).toContain('hit-ratio-500');
});

it('profiles one long round, unless told otherwise', () => {
  expect(read('--cpu-prof')).toMatchObject({ profile: true, rounds: 1, settings: { roundMs: 3000 } });
  expect(read('--cpu-prof', '--round-ms', '50').settings.roundMs).toBe(50);
});

it.each([
  ['mem', 'no row is named "mem"; choose from retry-success, memo-hit'],
  ['memo --only cockatiel', 'no contestant is named "cockatiel"; choose from retry, lru-cache'],
  ['--rounds 0', '--rounds is "0"; write a whole number'],
  ['--round-ms 1s', '--round-ms is "1s"; write a whole number'],
  ['--seconds 301', '--seconds is "301"; write 300 or less'],
  ['hit-ratio', 'hit-ratio-500 needs a trace'],
  ['--trace no-such-file', 'no such file'],
  ['--fast', "Unknown option '--fast'"],
])('refuses %s', (line, message) => {
  expect(() => read(...line.split(' '))).toThrow(message);
});
