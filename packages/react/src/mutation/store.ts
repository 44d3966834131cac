import { type MutationCache, notifyManager } from '@tanstack/react-query';
import { NOT_STARTED, type Progress } from '../attempts/progress.ts';
import { type MutationTap, tapMutation } from '../internals.ts';

/** The progress of one hook's latest `mutate`, which is the one that TanStack's result shows. */
export class MutationProgressStore {
  readonly #listeners = new Set<() => void>();
  readonly #cache: MutationCache;
  #latest: MutationTap | undefined;
  #progress = NOT_STARTED;

  constructor(cache: MutationCache) {
    this.#cache = cache;
  }

  readonly read = (): Progress => this.#progress;

  readonly retryNow = (): void => this.#progress.retryNow();

  readonly subscribe = (onChange: () => void): (() => void) => {
    // Through TanStack's queue, so that both halves of the result change in one render.
    const listener = notifyManager.batchCalls(onChange);
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Wraps `mutate`, so that each call takes the place of the last. */
  following<Args extends unknown[], Result>(mutate: (...args: Args) => Result): typeof mutate {
    const follow = (tap: MutationTap) => {
      this.#latest = tap;
      this.#show(NOT_STARTED);
    };
    return (...args) => tapMutation(this.#cache, () => mutate(...args), follow);
  }

  report(tap: MutationTap, progress: Progress): void {
    notifyManager.batch(() => {
      tap.show(progress);
      if (tap === this.#latest) this.#show(progress);
    });
  }

  #show(progress: Progress): void {
    this.#progress = progress;
    for (const listener of this.#listeners) listener();
  }
}
