import { abandon, isThenable } from '../basics/promises.ts';
import { isObservingCalls } from '../engine/call-watch.ts';
import { emit, nameOf, type PolicyEvent, type PolicyEventInit } from '../engine/events.ts';
import { signalIn } from '../engine/signal-argument.ts';
import { isAsync } from '../engine/wrapping.ts';
import type { Callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { Flights } from './flights.ts';
import { isOwnKey, type Key, keyOf } from './keys/key.ts';
import { type Cache, Load } from './load.ts';
import type { Settings } from './options.ts';
import { type Entry, HELD, type Held, holdsError } from './storage/entry.ts';
import { countUse } from './storage/eviction.ts';
import { Store } from './storage/store.ts';

type List = readonly unknown[];
type Signal = AbortSignal | undefined;
type Proceed = (this: Memo, key: Key, self: unknown, args: List, signal: Signal) => unknown;

/** The cache of one function: when to answer from an entry, and when to load. */
export class Memo implements Cache {
  hits = 0;
  misses = 0;
  readonly store: Store;
  readonly flights = new Flights<Load>();
  async: boolean;

  constructor(
    readonly fn: Callback,
    readonly settings: Settings,
  ) {
    this.store = new Store(settings);
    this.async = isAsync(fn);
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
      return fail(error, this.async);
    }
    return proceed.call(this, key, self, args, signal);
  }

  /** Only a call can show whether the function is synchronous, and so has no promise to reject. */
  #callAborted(self: unknown, args: List, signal: AbortSignal): unknown {
    if (!this.async) {
      const entry = this.store.get(this.keyOf(args));
      if (entry && this.store.isUsable(entry, 0)) return this.#hit(entry, false);
      const result = this.fn.apply(self, args as unknown[]);
      if (!isThenable(result)) return result;
      abandon(result);
    }
    return Promise.reject(signal.reason);
  }

  /** A call whose key is its only argument has no `args`, since a list costs more than a hit. */
  #answer(key: Key, self: unknown, args?: List, signal?: Signal): unknown {
    const entry = this.store.get(key);
    if (entry && this.store.isUsable(entry, 0)) return this.#hit(entry, false);
    return this.#answerSlowly(entry, key, self, args ?? [key], signal);
  }

  #answerSlowly(entry: Entry | undefined, key: Key, self: unknown, args: List, signal: Signal): unknown {
    const { staleWhileRevalidate, grace } = this.settings;
    const cooling = entry?.coolUntil && this.store.now() < entry.coolUntil;
    if (this.#servesStale(entry, cooling ? grace : staleWhileRevalidate)) {
      const old = this.#hit(entry, true);
      if (!cooling && !this.flights.get(key)?.load) this.#revalidate(key, self, args, signal);
      return old;
    }
    this.misses++;
    if (isObservingCalls() && !this.settings.silent) this.#emit({ type: 'miss' });
    return this.#fetch(key, self, args, signal, !!entry);
  }

  /** Joins the key's load, or starts one. */
  #fetch(key: Key, self: unknown, args: List, signal: Signal, hasOld = true): unknown {
    let load = this.flights.get(key)?.load;
    // The function is calling itself with its own key. What it returns to itself is not its result.
    if (load && !load.promise) return this.fn.apply(self, args as unknown[]);

    const joinsLate = load && load.number <= this.flights.forgot;
    if (!load || load.deserted) {
      load = new Load(this, key, args);
      try {
        const result = load.run(self, signal, true);
        if (!load.promise) return result;
      } catch (error) {
        return this.#recover(key, load, error);
      }
    }
    const joined = load;
    const promise = load.promise as Promise<unknown>;
    const outcome = load.join(hasOld ? promise.catch((error) => this.#recover(key, joined, error)) : promise, signal);
    // A value's tags are known only when it comes. So a call after `forgetTag` joins, and loads anew only if it must.
    if (!joinsLate) return outcome;
    return outcome.then((value) => (joined.outdated ? this.#withKey(this.#fetch, self, ...args) : value));
  }

  #reload(key: Key, self: unknown, args: List, signal: Signal): unknown {
    const load = new Load(this, key, args);
    const result = load.run(self, signal, true);
    return load.promise ? load.join(load.promise, signal) : result;
  }

  #revalidate(key: Key, self: unknown, args: List, signal: Signal): void {
    const report = (error: unknown) => this.#emit({ type: 'refreshFailed', error });
    const load = new Load(this, key, args);
    try {
      load.run(self, signal);
      load.promise?.catch(report);
    } catch (error) {
      report(error);
    }
  }

  #servesStale(entry: Entry | undefined, grace: number): entry is Entry {
    return !!entry && grace > 0 && !holdsError(entry) && this.store.isUsable(entry, grace);
  }

  #hit(entry: Entry, stale: boolean): unknown {
    this.hits++;
    countUse(entry);
    // Read first, since a listener may forget the entry.
    const { answer, value } = entry;
    if (isObservingCalls() && !this.settings.silent) this.#emit({ type: 'hit', stale });
    return value === HELD ? answerFrom(answer as Held) : answer;
  }

  #recover(key: Key, load: Load, error: unknown): unknown {
    const { staleIfError, remembers } = this.settings;
    const entry = this.store.get(key);
    if (load.deserted || !this.#servesStale(entry, staleIfError) || remembers?.(error)) throw error;
    const old = entry.value === HELD ? answerFrom(entry.answer as Held) : entry.answer;
    this.#emit({ type: 'fallback', error });
    return old;
  }

  #emit(event: PolicyEventInit): void {
    emit({ ...event, name: this.settings.name ?? nameOf(this.fn) } as PolicyEvent);
  }
}

function fail(error: unknown, async: boolean): Promise<never> {
  if (async) return Promise.reject(error);
  throw error;
}

function answerFrom({ async, ref, error }: Held): unknown {
  // A new rejection for each caller, so that one who ignores it hears of it.
  if (!ref) return fail(error, async);
  return async ? Promise.resolve(ref.deref()) : ref.deref();
}
