import { isUnderNext, requestsMayVanish } from '../basics/platform.ts';
import { abandon, isThenable } from '../basics/promises.ts';
import { isObservingCalls } from '../engine/call-watch.ts';
import { emit, notify } from '../engine/events.ts';
import { reclaimLost, takeLease } from '../engine/lease.ts';
import { reasonOf } from '../engine/signals.ts';
import { endsOneRender, isControlFlow } from '../errors/control-flow.ts';
import type { CacheRequest } from './cache-request.ts';
import { Flights } from './flights.ts';
import type { Key } from './keys/key.ts';
import { Load, type LoadOwner } from './load.ts';
import { type CacheSettings, tagList } from './options.ts';
import { type Entry, HELD, type Held, holdsError, valueIn } from './storage/entry.ts';
import { countUse } from './storage/eviction.ts';
import { Store } from './storage/store.ts';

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

/** When to answer from an entry, and when to load. It knows nothing of functions and their arguments. */
export class Cache implements LoadOwner {
  hits = 0;
  misses = 0;
  readonly store: Store;
  readonly flights = new Flights<Load>();

  constructor(
    readonly settings: CacheSettings,
    /** The name in events. */
    readonly name: string,
    public async: boolean,
  ) {
    this.store = new Store(settings);
  }

  isFresh(entry: Entry | undefined): entry is Entry {
    return entry !== undefined && this.store.isUsable(entry, 0);
  }

  /** Answers from an entry. */
  hit(entry: Entry, stale: boolean): unknown {
    this.hits++;
    countUse(entry);
    // Read first, since a listener may forget the entry.
    const { answer, value } = entry;
    if (isObservingCalls() && !this.settings.silent) emit({ type: 'hit', name: this.name, stale });
    return value === HELD ? answerFrom(answer as Held) : answer;
  }

  /** Answers for a key that has no fresh entry: with the stale one, or with a load. */
  hitStaleOrLoad(key: Key, entry: Entry | undefined, request: CacheRequest): unknown {
    reclaimLost();
    const { staleWhileRevalidate, grace, silent } = this.settings;
    const isCooling = entry?.coolUntil && this.store.now() < entry.coolUntil;
    if (this.#mayServeStale(entry, isCooling ? grace : staleWhileRevalidate) && (isCooling || !entry.awaitsRefresh)) {
      request.status = 'stale';
      const old = this.hit(entry, true);
      if (!isCooling && !this.flights.get(key)?.load) this.#revalidate(key, request);
      return old;
    }
    request.status = 'miss';
    this.misses++;
    if (isObservingCalls() && !silent) emit({ type: 'miss', name: this.name });
    return this.#joinOrLoad(key, request, !!entry);
  }

  /** Loads now. Meanwhile hits go on, and a failure keeps the entry. */
  refresh(key: Key, request: CacheRequest): unknown {
    const load = new Load(this, key, request, 'awaited');
    const result = load.run();
    return load.promise ? load.join(load.promise, request.signal) : result;
  }

  /** Keeps an outcome that nobody asked for yet. `request` only says how. */
  prime(key: Key, request: CacheRequest, result: unknown): void {
    this.forget(key);
    const load = new Load(this, key, request, 'primed');
    if (this.async && !isThenable(result)) load.promise = Promise.resolve(result);
    abandon(load.adopt(result));
  }

  peek(key: Key): unknown {
    const entry = this.store.get(key);
    return this.isFresh(entry) ? valueIn(entry) : undefined;
  }

  forget(key: Key): void {
    this.flights.drop(this.flights.get(key));
    this.store.drop(this.store.get(key));
  }

  forgetTags(tags: unknown): void {
    for (const tag of tagList(tags, 'forgetTag: a tag')) {
      if (this.settings.hasTags) this.flights.forgetTag(tag);
      for (const entry of this.store.tagged?.get(tag) ?? []) this.store.drop(entry);
    }
  }

  clear(): void {
    this.flights.clear();
    for (const entry of this.store.all()) this.store.drop(entry);
  }

  stats(): MemoStats {
    this.store.sweep();
    return { hits: this.hits, misses: this.misses, size: this.store.count, evictions: this.store.evictions };
  }

  #joinOrLoad(key: Key, request: CacheRequest, hasOld: boolean): unknown {
    const running = this.flights.get(key)?.load;
    // The loader is asking for its own key. What it returns to itself is not its result.
    if (running && !running.promise) return request.load();

    const joinsLate = running && running.number <= this.flights.forgot;
    const load = running && !running.deserted ? running : new Load(this, key, request, 'awaited');
    if (load !== running) {
      try {
        const result = load.run();
        if (!load.promise) return result;
      } catch (error) {
        return this.#recover(key, load, request, error);
      }
    }
    const loaded = load.promise as Promise<unknown>;
    const recover = (error: unknown) => {
      // workerd itself may reject the promise of a request that has ended.
      if (load.state !== 'settled') return this.#askAfterLoss(request, load);
      return load === running && endsOneRender(error) ? request.load() : this.#recover(key, load, request, error);
    };
    // Elsewhere all who wait get the load's own promise.
    const mayBeAnothers = load === running && (requestsMayVanish() || isUnderNext());
    const recovered = hasOld || mayBeAnothers ? loaded.catch(recover) : loaded;
    const waiting = load.join(recovered, request.signal);
    const outcome = load === running && requestsMayVanish() ? this.#unlessLost(load, waiting, request) : waiting;
    // A value's tags are known only when it comes. So a call after `forgetTag` joins, and loads anew only if it must.
    return joinsLate ? outcome.then((value) => (load.outdated ? this.#askAgain(request) : value)) : outcome;
  }

  /** Waits for another request's load, and asks again if that vanishes. */
  #unlessLost(load: Load, waiting: Promise<unknown>, request: CacheRequest): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const check = () => {
        if (load.state !== 'lost') return;
        endLease?.();
        resolve(Promise.resolve().then(() => this.#askAfterLoss(request, load)));
      };
      const endLease = takeLease(() => {}, check);
      waiting.finally(endLease).then(resolve, reject);
    });
  }

  /** Those who waited learn of the loss one by one, so another of them may have loaded the value by now. */
  #askAfterLoss(request: CacheRequest, lost: Load): unknown {
    lost.vanish();
    const entry = this.store.get(request.key());
    return this.isFresh(entry) ? answerOf(entry) : this.#askAgain(request);
  }

  #askAgain(request: CacheRequest): unknown {
    if (request.signal?.aborted) throw reasonOf(request.signal);
    return this.#joinOrLoad(request.key(), request, true);
  }

  #revalidate(key: Key, request: CacheRequest): void {
    const report = (error: unknown) => isControlFlow(error) || emit({ type: 'refreshFailed', name: this.name, error });
    const { waitUntil } = this.settings;
    const load = new Load(this, key, request, 'background');
    try {
      load.run();
      const refreshed = load.promise?.then(() => {}, report);
      if (refreshed && waitUntil) notify(waitUntil, refreshed);
    } catch (error) {
      report(error);
    }
  }

  #mayServeStale(entry: Entry | undefined, grace: number): entry is Entry {
    return !!entry && grace > 0 && !holdsError(entry) && this.store.isUsable(entry, grace);
  }

  #recover(key: Key, load: Load, request: CacheRequest, error: unknown): unknown {
    const { staleIfError, grace, remembers } = this.settings;
    const entry = this.store.get(key);
    if (load.deserted || !this.#mayServeStale(entry, entry?.awaitsRefresh ? grace : staleIfError)) throw error;
    if (isControlFlow(error) || remembers?.(error)) throw error;
    const old = answerOf(entry);
    request.isFallback = true;
    emit({ type: 'fallback', name: this.name, error });
    return old;
  }
}

/** Fails as the function would: by a rejection, or by throwing. */
export function fail(error: unknown, async: boolean): Promise<never> {
  if (async) return Promise.reject(error);
  throw error;
}

const answerOf = ({ value, answer }: Entry) => (value === HELD ? answerFrom(answer as Held) : answer);

function answerFrom({ async, ref, error }: Held): unknown {
  // A new rejection for each caller, so that one who ignores it hears of it.
  if (!ref) return fail(error, async);
  return async ? Promise.resolve(ref.deref()) : ref.deref();
}
