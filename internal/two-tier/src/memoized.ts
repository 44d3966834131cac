import type { MemoStats } from '@retry/core';
import { mimic } from '@retry/core/kit';
import type { TwoTierMemo } from './memo.ts';

type AnyFunction = (...args: never[]) => unknown;

/** The controls of a shared memo whose function takes `Args` and gives `Value`. */
export interface SharedMemoControls<Args extends unknown[], Value> {
  /** Drops one entry, from the store too; a load that has begun stores nothing. Rejects if the store is out of reach. */
  forget(...args: Args): Promise<void>;
  /** Does as `forget` does, for each entry that has one of the tags, and each load whose value turns out to. */
  forgetTag(...tags: string[]): Promise<void>;
  /** Does as `forget` does, for all entries. */
  clear(): Promise<void>;
  /** Loads now, and replaces the entry in the store. Meanwhile hits go on, and a failure keeps the entry. */
  refresh(...args: Args): Promise<Value>;
  /** Replaces the entry in the store with a value that you have already. */
  prime(args: Args, result: Value | PromiseLike<Value>): Promise<void>;
  /** This process's fresh copy, or `undefined`. It does not ask the store. */
  peek(...args: Args): Value | undefined;
  /** This process's counts. A call that the store answers is a miss here. */
  stats(): MemoStats;
}

/** A function with a shared memo. It always returns a promise, and an async function keeps its exact type. */
export type SharedMemoized<F extends AnyFunction> = (F extends (...args: never[]) => Promise<unknown>
  ? F
  : (this: ThisParameterType<F>, ...args: Parameters<F>) => Promise<Awaited<ReturnType<F>>>) &
  SharedMemoControls<Parameters<F>, Awaited<ReturnType<F>>>;

/** The function that users call in place of `fn`, with the memo's controls. */
export function memoizedBy<F extends AnyFunction>(memo: TwoTierMemo, fn: F): SharedMemoized<F> {
  function memoized(this: unknown, ...args: unknown[]) {
    return memo.call(this, args);
  }
  const controls: SharedMemoControls<unknown[], unknown> = {
    forget: (...args) => memo.forget(args),
    forgetTag: (...tags) => memo.forgetTags(tags),
    clear: () => memo.clear(),
    refresh: (...args) => memo.refresh(args),
    prime: (args, result) => memo.prime(args, result),
    peek: (...args) => memo.peek(args),
    stats: () => memo.copies.stats(),
  };
  return Object.assign(mimic(memoized, fn as unknown as typeof memoized), controls) as unknown as SharedMemoized<F>;
}
