import { sameContent } from './keys/compound-key.ts';
import type { Key } from './keys/key.ts';
import { Table } from './storage/table.ts';

// Forgotten tags are noted only while loads are in flight. Past this many, those loads count as having them all.
const MOST_FORGOTTEN_TAGS = 10_000;

/** The loads that are in flight for one key. There are several only after a `refresh`. */
export interface Flight<Load> {
  readonly key: Key;
  older?: Flight<Load> | undefined;
  /** The load that callers join. */
  load: Load | undefined;
  count: number;
  /** A load may store only if its number is above this. `Infinity` once the flight is closed. */
  after: number;
}

/** Numbers a memo's loads, and knows what has happened since each began. */
export class Flights<Load> {
  /** The number of the latest load. */
  number = 0;
  /** What that was when a tag was last forgotten. */
  forgot = 0;
  /** The same for each tag, and for those that did not fit. */
  #forgotten: Map<string, number> | undefined;
  #forgottenAll = 0;
  #running = 0;
  readonly #table = new Table<Flight<Load>>();
  /** Kept apart, since a `Map` that is emptied again and again costs more than the rest of a miss. */
  #newest: Flight<Load> | undefined;

  get(key: Key): Flight<Load> | undefined {
    const newest = this.#newest;
    return newest && sameKey(key, newest.key) ? newest : this.#table.get(key);
  }

  add(key: Key, load: Load): Flight<Load> {
    let flight = this.get(key);
    if (!flight) {
      if (this.#newest) this.#table.add(this.#newest);
      flight = this.#newest = { key, load, count: 0, after: 0 };
    }
    flight.load = load;
    flight.count++;
    this.number++;
    this.#running++;
    return flight;
  }

  end(flight: Flight<Load>, load: Load): void {
    if (flight.load === load) flight.load = undefined;
    if (!--flight.count) this.drop(flight);
    if (!--this.#running) this.#forgotten = undefined;
  }

  /** Its loads still answer those who wait, but store nothing, and nobody joins them. */
  drop(flight: Flight<Load> | undefined): void {
    if (!flight || flight.after === Infinity) return;
    flight.after = Infinity;
    if (flight === this.#newest) this.#newest = undefined;
    else this.#table.remove(flight);
  }

  clear(): void {
    for (const flight of [this.#newest, ...this.#table.all()]) this.drop(flight);
  }

  forgetTag(tag: string): void {
    if (!this.#running) return;
    this.forgot = this.number;
    this.#forgotten ??= new Map();
    if (this.#forgotten.set(tag, this.number).size <= MOST_FORGOTTEN_TAGS) return;
    this.#forgotten = undefined;
    this.#forgottenAll = this.number;
  }

  /** Whether one of the tags was forgotten after the load with this number began. */
  outdated(number: number, tags: readonly string[]): boolean {
    return tags.some((tag) => (this.#forgotten?.get(tag) ?? this.#forgottenAll) >= number);
  }
}

function sameKey(key: Key, other: Key): boolean {
  return typeof key === 'object' && typeof other === 'object' ? sameContent(key, other) : Object.is(key, other);
}
