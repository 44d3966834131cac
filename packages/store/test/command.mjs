// A user's command, on the built package. It exits with the number of failures of the store.
import { observe } from '@retry/core';
import { diskStore } from '../dist/disk.js';
import { withStore } from '../dist/index.js';

const [folder, task, count, size, maxSize] = process.argv.slice(2);
const store = diskStore(folder, { maxSize: Number(maxSize) });
const get = withStore(store, { timeout: '1m' }).memoize('page', (id) => pageOf(id), { ttl: '1h', memory: false });
const pageOf = (id) => ({ id, by: process.pid, text: `${process.pid} `.repeat(size).slice(0, size) });

let failures = 0;
observe(({ type, error }) => {
  if (type !== 'storeFailed') return;
  failures++;
  console.error(error);
});

if (task === 'once') {
  console.log((await get(0)).by);
} else if (task === 'fill') {
  for (let n = 0; n < count; n++) await get(`${process.pid} ${n}`);
} else {
  // Bounded, in case nobody kills it.
  for (let n = 0; n < 10_000; n++) await get.refresh(n % count);
}
process.exit(failures);
