import { abandon, isThenable } from '../basics/promises.ts';
import { refuse } from '../options/refuse.ts';
import type { Key } from './keys/key.ts';
import { Load } from './load.ts';
import type { Memo } from './memo.ts';
import { tagList } from './options.ts';
import { valueIn } from './storage/entry.ts';

/** A memo's counts since it was made. */
export interface MemoStats {
  /** Calls answered from an entry: fresh, stale while it is refreshed, or a remembered error. */
  hits: number;
  /** Calls that started a load or joined one. */
  misses: number;
  /** The entries now. Loads in flight do not count. */
  size: number;
  /** Entries dropped to stay within `max` or `maxSize`. */
  evictions: number;
}

/** The controls of a memoized function that takes `Args` and returns `Result`. */
export interface MemoControls<Args extends unknown[], Result> {
  /** Drops one entry. A load in flight still serves its waiters, but stores nothing. */
  forget(...args: Args): void;
  /** Drops each entry that has one of the tags. No later call gets such a value from a load that is in flight. */
  forgetTag(...tags: string[]): void;
  /** Drops all entries. */
  clear(): void;
  /** Loads now, and returns that outcome. Meanwhile hits go on, and a failure keeps the entry. */
  refresh(...args: Args): Result;
  /** The fresh, settled value, or `undefined`. It changes nothing. */
  peek(...args: Args): Awaited<Result> | undefined;
  /** Stores what the function would return: a promise, for an async one. */
  prime(args: Args, result: Result): void;
  /** The counts so far. */
  stats(): MemoStats;
}

export function controlsOf(memo: Memo, self: unknown): MemoControls<unknown[], unknown> {
  const { store, flights } = memo;
  function forget(key: Key) {
    flights.drop(flights.get(key));
    store.drop(store.get(key));
  }

  return {
    forget: (...args) => forget(memo.keyOf(args)),
    forgetTag(...tags) {
      for (const tag of tagList(tags, 'forgetTag: a tag')) {
        if (memo.settings.tags) flights.forgetTag(tag);
        for (const entry of store.tagged?.get(tag) ?? []) store.drop(entry);
      }
    },
    clear() {
      flights.clear();
      for (const entry of store.all()) store.drop(entry);
    },
    refresh: (...args) => memo.refresh(self, args),
    peek(...args) {
      const entry = store.get(memo.keyOf(args));
      return entry && store.isUsable(entry, 0) ? valueIn(entry) : undefined;
    },
    prime(args, result) {
      if (!Array.isArray(args)) refuse('prime: args', args, 'write the arguments as a list');
      const key = memo.keyOf(args);
      forget(key);
      const load = new Load(memo, key, args, true);
      if (memo.async && !isThenable(result)) load.promise = Promise.resolve(result);
      abandon(load.adopt(result));
    },
    stats() {
      store.sweep();
      return { hits: memo.hits, misses: memo.misses, size: store.count, evictions: store.evictions };
    },
  };
}
