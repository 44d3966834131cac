import { Queue } from '../../basics/linked-queue.ts';
import { hashIn, smallHash } from '../keys/hash.ts';
import type { Entry } from './entry.ts';

/** Hits beyond this many earn an entry no more rounds in the main queue. */
export const MOST_USES = 3;

/**
 * S3-FIFO (Yang and others, SOSP 2023). New entries wait in a small queue, and only those that are used again reach
 * the main one, so a scan cannot push popular entries out. A hit only counts; it moves nothing.
 */
export class Eviction {
  readonly #small = new Queue<Entry>();
  readonly #main = new Queue<Entry>();
  /**
   * Keys lately evicted from the small queue, as fingerprints, so that the keys' memory is free.
   * Each has one slot, and stays until another takes it.
   */
  #ghosts: Int32Array | undefined;

  constructor(readonly max: number) {}

  add(entry: Entry): void {
    const { key } = entry;
    const fingerprint = typeof key === 'object' ? key[0] : smallHash(hashIn(1, key));
    const cameBack = this.#ghosts?.[fingerprint % this.max] === fingerprint;
    entry.fingerprint = cameBack ? undefined : fingerprint;
    this.#queueOf(entry).add(entry);
  }

  remove(entry: Entry): void {
    this.#queueOf(entry).remove(entry);
  }

  /** Picks the entry that is least worth keeping, and notes its key as evicted. The caller must then remove it. */
  condemn(): Entry {
    const small = this.#small;
    const main = this.#main;
    for (;;) {
      const fromSmall = small.size * 10 >= this.max || !main.size;
      const entry = (fromSmall ? small : main).first as Entry;
      if (!entry.uses) {
        if (fromSmall) this.#addGhost(entry.fingerprint as number);
        return entry;
      }
      this.remove(entry);
      entry.uses = fromSmall ? 0 : entry.uses - 1;
      entry.fingerprint = undefined;
      main.add(entry);
    }
  }

  #queueOf({ fingerprint }: Entry): Queue<Entry> {
    return fingerprint === undefined ? this.#main : this.#small;
  }

  #addGhost(fingerprint: number): void {
    this.#ghosts ??= new Int32Array(this.max);
    this.#ghosts[fingerprint % this.max] = fingerprint;
  }
}
