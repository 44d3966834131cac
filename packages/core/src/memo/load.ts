import { isThenable } from '../basics/promises.ts';
import { withSignal } from '../engine/signal-argument.ts';
import { listen } from '../engine/signals.ts';
import { untilAborted } from '../engine/until-aborted.ts';
import type { Callback } from '../options/readers.ts';
import type { Settings } from './options.ts';
import type { Entry } from './storage/entry.ts';
import type { Store } from './storage/store.ts';

/** A call's arguments. There is no list if its key is the only one, since a list costs more than a hit. */
export type Args = readonly unknown[] | undefined;

/** One run of the function, which any number of callers wait for. It stores its outcome, unless it is overtaken. */
export class Load {
  /** The outcome, once the function has returned a promise. It settles after the outcome is stored. */
  promise: Promise<unknown> | undefined;
  /** The callers who wait, once one has come. One without a signal never leaves. */
  #waiters: number | undefined;
  /** Aborts the function. A load without one goes on when all have left. */
  #controller: AbortController | undefined;
  readonly #store: Store<Settings>;
  readonly #entry: Entry;
  readonly #args: Args;

  /** Overtakes any load that the entry has in flight. */
  constructor(store: Store<Settings>, entry: Entry, args: Args) {
    this.#store = store;
    this.#entry = entry;
    this.#args = args;
    entry.load = this;
  }

  /** Whether all who joined have given up. Later callers then start afresh. */
  get deserted(): boolean {
    return this.#waiters === 0;
  }

  /** Calls the function. If the arguments hold a signal, it gets one that aborts only if the load is `abortable`. */
  run(fn: Callback, self: unknown, signal: AbortSignal | undefined, abortable: boolean): unknown {
    let args = this.#args;
    if (args && signal) {
      const controller = new AbortController();
      if (abortable) this.#controller = controller;
      args = withSignal(args, controller.signal);
    }
    let result: unknown;
    try {
      result = args ? fn.apply(self, args as unknown[]) : fn.call(self, this.#entry.key);
    } catch (error) {
      return this.#fail(error);
    }
    return this.adopt(result);
  }

  /** Takes what the function returned. If that is a thenable, sets `promise` and returns it. */
  adopt(result: unknown): unknown {
    if (!isThenable(result)) return this.#succeed(result);
    // Bound, since two closures and their scope take twice the memory.
    this.promise = Promise.resolve(result).then(this.#succeed.bind(this), this.#fail.bind(this));
    return this.promise;
  }

  /** Waits for `outcome` until the signal aborts. The last waiter to leave aborts the load. */
  join(outcome: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
    this.#waiters = (this.#waiters ?? 0) + 1;
    return signal ? this.#joinUntil(signal, outcome) : outcome;
  }

  #joinUntil(signal: AbortSignal, outcome: Promise<unknown>): Promise<unknown> {
    const onAbort = (reject: (reason: unknown) => void) => {
      const leave = (reason: unknown) => {
        reject(reason);
        if (--(this.#waiters as number) > 0 || !this.#controller) return;
        this.#end();
        this.#controller.abort(reason);
      };
      if (!signal.aborted) return listen(signal, leave);
      leave(signal.reason);
      return () => {};
    };
    return untilAborted({ onAbort }, outcome);
  }

  get #overtaken(): boolean {
    return this.#entry.load !== this;
  }

  // Both ask twice whether the load was overtaken, since the user's code in between may forget the entry, or throw.

  #succeed(value: unknown): unknown {
    if (this.#overtaken) return value;
    const store = this.#store;
    const { ttl } = store.settings;
    try {
      const fresh = typeof ttl === 'number' ? ttl : ttl(value, this.#args ?? [this.#entry.key]);
      if (!this.#overtaken) store.keepValue(this.#entry, value, this.promise, fresh);
    } finally {
      this.#end();
    }
    return value;
  }

  #fail(error: unknown): never {
    if (this.#overtaken) throw error;
    const store = this.#store;
    try {
      if (store.settings.remembers?.(error) && !this.#overtaken) store.keepError(this.#entry, error, this.promise);
    } finally {
      this.#end();
    }
    throw error;
  }

  #end(): void {
    if (this.#overtaken) return;
    const entry = this.#entry;
    entry.load = undefined;
    if (entry.holds === 'nothing') this.#store.drop(entry);
  }
}
