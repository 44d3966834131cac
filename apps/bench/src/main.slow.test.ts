import { execFile } from 'node:child_process';
import { devNull } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const run = (...args: string[]) => promisify(execFile)(process.execPath, [main, ...args]);

it('reports the chosen contestants, with the versions that ran', async () => {
  const { stdout } = await run(...'memo-hit --only retry,lru-cache --rounds 2 --warmup-ms 1 --round-ms 1'.split(' '));

  expect(stdout).toContain(`Node ${process.versions.node}`);
  expect(stdout).toMatch(/Packages: @retry\/core [\d.]+, lru-cache [\d.]+\n/);
  expect(stdout).toMatch(/\| memo-hit +\| [\d,]+ ns a call +\| [\d,]+ \(lru-cache\) +\| [\d.]+× +\|\n/);
});

it('prints an outage on sockets beside its simulation', async () => {
  const { stdout } = await run(...'outage-overload --only no-retry --seconds 1'.split(' '));

  expect(stdout).toContain('100 calls a second in all, for 1 s.');
  expect(stdout).toMatch(/\| no-retry +\| [\d.]+ +\| [\d.]+ +\| [\d.]+ +\| 1\.00 +\|/);
});

it("fails, with the cause, when a contestant's process does", async () => {
  await expect(run('hit-ratio', '--trace', devNull)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/holds no keys.*bench: retry gave no figure for hit-ratio-500/s),
  });
});
