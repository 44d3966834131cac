import { abandon, isThenable } from '../basics/promises.ts';
import { nameOf } from '../engine/events.ts';
import { signalIn, withSignal } from '../engine/signal-argument.ts';
import { reasonOf } from '../engine/signals.ts';
import { isAsync } from '../engine/wrapping.ts';
import type { Callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { Cache, fail } from './cache.ts';
import type { CacheRequest, Keeping, LoadInfo } from './cache-request.ts';
import { isOwnKey, type Key, keyOf } from './keys/key.ts';
import type { MemoSettings } from './options.ts';

type List = readonly unknown[];
type Signal = AbortSignal | undefined;
type Proceed = (this: Memo, key: Key, self: unknown, args: List, signal: Signal) => unknown;

/** One call of a memoized function, as its cache sees it. */
class Invocation implements CacheRequest {
  status: CacheRequest['status'] = 'miss';
  isFallback = false;

  constructor(
    private readonly memo: Memo,
    private readonly self: unknown,
    private readonly args: List,
    readonly signal: Signal,
  ) {}

  key(): Key {
    return this.memo.keyOf(this.args);
  }

  load(info?: LoadInfo): unknown {
    const signal = info?.signal;
    return this.memo.fn.apply(this.self, signal ? withSignal(this.args, signal) : (this.args as unknown[]));
  }

  keepingOf(value: unknown, mayBeKept: boolean): Keeping {
    const { settings } = this.memo;
    const { args } = this;
    const ttl = mayBeKept ? settings.ttl(value, args) : 0;
    return { ttl, size: settings.sizeOf?.(value, args), tags: settings.tags?.(value, args) };
  }
}

/** A function in front of a cache: its arguments are the keys, and it is the loader. */
export class Memo {
  readonly cache: Cache;

  constructor(
    readonly fn: Callback,
    readonly settings: MemoSettings,
  ) {
    this.cache = new Cache(settings, settings.name ?? nameOf(fn), isAsync(fn));
  }

  call(self: unknown, ...args: List): unknown {
    const first = args[0];
    if (args.length === 1 && isOwnKey(first) && !this.settings.key) return this.#answer(first, self);
    // Spread, so that V8 makes the list only on this path.
    return this.#withKey(this.#answer, self, ...args);
  }

  refresh(self: unknown, args: List): unknown {
    return this.#withKey(this.#reload, self, ...args);
  }

  prime(args: List, result: unknown): void {
    this.cache.prime(this.keyOf(args), new Invocation(this, undefined, args, undefined), result);
  }

  keyOf(args: List): Key {
    const { key } = this.settings;
    if (!key) return keyOf(args);
    const picked = key(...args);
    return picked instanceof Promise
      ? refuse("memoize: key's result", picked, 'return the key at once')
      : keyOf([picked]);
  }

  #withKey(proceed: Proceed, self: unknown, ...args: List): unknown {
    const signal = signalIn(args);
    if (signal?.aborted) return this.#callAborted(self, args, signal);
    let key: Key;
    try {
      key = this.keyOf(args);
    } catch (error) {
      return fail(error, this.cache.async);
    }
    return proceed.call(this, key, self, args, signal);
  }

  /** Only a call can show whether the function is synchronous, and so has no promise to reject. */
  #callAborted(self: unknown, args: List, signal: AbortSignal): unknown {
    const { cache } = this;
    if (!cache.async) {
      const entry = cache.store.get(this.keyOf(args));
      if (cache.isFresh(entry)) return cache.hit(entry, false);
      const result = this.fn.apply(self, args as unknown[]);
      if (!isThenable(result)) return result;
      abandon(result);
    }
    return Promise.reject(reasonOf(signal));
  }

  /** A call whose key is its only argument has no `args`, since a list costs more than a hit. */
  #answer(key: Key, self: unknown, args?: List, signal?: Signal): unknown {
    const { cache } = this;
    const entry = cache.store.get(key);
    if (cache.isFresh(entry)) return cache.hit(entry, false);
    return cache.hitStaleOrLoad(key, entry, new Invocation(this, self, args ?? [key], signal));
  }

  #reload(key: Key, self: unknown, args: List, signal: Signal): unknown {
    return this.cache.refresh(key, new Invocation(this, self, args, signal));
  }
}
