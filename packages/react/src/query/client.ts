import {
  type DefaultError,
  type DefaultedQueryObserverOptions,
  QueryClient,
  type QueryClientConfig,
  type QueryKey,
  type QueryObserverOptions,
  type QueryOptions,
} from '@tanstack/react-query';
import { checkOptions, checkSettings, leniently, type RetrySetting } from '../attempts/setting.ts';
import { areDefaulted } from '../internals.ts';
import { restoreIdempotencyKeys } from '../mutation/restore.ts';
import { clientSettings } from './query-fn.ts';
import { storeOf } from './store.ts';
import { wrappersFor } from './wrap-options.ts';
import { callSiteOf, isWrapper, settingsOf } from './wrappers.ts';

/**
 * The options of `QueryClient`, and a `retry` for all its queries.
 *
 * @example
 * const config: RetryQueryClientConfig = { retry: { tries: 4 }, defaultOptions: { queries: { staleTime: 5000 } } };
 */
export interface RetryQueryClientConfig extends QueryClientConfig {
  /**
   * Retry options, any policy, or anything that TanStack takes. The `retry` of a call site or of `setQueryDefaults`
   * replaces it. Default: that of `defaultOptions.queries`, and else 3 tries, or 1 on a server.
   */
  retry?: RetrySetting | undefined;
}

type Wrappers = Pick<QueryOptions, 'queryFn' | 'retry'>;

// By `queryFn`. TanStack compares options from render to render, and equal ones should stay equal.
const lastMade = /* @__PURE__ */ new WeakMap<object, { inputs: unknown[]; wrappers: Wrappers }>();

function wrappersOf(options: QueryOptions, queryFn: QueryOptions['queryFn']): Wrappers {
  const settings = leniently(settingsOf(options));
  const inputs = [settings.retry, settings.retryDelay, options.queryHash, options.queryKeyHashFn];
  const last = lastMade.get(queryFn as object);
  if (last?.inputs.every((input, index) => input === inputs[index])) return last.wrappers;

  const { retry, wrap } = wrappersFor('RetryQueryClient', settings, options);
  // Without a function, TanStack borrows that of another component, or reports the lack.
  if (typeof queryFn !== 'function') return { retry };
  const wrappers = { retry, queryFn: isWrapper(queryFn) ? queryFn : wrap(queryFn) };
  lastMade.set(queryFn, { inputs, wrappers });
  return wrappers;
}

const isWrapped = (options: QueryOptions) =>
  callSiteOf(options) && (typeof options.queryFn !== 'function' || isWrapper(options.queryFn));

/**
 * A `QueryClient` whose queries all run under one policy, with no edit to `useQuery`, `useQueries`, Suspense,
 * prefetches, infinite queries or tRPC. A call site's own `retry` wins. It retries no mutation, but one of
 * `useRetryMutation` that is restored after a reload keeps its `idempotencyKey`.
 *
 * @example
 * import { compose, retry, timeout } from '@retry/core';
 *
 * const client = new RetryQueryClient({ retry: compose(retry({ tries: 4 }), timeout('5s')) });
 */
export class RetryQueryClient extends QueryClient {
  constructor(config: RetryQueryClientConfig = {}) {
    checkOptions('RetryQueryClient', config);
    const { retry, ...rest } = config;
    checkSettings('RetryQueryClient', { retry });
    super(rest);
    clientSettings.set(this, { retry });
    storeOf(this.getQueryCache());
    restoreIdempotencyKeys(this.getMutationCache());
  }

  /** Every hook and method of TanStack passes its options through here. */
  override defaultQueryOptions<
    QueryFnData = unknown,
    Failure = DefaultError,
    Data = QueryFnData,
    QueryData = QueryFnData,
    Key extends QueryKey = QueryKey,
    PageParam = never,
  >(
    options:
      | QueryObserverOptions<QueryFnData, Failure, Data, QueryData, Key, PageParam>
      | DefaultedQueryObserverOptions<QueryFnData, Failure, Data, QueryData, Key>,
  ): DefaultedQueryObserverOptions<QueryFnData, Failure, Data, QueryData, Key> {
    const defaulted = super.defaultQueryOptions(options);
    const given = options as unknown as QueryOptions;
    if (areDefaulted(given) && isWrapped(given)) return defaulted;
    return Object.assign({}, defaulted, wrappersOf(given, defaulted.queryFn as QueryOptions['queryFn']));
  }
}
