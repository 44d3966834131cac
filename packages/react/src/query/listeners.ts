import { hashKey, type Query, type QueryCache } from '@tanstack/react-query';

export interface Listener {
  onChange(): void;
  /** Whether it counts as wanting the result. */
  isWatcher: boolean;
  /** Whether its component has a wait on the screen, which may be one that has just ended. */
  showsWait(): boolean;
}

/** Who shows which query of one cache. By hash, since a component may listen before its query exists, and after. */
export class Listeners {
  readonly #cache: QueryCache;
  readonly #byHash = new Map<string, Set<Listener>>();
  // A query that hashes its key in its own way also goes by the usual hash, which is all that `useRetryState` knows.
  readonly #aliases = new WeakMap<Query, string>();
  readonly #byAlias = new Map<string, Query>();

  constructor(cache: QueryCache) {
    this.#cache = cache;
  }

  add(hash: string, listener: Listener): () => void {
    const listeners = this.#byHash.get(hash) ?? new Set();
    this.#byHash.set(hash, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && !listeners.size) this.#byHash.delete(hash);
    };
  }

  queryAt(hash: string): Query | undefined {
    return (this.#cache.get(hash) as Query | undefined) ?? this.#byAlias.get(hash);
  }

  isWatched(query: Query): boolean {
    return this.#of(query).some(({ isWatcher }) => isWatcher);
  }

  hasBanner(query: Query): boolean {
    return this.#of(query).some(({ isWatcher, showsWait }) => isWatcher && showsWait());
  }

  notify(query: Query): void {
    for (const { onChange } of this.#of(query)) onChange();
  }

  learn(query: Query): void {
    const alias = query.options.queryKeyHashFn && usualHash(query);
    if (!alias || alias === query.queryHash) return;
    this.#aliases.set(query, alias);
    this.#byAlias.set(alias, query);
  }

  forget(query: Query): void {
    const alias = this.#aliases.get(query);
    if (alias && this.#byAlias.get(alias) === query) this.#byAlias.delete(alias);
    this.notify(query);
  }

  #of(query: Query): Listener[] {
    return [query.queryHash, this.#aliases.get(query)].flatMap((hash) => [...((hash && this.#byHash.get(hash)) || [])]);
  }
}

function usualHash({ queryKey }: Query): string | undefined {
  try {
    return hashKey(queryKey);
  } catch {
    // Such as a key with a bigint, which is why it has a function of its own.
    return undefined;
  }
}
