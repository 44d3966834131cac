import { type CompoundKey, sameContent } from '../keys/compound-key.ts';
import type { Key } from '../keys/key.ts';
import type { Entry } from './entry.ts';

/** Finds entries by key. */
export class Table {
  readonly #byValue = new Map<Key, Entry>();
  /** The newest entry with each hash. */
  readonly #byHash = new Map<number, Entry>();
  /** For the rare entry that shares its hash, the next older one. */
  readonly #older = new Map<Entry, Entry>();

  get(key: Key): Entry | undefined {
    if (typeof key !== 'object') return this.#byValue.get(key);
    // `| 0` tells V8 that it is an integer, which it then looks up without a call.
    let entry = this.#byHash.get(key[0] | 0);
    while (entry && !sameContent(key, entry.key as CompoundKey)) entry = this.#older.get(entry);
    return entry;
  }

  add(entry: Entry): void {
    const { key } = entry;
    if (typeof key !== 'object') return void this.#byValue.set(key, entry);
    const older = this.#byHash.get(key[0]);
    if (older) this.#older.set(entry, older);
    this.#byHash.set(key[0], entry);
  }

  remove(entry: Entry): void {
    const { key } = entry;
    if (typeof key !== 'object') return void this.#byValue.delete(key);
    const older = this.#older.get(entry);
    let newer = this.#byHash.get(key[0]);
    if (newer === entry) point(this.#byHash, key[0], older);
    else {
      while (newer && this.#older.get(newer) !== entry) newer = this.#older.get(newer);
      if (newer) point(this.#older, newer, older);
    }
    if (older) this.#older.delete(entry);
  }

  all(): Entry[] {
    return [...this.#byValue.values(), ...this.#byHash.values(), ...this.#older.values()];
  }
}

function point<From>(links: Map<From, Entry>, from: From, to: Entry | undefined): void {
  if (to) links.set(from, to);
  else links.delete(from);
}
