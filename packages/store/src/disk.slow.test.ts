import { expect, it } from 'vitest';
import { bytesIn, entryFiles, scratchFolder } from '../test/setup.ts';
import { diskStore } from './disk.ts';

// Folders with more files than one sweep looks at.
const LONG = { timeout: 300_000 };
const HOUR = 3_600_000;
const text = 'x'.repeat(400);
const fill = (store, count) => Promise.all(Array.from({ length: count }, (_, n) => store.set(`key ${n}`, text, HOUR)));

it('evicts nothing from a folder that is half full, however often its entries are written over', LONG, async () => {
  const folder = scratchFolder();
  const store = diskStore(folder, { maxSize: 5000 * 2 * 512 });
  for (const _round of [1, 2, 3]) await fill(store, 5000);
  expect(entryFiles(folder)).toHaveLength(5000);
});

it('makes room in a full folder for one large entry, and keeps it', LONG, async () => {
  const [folder, maxSize] = [scratchFolder(), 1_000_000];
  const store = diskStore(folder, { maxSize });
  await fill(store, 2500);
  await store.set('large', 'x'.repeat(400_000), HOUR);
  expect(await store.get('large')).toHaveLength(400_000);
  expect(Math.abs(bytesIn(folder) / maxSize - 0.92)).toBeLessThan(0.09);
});
