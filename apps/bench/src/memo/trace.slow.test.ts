import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { readTrace } from './trace.ts';

const folder = mkdtempSync(join(tmpdir(), 'trace-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(content: string | Buffer): string {
  const path = join(folder, 'trace');
  writeFileSync(path, content);
  return path;
}

it('reads plain text, with either line ending', () => {
  expect(readTrace(fileWith('a\r\nb\n\na\n'))).toEqual(['a', 'b', 'a']);
});

it('knows gzip by its content', () => {
  expect(readTrace(fileWith(gzipSync('a\nb\na')))).toEqual(['a', 'b', 'a']);
});

it('refuses a trace with no keys', () => {
  expect(() => readTrace(fileWith('\n'))).toThrow('holds no keys');
});
