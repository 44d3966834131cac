import { getClock } from '@retry/core';
import type { Query, QueryCache, QueryCacheNotifyEvent, QueryOptions, QueryState } from '@tanstack/react-query';
import { Resumer } from '../attempts/network.ts';
import { NOT_STARTED, type Progress } from '../attempts/progress.ts';
import {
  type Cause,
  guessCause,
  isPausedFirstLoad,
  optionsOfObservers,
  replaceQueryFn,
  tapQuery,
  withOneRetry,
} from '../internals.ts';
import type { Fetch } from './fetch.ts';
import { type Listener, Listeners } from './listeners.ts';
import { nextSequence } from './nesting.ts';
import { Subscribers } from './subscribers.ts';
import { callSiteOf, isWrapper } from './wrappers.ts';

/** A request to fetch, and the query as it found it. */
interface Request {
  cause: Cause;
  state: QueryState;
  options?: QueryOptions;
}

/** The latest fetch of each query in one cache, and its progress. They live as long as the query. */
class FetchStore {
  readonly #cache: QueryCache;
  readonly #fetches = new WeakMap<Query, Fetch>();
  readonly #progress = new WeakMap<Query, Progress>();
  readonly #requests = new WeakMap<Query, Request>();
  readonly #listeners: Listeners;

  constructor(cache: QueryCache) {
    this.#cache = cache;
    this.#listeners = new Listeners(cache);
    cache.subscribe((event) => this.#follow(event));
    for (const query of cache.getAll()) {
      this.#tap(query);
      if (query.state.fetchStatus !== 'idle') this.#begin(query, lateRequest(query));
    }
  }

  fetchOf(query: Query): Fetch | undefined {
    return this.#fetches.get(query);
  }

  read(queryHash: string): Progress {
    const query = this.#listeners.queryAt(queryHash);
    return (query && this.#progress.get(query)) ?? NOT_STARTED;
  }

  subscribe(queryHash: string, listener: Listener): () => void {
    const remove = this.#listeners.add(queryHash, listener);
    return () => {
      remove();
      const query = this.#listeners.queryAt(queryHash);
      if (query && listener.isWatcher) this.#current(query)?.subscribers.recount();
    };
  }

  #current(query: Query): Fetch | undefined {
    return query.state.fetchStatus === 'idle' ? undefined : this.#fetches.get(query);
  }

  #follow(event: QueryCacheNotifyEvent): void {
    const { type, query } = event;
    if (type === 'added') this.#tap(query);
    else if (type === 'removed') this.#listeners.forget(query);
    else if (type !== 'updated') this.#current(query)?.subscribers.recount(type === 'observerRemoved');
    else if (event.action.type === 'continue') this.#keepPolicy(query);
    else if (event.action.type === 'fetch') {
      this.#begin(query, this.#requests.get(query) ?? { cause: guessCause(query), state: query.state });
    }
  }

  #tap(query: Query): void {
    tapQuery(query, this.#cache, {
      aroundFetch: (cause, fetch) => this.#request(query, cause, fetch),
      ownerOfLeaving: () => {
        const fetch = this.#current(query);
        if (!fetch || !(fetch.plan || callSiteOf(fetch.options))) return undefined;
        // Its versions differ on whether to cancel a paused fetch, and neither choice costs a request.
        if (query.state.fetchStatus === 'paused' && !fetch.subscribers.hasOthers()) return 'tanstack';
        fetch.isCancellable ||= query.getObserversCount() === 1 && isPausedFirstLoad(query);
        return 'us';
      },
      onReconnect: () => this.#current(query)?.resumer.resume(),
    });
  }

  #request(query: Query, cause: Cause, fetch: () => Promise<unknown>): Promise<unknown> {
    const { state, options } = query;
    const streamedTo = cause === 'stream' ? callSiteOf(options) : undefined;
    this.#requests.set(query, { cause, state, ...(streamedTo && { options }) });
    try {
      if (cause === 'caller') return fetch().finally(() => this.#throwUnreported(query));
      if (!streamedTo) return fetch();
      // No component may have come yet, and the policy gives one the time to.
      if (!options.queryFn) replaceQueryFn(query, streamedTo.wrap(undefined));
      return withOneRetry(query, fetch);
    } finally {
      this.#requests.delete(query);
      const current = this.#current(query);
      current?.subscribers.renew();
      if (current && cause === 'caller') awaitResult(current);
    }
  }

  /** Whoever awaits a fetch gets its error, also one that the cache was spared. */
  #throwUnreported(query: Query): void {
    const unreported = this.#fetches.get(query)?.unreported;
    if (unreported) throw unreported.error;
  }

  #begin(query: Query, { cause, state, options = query.options }: Request): void {
    const last = this.#fetches.get(query);
    const error = state.fetchFailureReason;
    const isBlocked = cause === 'mount' && error !== null && this.#isTooSoon(query, last);
    const fetch: Fetch = {
      query,
      cause,
      options,
      subscribers: new Subscribers(query, () => this.#listeners.isWatched(query)),
      resumer: new Resumer(),
      failureCount: 0,
      repeats: isBlocked ? { error } : undefined,
      retryAfterUntil: isBlocked ? last?.retryAfterUntil : undefined,
      isCurrent: () => this.#current(query) === fetch,
      // What earlier fetches still report is no longer shown.
      publish: (progress) => {
        if (this.#fetches.get(query) !== fetch) return;
        this.#progress.set(query, progress);
        this.#listeners.notify(query);
      },
    };
    this.#fetches.set(query, fetch);
    this.#listeners.learn(query);
    // Whoever awaited a fetch that was replaced now awaits this one.
    if (cause === 'caller' || (state.fetchStatus !== 'idle' && last?.subscribers.isAwaited)) awaitResult(fetch);
    if (!isBlocked) fetch.publish(NOT_STARTED);
  }

  /**
   * TanStack fetches when a component mounts on a failed query. That would cut short a wait that the server named.
   * And if the component is only back from behind a banner, a render too late for the last try, it would never end.
   */
  #isTooSoon(query: Query, last: Fetch | undefined): boolean {
    return getClock().now() < (last?.retryAfterUntil || -Infinity) || this.#listeners.hasBanner(query);
  }

  /** While a fetch of ours waited to start, a plain `useQuery` may have put its bare `queryFn` on the query. */
  #keepPolicy(query: Query): void {
    const { options } = this.#current(query) ?? {};
    const { queryFn } = query.options;
    if (!options || !isWrapper(options.queryFn) || typeof queryFn !== 'function' || isWrapper(queryFn)) return;
    replaceQueryFn(query, callSiteOf(options)?.wrap(queryFn));
  }
}

function awaitResult(fetch: Fetch): void {
  fetch.subscribers.isAwaited = true;
  fetch.askedAt = nextSequence();
}

/** What began a fetch before there was a store. If a plain hook uses the query, its retries may well be in charge. */
function lateRequest(query: Query): Request {
  const plain = optionsOfObservers(query).find((options) => options.queryFn && !callSiteOf(options));
  return { cause: guessCause(query), state: query.state, ...(plain && { options: plain }) };
}

const stores = /* @__PURE__ */ new WeakMap<QueryCache, FetchStore>();

export function storeOf(cache: QueryCache): FetchStore {
  const store = stores.get(cache) ?? new FetchStore(cache);
  stores.set(cache, store);
  return store;
}
