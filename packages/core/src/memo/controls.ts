import { refuse } from '../options/refuse.ts';
import type { MemoStats } from './cache.ts';
import type { Memo } from './memo.ts';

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

/** `overridden` are the memos of methods that this one overrides. What they hold would come back through `super`. */
export function controlsOf(memo: Memo, self: unknown, overridden: Memo[] = []): MemoControls<unknown[], unknown> {
  const all = [memo, ...overridden];
  function forgetIn(memos: Memo[], args: unknown[]) {
    for (const each of memos) each.cache.forget(each.keyOf(args));
  }

  return {
    forget: (...args) => forgetIn(all, args),
    forgetTag(...tags) {
      for (const { cache } of all) cache.forgetTags(tags);
    },
    clear() {
      for (const { cache } of all) cache.clear();
    },
    refresh(...args) {
      forgetIn(overridden, args);
      return memo.refresh(self, args);
    },
    peek: (...args) => memo.cache.peek(memo.keyOf(args)),
    prime(args, result) {
      if (!Array.isArray(args)) refuse('prime: args', args, 'write the arguments as a list');
      forgetIn(overridden, args);
      memo.prime(args, result);
    },
    stats: () => memo.cache.stats(),
  };
}
