import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { installClock } from '@retry/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { entryFiles, scratchFolder } from '../../test/setup.ts';
import { diskStore } from '../disk.ts';
import { withStore } from '../index.ts';
import fixture from './version-1.fixture.json' with { type: 'json' };

// The fixture is what users have stored. Never change it: a new format gets a new version, and a fixture of its own.
const STORED_AT = Date.UTC(2026, 0, 1);
const args = ['a:b é\ud800', { page: 2, since: new Date(0) }];
const plain = { name: 'Green tea\n', prices: [1.5, null], isNew: true };
const rich = { at: new Date(0), stock: new Map([['tea', 10n]]), none: undefined, bytes: Buffer.from('hi') };

function setDate(date: number) {
  const clock = installClock();
  clock.date = () => date;
  onTestFinished(() => clock.restore());
}

function memosOn(store, load) {
  const saved = withStore(store, { timeout: '1h' });
  return [
    saved.memoize('plain', () => load(plain), { ttl: '1h' }),
    saved.memoize('rich', (..._args) => load(rich), { ttl: '1h', staleIfError: '7d', tags: () => ['tea'] }),
  ];
}
const callEach = async ([getPlain, getRich]) => [await getPlain(), await getRich(...args)];

function fixtureFolder() {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(fixture.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return diskStore(folder);
}

it('writes version 1', async () => {
  setDate(STORED_AT);
  const random = vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(0xab));
  onTestFinished(() => random.mockRestore());
  const folder = scratchFolder();
  const store = diskStore(folder);
  const set = vi.spyOn(store, 'set');
  await callEach(memosOn(store, (value) => value));

  const files = entryFiles(folder).map(({ path }) => [relative(folder, path), readFileSync(path, 'utf8')]);
  expect({ records: set.mock.calls.sort(), files: Object.fromEntries(files) }).toEqual(fixture);
});

it.each([
  ['a key-value store', () => new Map(fixture.records.map(([key, text]) => [key, text]))],
  ['a folder', fixtureFolder],
])('opens version 1 in %s, with its ages, and can forget it', async (_, open) => {
  const start = (store) => memosOn(store, () => 'loaded');
  const store = open();
  setDate(STORED_AT + 3_599_999);
  expect(await callEach(start(store))).toStrictEqual([plain, rich]);
  const [getPlain, getRich] = start(store);
  await Promise.all([getPlain.clear(), getRich.forgetTag('tea')]);
  expect(await callEach(start(store))).toEqual(['loaded', 'loaded']);

  setDate(STORED_AT + 3_600_000);
  expect(await callEach(start(open()))).toEqual(['loaded', 'loaded']);
});
