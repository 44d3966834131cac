import { abandon, isThenable } from '../basics/promises.ts';
import { emit, nameOf } from '../engine/events.ts';
import { signalIn } from '../engine/signal-argument.ts';
import { isAsync } from '../engine/wrapping.ts';
import type { Callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { getClock } from '../time/clock.ts';
import { isOwnKey, type Key, keyOf } from './keys/key.ts';
import { type Args, Load } from './load.ts';
import type { Settings } from './options.ts';
import type { Entry } from './storage/entry.ts';
import { MOST_USES } from './storage/eviction.ts';
import { Store } from './storage/store.ts';

type List = readonly unknown[];
type Proceed = (this: Memo, key: Key, self: unknown, args: Args, signal: AbortSignal | undefined) => unknown;

/** The cache of one function: when to answer from an entry, and when to load. */
export class Memo {
  hits = 0;
  misses = 0;
  readonly store: Store<Settings>;
  /** Whether the function is known to return promises, so that failures must be rejections. */
  #async: boolean;
  readonly #fn: Callback;
  readonly #settings: Settings;

  constructor(fn: Callback, settings: Settings) {
    this.#fn = fn;
    this.#settings = settings;
    this.store = new Store(settings);
    this.#async = isAsync(fn);
  }

  call(self: unknown, ...args: List): unknown {
    const first = args[0];
    if (args.length === 1 && isOwnKey(first) && !this.#settings.key) return this.#answer(first, self);
    // Spread, so that V8 makes the list only on this path.
    return this.#withKey(this.#answer, self, ...args);
  }

  refresh(self: unknown, args: List): unknown {
    return this.#withKey(this.#reload, self, ...args);
  }

  peek(args: List): unknown {
    const entry = this.store.table.get(this.keyOf(args));
    return entry && entry.holds !== 'error' && this.#usable(entry, 0) ? heldValue(entry) : undefined;
  }

  prime(args: List, result: unknown): void {
    const key = this.keyOf(args);
    this.forget(this.store.table.get(key));
    const load = new Load(this.store, this.store.create(key), args);
    if (isThenable(result)) this.#async = true;
    else if (this.#async) load.promise = Promise.resolve(result);
    abandon(load.adopt(result));
  }

  forget(entry: Entry | undefined): void {
    if (!entry) return;
    entry.load = undefined;
    this.store.drop(entry);
  }

  keyOf(args: List): Key {
    const { key } = this.#settings;
    return keyOf(key ? [pick(key, args)] : args);
  }

  #withKey(proceed: Proceed, self: unknown, ...args: List): unknown {
    const signal = signalIn(args);
    if (signal?.aborted) return this.#callAborted(self, args, signal);
    let key: Key;
    try {
      key = this.keyOf(args);
    } catch (error) {
      return this.#rejectOrThrow(error);
    }
    return proceed.call(this, key, self, args, signal);
  }

  #rejectOrThrow(error: unknown): Promise<never> {
    if (this.#async) return Promise.reject(error);
    throw error;
  }

  /** Only a call can show whether the function is synchronous, and so has no promise to reject. */
  #callAborted(self: unknown, args: List, signal: AbortSignal): unknown {
    if (this.#async) return Promise.reject(signal.reason);
    const entry = this.store.table.get(this.keyOf(args));
    if (entry && this.#usable(entry, 0)) return this.#hit(entry);
    const result = this.#fn.apply(self, args as unknown[]);
    if (!isThenable(result)) return result;
    abandon(result);
    return Promise.reject(signal.reason);
  }

  #answer(key: Key, self: unknown, args?: Args, signal?: AbortSignal): unknown {
    const entry = this.store.table.get(key);
    if (entry && this.#usable(entry, 0)) return this.#hit(entry);
    return this.#answerSlowly(entry ?? this.store.create(key), self, args, signal);
  }

  #answerSlowly(entry: Entry, self: unknown, args: Args, signal: AbortSignal | undefined): unknown {
    if (this.#servesStale(entry, this.#settings.staleWhileRevalidate)) {
      const old = this.#hit(entry);
      if (!entry.load) this.#revalidate(entry, self, args, signal);
      return old;
    }

    this.misses++;
    const hasOld = entry.holds !== 'nothing';
    let load = entry.load as Load | undefined;
    if (!load?.promise || load.deserted) {
      load = new Load(this.store, entry, args);
      try {
        const result = this.#run(load, self, signal, true);
        if (!load.promise) return result;
      } catch (error) {
        return this.#recover(entry, load, error);
      }
    }
    return load.join(hasOld ? this.#orOld(entry, load, load.promise) : load.promise, signal);
  }

  #reload(key: Key, self: unknown, args: Args, signal: AbortSignal | undefined): unknown {
    const load = new Load(this.store, this.store.table.get(key) ?? this.store.create(key), args);
    const result = this.#run(load, self, signal, true);
    return load.promise ? load.join(load.promise, signal) : result;
  }

  #revalidate(entry: Entry, self: unknown, args: Args, signal: AbortSignal | undefined): void {
    const report = (error: unknown) => this.#emit('refreshFailed', error);
    const load = new Load(this.store, entry, args);
    try {
      this.#run(load, self, signal, false);
      load.promise?.catch(report);
    } catch (error) {
      report(error);
    }
  }

  #run(load: Load, self: unknown, signal: AbortSignal | undefined, abortable: boolean): unknown {
    const result = load.run(this.#fn, self, signal, abortable);
    if (load.promise) this.#async = true;
    return result;
  }

  /** Whether an entry holds something that is fresh, or has been stale for less than `grace`. */
  #usable(entry: Entry, grace: number): boolean {
    const { holds, staleAt } = entry;
    if (holds === 'nothing' || (holds === 'weak' && !heldValue(entry))) return false;
    return staleAt === undefined || getClock().date() < staleAt + grace;
  }

  #servesStale(entry: Entry, grace: number): boolean {
    return grace > 0 && entry.holds !== 'error' && this.#usable(entry, grace);
  }

  #hit(entry: Entry): unknown {
    this.hits++;
    if (entry.uses < MOST_USES) entry.uses++;
    if (entry.holds === 'value') return entry.promise ?? entry.outcome;
    if (entry.holds === 'weak') return entry.promise ? Promise.resolve(heldValue(entry)) : heldValue(entry);
    // A new promise for each caller, so that one who ignores it hears of the unhandled rejection.
    if (entry.promise) return Promise.reject(entry.outcome);
    throw entry.outcome;
  }

  #orOld(entry: Entry, load: Load, outcome: Promise<unknown>): Promise<unknown> {
    return outcome.catch((error: unknown) => this.#recover(entry, load, error));
  }

  #recover(entry: Entry, load: Load, error: unknown): unknown {
    const { staleIfError, remembers } = this.#settings;
    if (load.deserted || !this.#servesStale(entry, staleIfError) || remembers?.(error)) throw error;
    this.#emit('fallback', error);
    return entry.holds === 'value' ? (entry.promise ?? entry.outcome) : heldValue(entry);
  }

  #emit(type: 'refreshFailed' | 'fallback', error: unknown): void {
    emit({ type, name: this.#settings.name ?? nameOf(this.#fn), error });
  }
}

function pick(key: Callback, args: List): unknown {
  const picked = key(...args);
  return picked instanceof Promise ? refuse("memoize: key's result", picked, 'return the key at once') : picked;
}

function heldValue({ holds, outcome }: Entry): unknown {
  return holds === 'weak' ? (outcome as WeakRef<object>).deref() : outcome;
}
