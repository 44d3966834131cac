import { releaseAsyncContext } from '../basics/async-context.ts';
import { hasWeakReferences, requestsMayVanish } from '../basics/platform.ts';
import { isThenable } from '../basics/promises.ts';
import { takeLease } from '../engine/lease.ts';
import { listen, reasonOf } from '../engine/signals.ts';
import { endsOneRender, isControlFlow } from '../errors/control-flow.ts';
import type { CacheRequest, Keeping, LoadInfo } from './cache-request.ts';
import type { Flight, Flights } from './flights.ts';
import type { Key } from './keys/key.ts';
import type { CacheSettings } from './options.ts';
import { type Entry, HELD } from './storage/entry.ts';
import type { Store } from './storage/store.ts';

/** What all the loads of one cache share. */
export interface LoadOwner {
  readonly settings: CacheSettings;
  readonly store: Store;
  readonly flights: Flights<Load>;
  /** Whether loaders are known to return promises, so that failures must be rejections. */
  async: boolean;
}

/** Why a load began: a caller waits for it, it refreshes a stale value, or its outcome was handed in. */
type Purpose = 'awaited' | 'background' | 'primed';

/** One run of a loader, which any number of callers wait for. It stores its outcome, unless it is overtaken. */
export class Load implements LoadInfo {
  /** The outcome, once the loader has returned a promise. It settles after the outcome is stored. */
  promise: Promise<unknown> | undefined;
  /** Its place among the cache's loads, from 1, and 0 once it has ended. */
  number: number;
  /** Whether its value has a tag that was forgotten meanwhile. */
  outdated = false;
  /** It is `lost` if it has vanished with the request that began it, and so will never settle. */
  state: 'running' | 'settled' | 'lost' = 'running';
  /** The callers who wait, once one has come. One without a signal never leaves. */
  #waiters: number | undefined;
  #endLease: (() => void) | undefined;
  #controller: AbortController | undefined;
  readonly #cache: LoadOwner;
  readonly #flight: Flight<Load>;
  readonly #request: CacheRequest;
  readonly #purpose: Purpose;

  constructor(cache: LoadOwner, key: Key, request: CacheRequest, purpose: Purpose) {
    this.#cache = cache;
    this.#flight = cache.flights.add(key, this);
    this.number = cache.flights.number;
    this.#request = request;
    this.#purpose = purpose;
  }

  get signal(): AbortSignal | undefined {
    return this.#controller?.signal;
  }

  get isBackground(): boolean {
    return this.#purpose === 'background';
  }

  isForgotten(tags: readonly string[]): boolean {
    return this.#cache.flights.outdated(this.number, tags);
  }

  /** Whether all who joined have given up. Later callers then start afresh. */
  get deserted(): boolean {
    return this.#waiters === 0;
  }

  /** Calls the loader. It gets a signal of the load's own if its request has one. */
  run(): unknown {
    if (this.#request.signal) this.#controller = new AbortController();
    let result: unknown;
    try {
      result = this.#request.load(this);
    } catch (error) {
      return this.#fail(error);
    }
    return this.adopt(result);
  }

  /** Takes what the loader returned. If that is a thenable, sets `promise` and returns it. */
  adopt(result: unknown): unknown {
    if (!isThenable(result)) return this.#succeed(result);
    this.#cache.async = true;
    // Bound, since two closures and their scope take twice the memory.
    this.promise = Promise.resolve(result).then(this.#succeed.bind(this), this.#fail.bind(this));
    if (requestsMayVanish()) this.#endLease = takeLease(() => this.vanish());
    return this.promise;
  }

  /** Waits for `outcome` until the signal aborts. The last waiter to leave aborts the load. */
  join(outcome: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
    this.#waiters = (this.#waiters ?? 0) + 1;
    if (!signal) return outcome;
    return new Promise((resolve, reject) => {
      const leave = () => {
        const reason = reasonOf(signal);
        reject(reason);
        // A load that cannot be aborted, or that nobody had to wait for, goes on.
        if (--(this.#waiters as number) || !this.#controller || this.isBackground) return;
        this.#end();
        this.#controller.abort(reason);
      };
      outcome.finally(signal.aborted ? void leave() : listen(signal, leave)).then(resolve, reject);
    });
  }

  vanish(): void {
    if (this.state !== 'running') return;
    this.state = 'lost';
    // The next refresh would vanish too, unless its caller waits for it.
    const entry = this.isBackground && this.#cache.store.get(this.#flight.key);
    if (entry) entry.awaitsRefresh = true;
    this.#end();
  }

  get #mayStore(): boolean {
    return !this.outdated && this.number > this.#flight.after;
  }

  #succeed(value: unknown): unknown {
    const { settings, store } = this.#cache;
    const { promise } = this;
    this.state = 'settled';
    try {
      const keeping = this.#request.keepingOf(value, this.#mayStore);
      const { tags } = keeping;
      // Also if it is overtaken: one who joined after a `forgetTag` must learn whether this is such a value.
      if (tags) this.outdated = this.isForgotten(tags);

      const entry = this.#keep(promise ?? value, value, keeping);
      if (entry) {
        if (tags) store.tag(entry, tags);
        if (settings.weak && Object(value) === value && hasWeakReferences()) store.weaken(entry, !!promise);
        if (promise) releaseAsyncContext(promise, this.#purpose !== 'primed');
      }
    } finally {
      this.#end();
    }
    return value;
  }

  #fail(error: unknown): never {
    const { settings, store } = this.#cache;
    this.state = 'settled';
    try {
      if (isControlFlow(error)) {
        // The answer is now a redirect, or that there is none, so the old value is no stand-in for it.
        if (!endsOneRender(error)) this.#keep(undefined, undefined, { ttl: -1 });
      } else if (this.#mayStore && settings.remembers?.(error)) {
        this.#keep({ async: !!this.promise, error }, HELD, { ttl: settings.errorTtl, size: 1, mayBeStale: false });
      } else if (this.#mayStore && settings.cooldown) {
        const entry = store.get(this.#flight.key);
        if (entry) entry.coolUntil = store.now() + settings.cooldown;
      }
    } finally {
      this.#end();
    }
    throw error;
  }

  #keep(answer: unknown, value: unknown, { ttl, size = 0, mayBeStale = true }: Keeping): Entry | undefined {
    // Asked again, since the user's functions may have forgotten the key.
    if (!this.#mayStore) return;
    this.#flight.after = this.number;
    const { store, settings } = this.#cache;
    const grace = mayBeStale ? settings.grace : 0;
    const entry = store.admit(this.#flight.key, ttl, grace, size, this.#purpose === 'primed');
    if (entry) {
      entry.answer = answer;
      entry.value = value;
    }
    return entry;
  }

  #end(): void {
    this.#endLease?.();
    if (this.number) this.#cache.flights.end(this.#flight, this);
    this.number = 0;
  }
}
