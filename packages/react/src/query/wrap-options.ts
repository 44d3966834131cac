import { refuse } from '@retry/core/kit';
import { type QueryOptions, skipToken, type UseQueryOptions } from '@tanstack/react-query';
import { checkOptions, checkSettings, type Settings } from '../attempts/setting.ts';
import { onFetchStart } from '../internals.ts';
import { wrapQueryFn } from './query-fn.ts';
import { storeOf } from './store.ts';
import { originalOf, settingsOf, wrapRetry } from './wrappers.ts';

/** The options of any query, infinite or not, with any `retry`. */
export type AnyQueryOptions = Pick<UseQueryOptions, 'queryKey' | 'queryHash' | 'queryKeyHashFn' | 'subscribed'> &
  Settings & { queryFn?: unknown };

/** The wrapper for `retry`, and the maker of those for `queryFn`. */
export function wrappersFor(
  owner: string,
  settings: Settings,
  hashing: Pick<QueryOptions, 'queryHash' | 'queryKeyHashFn'>,
) {
  checkSettings(owner, settings);
  const wrap = (queryFn: unknown) => wrapQueryFn(owner, queryFn, hashing);
  return { retry: wrapRetry({ ...settings, wrap }), wrap };
}

const watchCache = /* @__PURE__ */ onFetchStart((client) => void storeOf(client.getQueryCache()));

/** Moves the retries into `queryFn`, where their waits can be seen and ended, and turns TanStack's own off. */
export function wrapOptions(owner: string, options: AnyQueryOptions): UseQueryOptions {
  checkOptions(owner, options);
  const { retry, wrap } = wrappersFor(owner, settingsOf(options), options);
  const given = originalOf(options.queryFn);
  if (given === skipToken) return { ...options, retry } as UseQueryOptions;
  if (given !== undefined && typeof given !== 'function') refuse(`${owner}: queryFn`, given, 'pass a function');
  return { ...watchCache, ...options, queryFn: wrap(given), retry } as UseQueryOptions;
}
