import { type CompoundKey, sameContent } from '../keys/compound-key.ts';
import type { Key } from '../keys/key.ts';

interface Keyed<Item> {
  key: Key;
  /** Only the rare item that shares its hash has this: the next older one. */
  older?: Item | undefined;
}

/** Finds entries, or loads in flight, by key. */
export class Table<Item extends Keyed<Item>> {
  readonly #byValue = new Map<Key, Item>();
  /** The newest item with each hash. */
  readonly #byHash = new Map<number, Item>();

  get(key: Key): Item | undefined {
    if (typeof key !== 'object') return this.#byValue.get(key);
    // `| 0` tells V8 that it is an integer, which it then looks up without a call.
    let item = this.#byHash.get(key[0] | 0);
    while (item && !sameContent(key, item.key as CompoundKey)) item = item.older;
    return item;
  }

  add(item: Item): void {
    const { key } = item;
    if (typeof key !== 'object') return void this.#byValue.set(key, item);
    const older = this.#byHash.get(key[0]);
    if (older) item.older = older;
    this.#byHash.set(key[0], item);
  }

  /** The item must be in the table. */
  remove(item: Item): void {
    const { key, older } = item;
    if (typeof key !== 'object') return void this.#byValue.delete(key);
    let newer = this.#byHash.get(key[0]) as Item;
    if (newer !== item) {
      while (newer.older !== item) newer = newer.older as Item;
      newer.older = older;
    } else if (older) this.#byHash.set(key[0], older);
    else this.#byHash.delete(key[0]);
  }

  all(): Item[] {
    const items = [...this.#byValue.values(), ...this.#byHash.values()];
    for (const { older } of items) if (older) items.push(older);
    return items;
  }
}
