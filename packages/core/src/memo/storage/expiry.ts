import type { Entry } from './entry.ts';

/** A binary heap of entries, with the one that is of no more use soonest on top. */
export class Expiry {
  #entries: Entry[] = [];
  #ends: number[] = [];

  /** An entry whose end has come, if there is one. */
  due(date: number): Entry | undefined {
    return this.#ends.length && (this.#ends[0] as number) <= date ? this.#entries[0] : undefined;
  }

  add(entry: Entry, end: number): void {
    this.#settle(entry, end, this.#entries.length);
  }

  remove(entry: Entry): void {
    const gap = entry.expiryIndex;
    if (gap === undefined) return;
    entry.expiryIndex = undefined;
    const last = this.#entries.length - 1;
    const [moved, end] = [this.#entries[last] as Entry, this.#ends[last] as number];
    // Unlike pop(), setting the length lets V8 shrink the array.
    this.#entries.length = this.#ends.length = last;
    if (moved !== entry) this.#settle(moved, end, gap);
  }

  /** Moves a gap up or down to where `end` belongs, and puts the entry there. */
  #settle(entry: Entry, end: number, start: number): void {
    const entries = this.#entries;
    const ends = this.#ends;
    let gap = start;
    for (;;) {
      const parent = (gap - 1) >> 1;
      let child = 2 * gap + 1;
      if (child + 1 < ends.length && (ends[child + 1] as number) < (ends[child] as number)) child++;

      let from: number;
      if (gap > 0 && (ends[parent] as number) > end) from = parent;
      else if (child < ends.length && (ends[child] as number) < end) from = child;
      else break;
      this.#put(entries[from] as Entry, ends[from] as number, gap);
      gap = from;
    }
    this.#put(entry, end, gap);
  }

  #put(entry: Entry, end: number, index: number): void {
    this.#entries[index] = entry;
    this.#ends[index] = end;
    entry.expiryIndex = index;
  }
}
