import { getClock } from '../../time/clock.ts';
import type { Key } from '../keys/key.ts';
import { Entry, ExpiringEntry, type Holding } from './entry.ts';
import { Eviction } from './eviction.ts';
import { Expiry } from './expiry.ts';
import { Table } from './table.ts';

/** What a store must know of its memo's settings. Times are in milliseconds. */
export interface Limits {
  ttl: unknown;
  /** How long after `ttl` a value is still of use. */
  grace: number;
  errorTtl: number;
  max: number;
  weak: boolean;
}

/** Keeps a memo's entries within their limits. An entry stays in the table while it holds an outcome or a load. */
export class Store<Settings extends Limits> {
  readonly table = new Table();
  /** The entries that hold an outcome. */
  size = 0;
  evictions = 0;
  readonly #eviction: Eviction | undefined;
  readonly #expiry: Expiry | undefined;
  #collected: FinalizationRegistry<Entry> | undefined;

  constructor(readonly settings: Settings) {
    const { max, ttl, errorTtl } = settings;
    this.#eviction = max < Infinity ? new Eviction(max) : undefined;
    this.#expiry = ttl === Infinity && errorTtl === Infinity ? undefined : new Expiry();
  }

  create(key: Key): Entry {
    const entry = this.#expiry ? new ExpiringEntry(key) : new Entry(key);
    this.table.add(entry);
    return entry;
  }

  /** Stores a value that is fresh for `ttl` milliseconds. */
  keepValue(entry: Entry, value: unknown, promise: Entry['promise'], ttl: number): void {
    const { weak, grace } = this.settings;
    this.#keep(entry, weak && Object(value) === value ? 'weak' : 'value', value, promise, ttl, grace);
  }

  keepError(entry: Entry, error: unknown, promise: Entry['promise']): void {
    this.#keep(entry, 'error', error, promise, this.settings.errorTtl, 0);
  }

  /** Empties an entry. A load in flight keeps it in the table. */
  drop(entry: Entry): void {
    if (entry.holds !== 'nothing') {
      this.#release(entry);
      this.#eviction?.remove(entry);
      entry.holds = 'nothing';
      entry.uses = 0;
      this.size--;
    }
    if (!entry.load) this.table.remove(entry);
  }

  /** Drops what has expired. It runs on each write, so memory comes back without a timer. */
  sweep(): void {
    const expiry = this.#expiry;
    if (!expiry) return;
    const date = getClock().date();
    for (let entry = expiry.due(date); entry; entry = expiry.due(date)) this.drop(entry);
  }

  #keep(entry: Entry, holds: Holding, outcome: unknown, promise: Entry['promise'], ttl: number, grace: number): void {
    if (ttl + grace === 0) {
      this.drop(entry);
      return;
    }
    if (entry.holds !== 'nothing') this.#release(entry);
    this.sweep();
    if (entry.holds === 'nothing') this.#admit(entry);

    entry.holds = holds;
    entry.outcome = outcome;
    entry.promise = promise;
    if (ttl < Infinity) {
      entry.staleAt = getClock().date() + ttl;
      this.#expiry?.add(entry, entry.staleAt + grace);
    }
    if (holds === 'weak') this.#weaken(entry);
  }

  #admit(entry: Entry): void {
    const eviction = this.#eviction;
    if (eviction && this.size >= eviction.max) {
      this.drop(eviction.condemn());
      this.evictions++;
    }
    eviction?.add(entry);
    this.size++;
  }

  #weaken(entry: Entry): void {
    const value = entry.outcome as object;
    this.#collected ??= new FinalizationRegistry((gone) => this.drop(gone));
    this.#collected.register(value, entry, entry);
    entry.outcome = new WeakRef(value);
    entry.promise &&= Promise.resolve();
  }

  #release(entry: Entry): void {
    if (this.#expiry) {
      this.#expiry.remove(entry);
      entry.staleAt = undefined;
    }
    if (entry.holds === 'weak') this.#collected?.unregister(entry);
    entry.outcome = entry.promise = undefined;
  }
}
