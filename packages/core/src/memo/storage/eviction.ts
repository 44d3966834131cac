import { hashIn, smallHash } from '../keys/hash.ts';
import type { Entry } from './entry.ts';

// An entry's `mark` counts up to three recent hits in its two lowest bits. In the small queue, the other bits are a
// fingerprint of its key; in the main queue they are 0.
const USES = 3;
const GONE = -1;

export function countUse(entry: Entry): void {
  if ((entry.mark & USES) < USES) entry.mark++;
}

/** First in, first out, with one link for each entry. One that leaves from the middle is marked, and skipped later. */
class Fifo {
  size = 0;
  #gone = 0;
  #first: Entry | undefined;
  #last: Entry | undefined;

  add(entry: Entry): void {
    entry.after = undefined;
    if (this.#first) (this.#last as Entry).after = entry;
    else this.#first = entry;
    this.#last = entry;
    this.size++;
  }

  take(): Entry {
    let entry = this.#first as Entry;
    for (; entry.mark === GONE; this.#gone--) entry = entry.after as Entry;
    this.#first = entry.after;
    // Or a dead entry among the old objects would keep all later ones from a quick collection.
    entry.after = undefined;
    this.size--;
    return entry;
  }

  remove(entry: Entry): void {
    entry.mark = GONE;
    if (++this.#gone <= --this.size) return;
    // Most are gone, so link the rest anew.
    let next = this.#first;
    this.#first = undefined;
    this.size = this.#gone = 0;
    for (let each = next; each; each = next) {
      next = each.after;
      if (each.mark !== GONE) this.add(each);
    }
  }
}

/**
 * S3-FIFO (Yang and others, SOSP 2023). New entries wait in a small queue, and only those that are used again reach
 * the main one, so a scan cannot push popular entries out. A hit only counts; it moves nothing.
 */
export class Eviction {
  readonly #small = new Fifo();
  readonly #main = new Fifo();
  /**
   * Keys lately evicted from the small queue, as fingerprints, so that the keys' memory is free.
   * Each has one slot, and stays until another takes it.
   */
  #ghosts = new Int32Array();

  /** A `primed` entry outlasts all that were there before it, since someone has said that it will be wanted. */
  add(entry: Entry, primed?: boolean): void {
    const { key } = entry;
    const fingerprint = (typeof key === 'object' ? key[0] : smallHash(hashIn(1, key))) >> 2;
    const ghosts = this.#ghosts;
    const cameBack = ghosts.length && ghosts[fingerprint % ghosts.length] === fingerprint;
    entry.mark = primed ? USES : cameBack ? 0 : fingerprint << 2;
    this.#queueOf(entry).add(entry);
  }

  remove(entry: Entry): void {
    if (entry.mark !== GONE) this.#queueOf(entry).remove(entry);
  }

  /** Takes out the entry that is least worth keeping. To make room for a primed one, the small queue goes first. */
  condemn(forPrimed?: boolean): Entry {
    const small = this.#small;
    const main = this.#main;
    const count = small.size + main.size;
    // A slot for each entry. Under `maxSize`, their number changes.
    if (count > 2 * this.#ghosts.length) this.#ghosts = new Int32Array(count);
    for (;;) {
      const fromSmall = forPrimed ? small.size : small.size * 10 >= count;
      const entry = (fromSmall ? small : main).take();
      const { mark } = entry;
      if (!(mark & USES)) {
        if (fromSmall) this.#ghosts[(mark >> 2) % this.#ghosts.length] = mark >> 2;
        entry.mark = GONE;
        return entry;
      }
      entry.mark = fromSmall ? 0 : mark - 1;
      main.add(entry);
    }
  }

  #queueOf({ mark }: Entry): Fifo {
    return mark > USES ? this.#small : this.#main;
  }
}
