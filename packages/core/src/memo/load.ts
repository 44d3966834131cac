import { isThenable, releaseAsyncContext } from '../basics/promises.ts';
import { withSignal } from '../engine/signal-argument.ts';
import { listen } from '../engine/signals.ts';
import type { Callback } from '../options/readers.ts';
import type { Flight, Flights } from './flights.ts';
import type { Key } from './keys/key.ts';
import type { Settings } from './options.ts';
import { type Entry, HELD } from './storage/entry.ts';
import type { Store } from './storage/store.ts';

/** What all the loads of one memo share. */
export interface Cache {
  readonly settings: Settings;
  readonly store: Store;
  readonly flights: Flights<Load>;
  readonly fn: Callback;
  /** Whether the function is known to return promises, so that failures must be rejections. */
  async: boolean;
}

/** One run of the function, which any number of callers wait for. It stores its outcome, unless it is overtaken. */
export class Load {
  /** The outcome, once the function has returned a promise. It settles after the outcome is stored. */
  promise: Promise<unknown> | undefined;
  /** Its place among the memo's loads, from 1, and 0 once it has ended. */
  number: number;
  /** Whether its value has a tag that was forgotten meanwhile. */
  outdated = false;
  /** The callers who wait, once one has come. One without a signal never leaves. */
  #waiters: number | undefined;
  /** Aborts the function. A load without one goes on when all have left. */
  #controller: AbortController | undefined;
  readonly #cache: Cache;
  readonly #flight: Flight<Load>;
  readonly #args: readonly unknown[];
  readonly #primed: boolean | undefined;

  constructor(cache: Cache, key: Key, args: readonly unknown[], primed?: boolean) {
    this.#cache = cache;
    this.#flight = cache.flights.add(key, this);
    this.number = cache.flights.number;
    this.#args = args;
    this.#primed = primed;
  }

  /** Whether all who joined have given up. Later callers then start afresh. */
  get deserted(): boolean {
    return this.#waiters === 0;
  }

  /** Calls the function. If the arguments hold a signal, it gets one that aborts only if the load is `abortable`. */
  run(self: unknown, signal: AbortSignal | undefined, abortable?: boolean): unknown {
    let args = this.#args;
    if (signal) {
      const controller = new AbortController();
      if (abortable) this.#controller = controller;
      args = withSignal(args, controller.signal);
    }
    let result: unknown;
    try {
      result = this.#cache.fn.apply(self, args as unknown[]);
    } catch (error) {
      return this.#fail(error);
    }
    return this.adopt(result);
  }

  /** Takes what the function returned. If that is a thenable, sets `promise` and returns it. */
  adopt(result: unknown): unknown {
    if (!isThenable(result)) return this.#succeed(result);
    this.#cache.async = true;
    // Bound, since two closures and their scope take twice the memory.
    this.promise = Promise.resolve(result).then(this.#succeed.bind(this), this.#fail.bind(this));
    return this.promise;
  }

  /** Waits for `outcome` until the signal aborts. The last waiter to leave aborts the load. */
  join(outcome: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
    this.#waiters = (this.#waiters ?? 0) + 1;
    if (!signal) return outcome;
    return new Promise((resolve, reject) => {
      const leave = () => {
        reject(signal.reason);
        if (--(this.#waiters as number) || !this.#controller) return;
        this.#end();
        this.#controller.abort(signal.reason);
      };
      outcome.finally(signal.aborted ? void leave() : listen(signal, leave)).then(resolve, reject);
    });
  }

  get #mayStore(): boolean {
    return !this.outdated && this.number > this.#flight.after;
  }

  #succeed(value: unknown): unknown {
    const { settings, store, flights } = this.#cache;
    const { promise } = this;
    const args = this.#args;
    try {
      const ttl = this.#mayStore ? settings.ttl(value, args) : 0;
      const size = settings.sizeOf?.(value, args) ?? 0;
      // Also if it is overtaken: one who joined after a `forgetTag` must learn whether this is such a value.
      const tags = settings.tags?.(value, args);
      if (tags) this.outdated = flights.outdated(this.number, tags);

      const entry = this.#keep(promise ?? value, value, ttl, settings.grace, size);
      if (entry) {
        if (tags) store.tag(entry, tags);
        if (settings.weak && Object(value) === value) store.weaken(entry, !!promise);
        if (promise) releaseAsyncContext(promise);
      }
    } finally {
      this.#end();
    }
    return value;
  }

  #fail(error: unknown): never {
    const { settings, store } = this.#cache;
    try {
      if (this.#mayStore && settings.remembers?.(error)) {
        this.#keep({ async: !!this.promise, error }, HELD, settings.errorTtl, 0, settings.sizeOf ? 1 : 0);
      } else if (this.#mayStore && settings.cooldown) {
        const entry = store.get(this.#flight.key);
        if (entry) entry.coolUntil = store.now() + settings.cooldown;
      }
    } finally {
      this.#end();
    }
    throw error;
  }

  #keep(answer: unknown, value: unknown, ttl: number, grace: number, size: number): Entry | undefined {
    // Asked again, since the user's functions may have forgotten the key.
    if (!this.#mayStore) return;
    this.#flight.after = this.number;
    const entry = this.#cache.store.admit(this.#flight.key, ttl, grace, size, this.#primed);
    if (entry) {
      entry.answer = answer;
      entry.value = value;
    }
    return entry;
  }

  #end(): void {
    if (this.number) this.#cache.flights.end(this.#flight, this);
    this.number = 0;
  }
}
