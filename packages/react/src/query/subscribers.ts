import type { Query } from '@tanstack/react-query';

/** Who wants the result of one fetch. */
export class Subscribers {
  /** Whether a `fetchQuery`, a prefetch or Suspense awaits it. They have no way to leave. */
  isAwaited = false;
  /** Told whenever they may all have gone. */
  onLeft: ((wasLastComponent: boolean) => void) | undefined;
  readonly #query: Query;
  readonly #isWatched: () => boolean;
  #wasObserved = false;
  #wasActive = false;

  /** `isWatched` says whether a `useRetryState` shows the query. */
  constructor(query: Query, isWatched: () => boolean) {
    this.#query = query;
    this.#isWatched = isWatched;
    this.#count();
  }

  /** Whether somebody wants it whom TanStack does not count. */
  hasOthers(): boolean {
    return this.isAwaited || this.#isWatched();
  }

  /** Whether the query had components, or enabled ones, and has lost them, and nobody else wants the result. */
  hasLeft(): boolean {
    const query = this.#query;
    const hasLost = (this.#wasObserved && !query.getObserversCount()) || (this.#wasActive && !query.isActive());
    return hasLost && !this.hasOthers();
  }

  /** Whether its components have all unmounted, and no `useRetryState` shows it. A `fetchQuery` may still await it. */
  isOffScreen(): boolean {
    return this.#wasObserved && !this.#query.getObserversCount() && !this.#isWatched();
  }

  /** Someone has asked for the result anew, so it no longer matters who left before. */
  renew(): void {
    this.#wasObserved = this.#wasActive = false;
    this.#count();
  }

  recount(hasComponentGone = false): void {
    this.#count();
    if (this.hasLeft()) this.onLeft?.(hasComponentGone && !this.#query.getObserversCount());
  }

  #count(): void {
    this.#wasObserved ||= this.#query.getObserversCount() > 0;
    this.#wasActive ||= this.#query.isActive();
  }
}
