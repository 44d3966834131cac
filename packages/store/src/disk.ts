import { Buffer } from 'node:buffer';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getClock } from '@retry/core';
import { readOptions, refuse } from '@retry/core/kit';
import pLimit from 'p-limit';
import { fileNameOf } from './disk/entry-file.ts';
import { Shard, UNIT } from './disk/shard.ts';
import { SizeLimit } from './disk/size-limit.ts';
import { isGenerationKey } from './format/keys.ts';
import type { KeyValueStore } from './key-value-store.ts';

const SHARDS = 64;
// Well under the 256 open files that macOS allows a process, and more than Node has threads for.
const MOST_AT_ONCE = 16;
// All of a memo's entries go with its generation, so that counts as used this much later than it was.
const GENERATION_LEAD = 86_400_000;
// Less than this has no room for an entry and its generation.
const SMALLEST_MAX_SIZE = 4 * UNIT;

/** The options of `diskStore`. */
export interface DiskStoreOptions {
  /** The bytes that the folder stays near. One entry may take up to half. Default: 100,000,000. */
  maxSize?: number | undefined;
}

function maxSizeOption(value: unknown, subject: string): number {
  if (typeof value === 'number' && value >= SMALLEST_MAX_SIZE) return value;
  const advice = `write a number of bytes from ${SMALLEST_MAX_SIZE}`;
  return refuse(subject, value, advice, typeof value === 'number' ? RangeError : TypeError);
}

function pathOf(folder: unknown): string {
  if (folder instanceof URL) return fileURLToPath(folder);
  if (typeof folder === 'string' && folder && !folder.includes('\0')) return resolve(folder);
  return refuse('diskStore: the folder', folder, 'write a path, such as ".cache"');
}

/**
 * A store with one file for each entry, which only you can read. Several processes may share the folder. It is made at
 * the first write, and when it is full, the entries that were used least recently go.
 *
 * @example
 * import { withStore } from '@retry/store';
 *
 * const saved = withStore(diskStore('.cache', { maxSize: 500_000_000 }));
 */
export function diskStore(folder: string | URL, options?: DiskStoreOptions): KeyValueStore {
  const root = join(pathOf(folder), 'retry-v1');
  const { maxSize = 100_000_000 } = readOptions('diskStore', options, { maxSize: maxSizeOption });
  const shards = Array.from({ length: SHARDS }, (_, index) => new Shard(join(root, String(index))));
  const sizeLimit = new SizeLimit(shards, maxSize);
  // Apart, so that no read waits behind writes that wait for a sweep.
  const [reads, writes] = [pLimit(MOST_AT_ONCE), pLimit(MOST_AT_ONCE)];

  function locate(key: string) {
    const name = fileNameOf(key);
    const usedAt = getClock().date() + (isGenerationKey(key) ? GENERATION_LEAD : 0);
    return { name, usedAt, shard: shards[Number.parseInt(name.slice(0, 2), 16) % SHARDS] as Shard };
  }

  async function get(key: string) {
    const { shard, name, usedAt } = locate(key);
    return shard.read(name, usedAt);
  }

  async function set(key: string, text: string, ttlMs: number) {
    const size = Buffer.byteLength(text);
    if (size > maxSize / 2) throw new RangeError(`diskStore: an entry of ${size} bytes is over half of maxSize`);
    const { shard, name, usedAt } = locate(key);
    await sizeLimit.afterWrite(await shard.write(name, { text, expiresAt: getClock().date() + ttlMs }, usedAt));
  }

  async function remove(key: string) {
    const { shard, name } = locate(key);
    await shard.delete(name);
  }

  return {
    get: (key) => reads(get, key),
    set: (key, text, ttlMs) => writes(set, key, text, ttlMs),
    delete: (key) => writes(remove, key),
  };
}
