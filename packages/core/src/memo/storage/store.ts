import { replacement } from '../../time/clock.ts';
import type { Key } from '../keys/key.ts';
import { Entry, ExpiringEntry, HELD, holdsError, valueIn } from './entry.ts';
import { Eviction } from './eviction.ts';
import { Expiry } from './expiry.ts';
import { Table } from './table.ts';

// Read by a call, since a bundler keeps a plain read in a bundle that has no memo.
const realDateNow = /* @__PURE__ */ Reflect.get(Date, 'now');

// Even an empty value takes memory. It counts as 1, or as less where sizes are in a unit as large as megabytes.
const LEAST_ROOM_FOR_EMPTY = 1000;
const leastSizeUnder = (maxSize: number) => Math.min(1, maxSize / LEAST_ROOM_FOR_EMPTY) || 1;

/** What a store must know of its memo's settings. Times are in milliseconds. */
export interface Limits {
  /** Whether any entry may have a lifetime. */
  expires: boolean;
  /** How long after its `ttl` a value is still of use. */
  grace: number;
  max: number;
  maxSize: number;
}

/** Keeps a memo's entries within their limits. It knows nothing of loads. */
export class Store extends Table<Entry> {
  count = 0;
  evictions = 0;
  /** The entries that have each tag. */
  tagged: Map<string, Set<Entry>> | undefined;
  // A life ends by whichever of two times says so first. The date moves while a laptop sleeps, and the steady clock
  // while the date is set back. `#date` counts only how far the date was seen to go forward.
  #date = 0;
  #steady = 0;
  #lastDate = 0;
  #totalSize = 0;
  readonly #limits: Limits;
  readonly #eviction: Eviction | undefined;
  readonly #expiry: Expiry | undefined;
  #collected: FinalizationRegistry<Entry> | undefined;

  constructor(limits: Limits) {
    super();
    this.#limits = limits;
    if (limits.max < Infinity || limits.maxSize < Infinity) this.#eviction = new Eviction();
    if (limits.expires) this.#expiry = new Expiry();
  }

  /** Reads both times, and returns the steady one. */
  now(): number {
    const { clock } = replacement();
    const date = clock ? clock.date() : Date.now();
    // Within one real millisecond, a hit is spared the second reading.
    if (date !== this.#lastDate || clock || Date.now !== realDateNow) {
      this.#date += Math.max(0, date - this.#lastDate);
      this.#lastDate = date;
      this.#steady = (clock ?? performance).now();
    }
    return this.#steady;
  }

  /** Whether an entry is fresh, or has been stale for less than `grace`. Some, such as errors, have no grace. */
  isUsable(entry: Entry, grace: number): boolean {
    if (entry.value === HELD && !holdsError(entry) && !valueIn(entry)) return false;
    if (grace && entry.hasNoGrace) grace = 0;
    const { staleAt } = entry;
    return staleAt === undefined || (this.now() < (entry.staleBy as number) + grace && this.#date < staleAt + grace);
  }

  /** Makes room for an outcome of a key, and returns the entry to put it in, if it can be kept. The last one goes. */
  admit(key: Key, ttl: number, grace: number, givenSize: number, primed: boolean): Entry | undefined {
    const { max, maxSize } = this.#limits;
    let entry = this.get(key);
    const size = maxSize < Infinity ? givenSize || leastSizeUnder(maxSize) : 0;
    if (ttl < 0 || ttl + grace === 0 || size > maxSize) return void this.drop(entry);

    if (entry) this.#release(entry);
    this.sweep();
    while (this.count && (this.#totalSize + size > maxSize || (!entry && this.count >= max))) {
      const victim = this.#eviction?.condemn(primed);
      this.drop(victim);
      if (victim === entry) entry = undefined;
      else this.evictions++;
    }
    if (!entry) {
      entry = new (this.#expiry ? ExpiringEntry : Entry)(key);
      this.add(entry);
      this.#eviction?.add(entry, primed);
      this.count++;
    }

    if (size) this.#totalSize += entry.size = size;
    if (grace < this.#limits.grace) entry.hasNoGrace = true;
    if (ttl < Infinity) {
      entry.staleAt = this.#date + ttl;
      // Whole, since a fraction would take 16 more bytes.
      entry.staleBy = Math.ceil(this.#steady + ttl);
      this.#expiry?.add(entry, entry.staleAt + grace);
    }
    return entry;
  }

  tag(entry: Entry, tags: readonly string[]): void {
    entry.tags = tags;
    this.tagged ??= new Map();
    for (const tag of tags) this.tagged.set(tag, (this.tagged.get(tag) ?? new Set<Entry>()).add(entry));
  }

  /** Lets the entry's value be collected, and the entry go with it. */
  weaken(entry: Entry, async: boolean): void {
    this.#collected ??= new FinalizationRegistry((gone) => this.drop(gone));
    this.#collected.register(entry.value as object, entry, entry);
    entry.answer = { async, ref: new WeakRef(entry.value as object) };
    entry.value = HELD;
  }

  drop(entry: Entry | undefined): void {
    if (!entry) return;
    this.#release(entry);
    this.#eviction?.remove(entry);
    this.remove(entry);
    // Its queue may hold on to it for a while.
    entry.key = entry.answer = entry.value = undefined;
    // Sums of fractions do not come out even.
    if (!--this.count) this.#totalSize = 0;
  }

  /** Drops what has expired. It runs on each write, so memory comes back without a timer. */
  sweep(): void {
    const entries = this.#expiry?.entries;
    if (!entries) return;
    this.now();
    while (entries[0] && !this.isUsable(entries[0], this.#limits.grace)) this.drop(entries[0]);
  }

  /** Undoes all that was noted of the entry's outcome. The entry keeps its place in the order of eviction. */
  #release(entry: Entry): void {
    this.#expiry?.remove(entry);
    this.#collected?.unregister(entry);
    this.#totalSize -= entry.size ?? 0;
    entry.size &&= 0;
    entry.coolUntil &&= 0;
    entry.hasNoGrace &&= false;
    entry.awaitsRefresh &&= false;
    for (const tag of entry.tags ?? []) {
      const entries = this.tagged?.get(tag);
      if (entries?.delete(entry) && !entries.size) this.tagged?.delete(tag);
    }
    entry.tags &&= undefined;
  }
}
