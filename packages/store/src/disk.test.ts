import { randomUUID } from 'node:crypto';
import { copyFileSync, cpSync, existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installClock } from '@retry/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bytesIn, counter, entryFiles, eventsOf, listing, scratchFolder } from '../test/setup.ts';
import { diskStore } from './disk.ts';
import { withStore } from './index.ts';

const HOUR = 3_600_000;
const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const memoOn = (store, fn) => withStore(store, { timeout: '1h' }).memoize('user', fn, { ttl: '1h' });

afterEach(() => vi.restoreAllMocks());

it('gives back what was set, until it is deleted or has expired', async () => {
  using clock = installClock();
  const folder = scratchFolder();
  const store = diskStore(pathToFileURL(folder));
  await Promise.all([store.set('a', 'é\n🙂', 1000), store.set('b', '', 1000), store.set('c', 'gone', 1000)]);
  await Promise.all([store.delete('c'), store.delete('never set')]);
  await clock.advance(999);
  expect(await Promise.all(['a', 'b', 'c'].map(diskStore(folder).get))).toEqual(['é\n🙂', '', undefined]);
  await clock.advance(1);
  expect([await store.get('a'), entryFiles(folder).length]).toEqual([undefined, 1]);
});

it('keeps any key inside the folder, in files that only the user can read', async () => {
  const parent = scratchFolder();
  const folder = join(parent, 'deep', 'cache');
  const keys = [
    '../../out',
    join(parent, 'out'),
    '..\\out',
    '.',
    '',
    'a\0b',
    'a',
    'A',
    '\ud800',
    '\ud801',
    'x'.repeat(9999),
  ];
  const store = diskStore(folder);
  for (const [n, key] of keys.entries()) await store.set(key, `text ${n}`, HOUR);
  expect(await Promise.all(keys.map(store.get))).toEqual(keys.map((_, n) => `text ${n}`));
  for (const { path, stats } of listing(parent)) {
    expect(stats.mode & 0o777).toBe(stats.isFile() ? 0o600 : 0o700);
    if (stats.isFile()) expect(path.slice(folder.length)).toMatch(/^\/retry-v1\/\d+\/([0-9a-f]{64}|usage)$/);
  }
});

it('opens a folder without a look at it, and reads only the files that a call needs', async () => {
  const folder = scratchFolder();
  const first = memoOn(diskStore(folder), (id) => id);
  await Promise.all(upTo(200).map((id) => first(id)));
  const [reads, listings] = [vi.spyOn(fs, 'readFile'), vi.spyOn(fs, 'readdir')];
  const second = memoOn(diskStore(folder), () => 'loaded');
  expect(await second(7)).toBe(7);
  expect([reads.mock.calls.length, listings.mock.calls.length]).toEqual([2, 0]);
  await second('new');
  expect(new Set(reads.mock.calls.map(([path]) => path)).size).toBe(3);
});

it('makes no folder for a read, and a new one if it is removed', async () => {
  const folder = join(scratchFolder(), 'cache');
  const store = diskStore(folder);
  expect([await store.get('a'), existsSync(folder)]).toEqual([undefined, false]);
  await store.set('a', 'first', HOUR);
  rmSync(folder, { recursive: true });
  await store.set('a', 'second', HOUR);
  expect(await store.get('a')).toBe('second');
});

it('costs a memo only an event when the folder cannot be used', async () => {
  const [file, failures] = [join(scratchFolder(), 'file'), eventsOf('storeFailed')];
  writeFileSync(file, '');
  const get = memoOn(diskStore(file), counter());
  expect(await get()).toBe('v1');
  expect(failures).toMatchObject([{ error: { code: 'ENOTDIR' } }]);
  await expect(get.forget()).rejects.toThrow('ENOTDIR');
});

it('keeps the old text, and leaves no file behind, when a write fails', async () => {
  const folder = scratchFolder();
  const store = diskStore(folder);
  await store.set('a', 'old', HOUR);
  const before = listing(folder).length;
  vi.spyOn(fs, 'appendFile').mockRejectedValue(new Error('ENOSPC'));
  await expect(store.set('a', 'new', HOUR)).rejects.toThrow('ENOSPC');
  expect([await store.get('a'), listing(folder).length]).toEqual(['old', before]);
});

it.each([
  ['emptied', (path) => writeFileSync(path, '')],
  ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, -1))],
  ['changed', (path) => writeFileSync(path, readFileSync(path, 'utf8').replace('text', 'next'))],
  ['swapped with another', (path, other) => copyFileSync(other, path)],
])('takes a file that was %s for no entry', async (_, damage) => {
  const [folder, otherFolder] = [scratchFolder(), scratchFolder()];
  await diskStore(folder).set('a', 'text', HOUR);
  await diskStore(otherFolder).set('b', 'text', HOUR);
  damage(entryFiles(folder)[0].path, entryFiles(otherFolder)[0].path);
  expect(await diskStore(folder).get('a')).toBeUndefined();
});

describe('a sweep', () => {
  it("comes with a process's first write, and then each minute, and drops what has expired", async () => {
    using clock = installClock();
    const folder = scratchFolder();
    await Promise.all(upTo(20).map((n) => diskStore(folder).set(`key ${n}`, 'text', n < 10 ? 1000 : 2000)));
    await clock.advance(1000);
    const store = diskStore(folder);
    await store.set('a', 'text', HOUR);
    expect(entryFiles(folder)).toHaveLength(11);
    await clock.advance('1m');
    await store.set('a', 'text', HOUR);
    expect([entryFiles(folder).length, clock.pending]).toEqual([1, 0]);
  });

  it('keeps the entries of a folder that was copied without its dates', async () => {
    const [folder, copy] = [scratchFolder(), scratchFolder()];
    await diskStore(folder).set('a', 'text', HOUR);
    cpSync(folder, copy, { recursive: true });
    await diskStore(copy).set('b', 'text', HOUR);
    expect(await diskStore(copy).get('a')).toBe('text');
  });

  it('drops what a killed process left, and neither a write under way nor a foreign file', async () => {
    const folder = scratchFolder();
    await diskStore(folder).set('a', 'text', HOUR);
    const shard = dirname(entryFiles(folder)[0].path);
    const paths = [`${randomUUID()}.tmp`, `${randomUUID()}.tmp`, 'notes.txt'].map((name) => join(shard, name));
    for (const path of paths) writeFileSync(path, 'half');
    for (const path of [paths[0], paths[2]]) utimesSync(path, 0, 0);
    await diskStore(folder).set('b', 'text', HOUR);
    expect(paths.map(existsSync)).toEqual([false, true, true]);
  });
});

describe('maxSize', () => {
  const maxSize = 100_000;
  const text = 'x'.repeat(1900);

  it.each([
    ['one process', false],
    ['a new process for each write', true],
  ])('holds for %s, and the entries in use stay', async (_, restarts) => {
    using clock = installClock();
    const folder = scratchFolder();
    let store = diskStore(folder, { maxSize });
    await store.set('favourite', text, HOUR);
    for (const n of upTo(120)) {
      if (restarts) store = diskStore(folder, { maxSize });
      await store.set(`key ${n}`, text, HOUR);
      clock.block(10);
      expect(await store.get('favourite')).toBe(text);
      if (n > 50 && n % 10 === 0) expect(Math.abs(bytesIn(folder) / maxSize - 0.93)).toBeLessThan(0.1);
    }
    expect(await Promise.all(['key 60', 'key 80', 'key 119'].map(store.get))).toEqual([undefined, text, text]);
  });

  it("holds through a burst of a memo's loads, whose last entries then open", async () => {
    const folder = scratchFolder();
    const first = memoOn(diskStore(folder, { maxSize }), () => text);
    await Promise.all(upTo(300).map((id) => first(id)));
    expect(bytesIn(folder)).toBeLessThan(1.05 * maxSize);
    expect(await memoOn(diskStore(folder, { maxSize }), () => 'loaded twice')(299)).toBe(text);
  });

  it('evicts nothing for a key that is written again and again', async () => {
    const store = diskStore(scratchFolder(), { maxSize });
    await store.set('old', text, HOUR);
    for (const _ of upTo(100)) await store.set('busy', text, HOUR);
    expect(await store.get('old')).toBe(text);
  });

  it('that has been lowered holds from the first write', async () => {
    const folder = scratchFolder();
    const roomy = diskStore(folder);
    await Promise.all(upTo(700).map((n) => roomy.set(`key ${n}`, text, HOUR)));
    await diskStore(folder, { maxSize }).set('a', text, HOUR);
    expect(Math.abs(bytesIn(folder) / maxSize - 0.9)).toBeLessThan(0.1);
  });

  it('is 100 MB by default, and refuses an entry of over half', async () => {
    const store = diskStore(scratchFolder());
    await expect(store.set('a', 'x'.repeat(50_000_001), HOUR)).rejects.toThrow(
      '50000001 bytes is over half of maxSize',
    );
  });
});

it.each([
  [[], 'diskStore: the folder is undefined; write a path'],
  [[''], 'diskStore: the folder is ""'],
  [['.cache', { maxSize: '1GB' }], 'diskStore: maxSize is "1GB"; write a number of bytes from 1024'],
  [['.cache', { maxSize: 100 }], 'diskStore: maxSize is 100'],
  [['.cache', { max: 1 }], 'there is no such option'],
])('refuses %j', (args, message) => expect(() => diskStore(...args)).toThrow(message));
