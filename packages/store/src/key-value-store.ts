import { refuse } from '@retry/core/kit';

/** What `withStore` needs of a store. Each method may return a promise. A `Map` and a `Keyv` fit as they are. */
export interface KeyValueStore {
  /** Gives the text that was set. Anything else counts as no entry. */
  get(key: string): unknown;
  /** The store may drop the text after `ttlMs`, a whole number above 0, or sooner. To fail, throw or return `false`. */
  set(key: string, text: string, ttlMs: number): unknown;
  /** A key that is not there is no failure. */
  delete(key: string): unknown;
}

export function checkedStore(store: unknown): KeyValueStore {
  const fits = ['get', 'set', 'delete'].every((method) => typeof Object(store)[method] === 'function');
  if (fits) return store as KeyValueStore;
  return refuse('withStore: the store', store, 'pass an object with get, set and delete, such as diskStore(".cache")');
}
