import { isObservingCalls, type MemoStats, memoize, refuse } from '@retry/core';
import type { Link } from '../connection/link.ts';
import { SharedMemo, type Source } from './memo.ts';
import { toSettings } from './options.ts';

type AnyFunction = (...args: never[]) => unknown;
type AnyMethod = (...args: unknown[]) => unknown;

/** The controls of a shared memo whose function takes `Args` and gives `Value`. */
export interface SharedMemoControls<Args extends unknown[], Value> {
  /** Drops one entry in all processes; a load that has begun stores nothing. Rejects if Redis is out of reach. */
  forget(...args: Args): Promise<void>;
  /** Does as `forget` does, for each entry that has one of the tags, and each load whose value turns out to. */
  forgetTag(...tags: string[]): Promise<void>;
  /** Does as `forget` does, for all entries. */
  clear(): Promise<void>;
  /** Loads now, and replaces the entry in all processes. Meanwhile hits go on, and a failure keeps the entry. */
  refresh(...args: Args): Promise<Value>;
  /** Replaces the entry in all processes with a value that you have already. */
  prime(args: Args, result: Value | PromiseLike<Value>): Promise<void>;
  /** This process's fresh copy, or `undefined`. It does not ask Redis. */
  peek(...args: Args): Value | undefined;
  /** This process's counts. A call that Redis answers is a miss here. */
  stats(): MemoStats;
}

/** A function with a shared memo. It always returns a promise, and an async function keeps its exact type. */
export type SharedMemoized<F extends AnyFunction> = (F extends (...args: never[]) => Promise<unknown>
  ? F
  : (this: ThisParameterType<F>, ...args: Parameters<F>) => Promise<Awaited<ReturnType<F>>>) &
  SharedMemoControls<Parameters<F>, Awaited<ReturnType<F>>>;

export function sharedMemoize<F extends AnyFunction>(
  link: Link,
  name: string,
  fn: F,
  options: unknown,
): SharedMemoized<F> {
  // Core sees only the function that goes to Redis, so it is shown this one for its checks.
  memoize(fn, {});
  const memo = new SharedMemo(link, name, fn as unknown as Source, toSettings(name, options));
  const { copies, lookups } = memo;
  const { peek, stats } = copies;
  function memoized(this: unknown, ...args: unknown[]) {
    return lookups && isObservingCalls() ? lookups.call(this, args) : copies.apply(this, args);
  }
  const controls: SharedMemoControls<unknown[], unknown> = {
    forget: (...args) => memo.forget(args),
    forgetTag: (...tags) => memo.forgetTag(tags),
    clear: () => memo.clear(),
    refresh: (...args) => memo.refresh(args),
    async prime(args, result) {
      if (!Array.isArray(args)) refuse('prime: args', args, 'write the arguments as a list');
      await memo.prime(args, result);
    },
    peek,
    stats,
  };
  Object.defineProperties(memoized, { name: { value: fn.name }, length: { value: fn.length } });
  copyMetadata(fn, memoized);
  return Object.assign(memoized, fn, controls) as unknown as SharedMemoized<F>;
}

/** As core's wrappers do, if the program has loaded reflect-metadata: NestJS files guards under the function. */
function copyMetadata(from: object, to: object): void {
  const { getMetadataKeys, getMetadata, defineMetadata } = Reflect as unknown as Record<string, AnyMethod | undefined>;
  for (const key of (getMetadataKeys?.(from) as unknown[]) ?? []) defineMetadata?.(key, getMetadata?.(key, from), to);
}
