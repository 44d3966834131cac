import { execFile } from 'node:child_process';
import { watch } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { diskStore } from '../src/disk.ts';
import { withStore } from '../src/index.ts';
import { bytesIn, entryFiles, listing, scratchFolder } from './setup.ts';

const COMMAND = fileURLToPath(new URL('command.mjs', import.meta.url));
const LONG = { timeout: 300_000 };

function run(folder, task, { count = 1, size = 10, maxSize = 1e9 } = {}) {
  const running = promisify(execFile)(process.execPath, [COMMAND, folder, task, count, size, maxSize].map(String));
  onTestFinished(() => void running.child.kill('SIGKILL'));
  return running;
}

it('a command that exits as soon as it has its answer has stored it', async () => {
  const folder = scratchFolder();
  const first = run(folder, 'once');
  expect([(await first).stdout, (await run(folder, 'once')).stdout]).toEqual(Array(2).fill(`${first.child.pid}\n`));
});

it('processes that are killed in mid-write leave each entry whole, the old one or the new', LONG, async () => {
  const [folder, size] = [scratchFolder(), 4_000_000];
  await run(folder, 'once', { size });
  const shard = dirname(entryFiles(folder).find(({ stats }) => stats.size > size).path);
  const get = withStore(diskStore(folder), { timeout: '1m' }).memoize('page', () => 'lost', {
    ttl: '1h',
    memory: false,
  });
  const halfWritten = () => listing(folder).filter(({ path }) => path.endsWith('.tmp')).length;

  for (let round = 0; round < 40 && (round < 5 || halfWritten() < 3); round++) {
    const writers = [1, 2].map(() => run(folder, 'rewrite', { size }));
    let changesLeft = 1 + 7 * (round % 5);
    const watcher = watch(shard, () => {
      if (--changesLeft === 0) for (const { child } of writers) child.kill('SIGKILL');
    });
    const endings = await Promise.all(writers.map((writer) => writer.catch(({ signal }) => signal)));
    watcher.close();
    expect(endings).toEqual(['SIGKILL', 'SIGKILL']);
    const { by, text } = await get(0);
    expect(text === `${by} `.repeat(size).slice(0, size), `the text of ${by}`).toBe(true);
  }
  expect(halfWritten()).toBeGreaterThanOrEqual(3);
});

it('processes that fill one folder together keep it near maxSize, and none fails', LONG, async () => {
  const [folder, maxSize] = [scratchFolder(), 1_000_000];
  await Promise.all([1, 2, 3, 4].map(() => run(folder, 'fill', { count: 250, size: 4700, maxSize })));
  expect(bytesIn(folder) / maxSize).toBeGreaterThan(0.6);
  expect(bytesIn(folder) / maxSize).toBeLessThan(1.2);
});
