import type { Entry } from './entry.ts';

/** A binary heap of entries, with the one that is of no more use soonest on top. */
export class Expiry {
  readonly entries: Entry[] = [];
  readonly #ends: number[] = [];

  add(entry: Entry, end: number, gap = this.#ends.length): void {
    const { entries } = this;
    const ends = this.#ends;
    // Moves the gap up or down to where `end` belongs.
    for (;;) {
      const parent = (gap - 1) >> 1;
      let from = 2 * gap + 1;
      if (from + 1 < ends.length && (ends[from + 1] as number) < (ends[from] as number)) from++;
      if (gap && (ends[parent] as number) > end) from = parent;
      else if (from >= ends.length || (ends[from] as number) >= end) break;
      this.#put(entries[from] as Entry, ends[from] as number, gap);
      gap = from;
    }
    this.#put(entry, end, gap);
  }

  remove(entry: Entry): void {
    if (entry.staleAt === undefined) return;
    entry.staleAt = undefined;
    const last = this.#ends.length - 1;
    const moved = this.entries[last] as Entry;
    const end = this.#ends[last] as number;
    // Unlike pop(), setting the length lets V8 shrink the array.
    this.entries.length = this.#ends.length = last;
    if (moved !== entry) this.add(moved, end, entry.index);
  }

  #put(entry: Entry, end: number, index: number): void {
    this.entries[index] = entry;
    this.#ends[index] = end;
    entry.index = index;
  }
}
