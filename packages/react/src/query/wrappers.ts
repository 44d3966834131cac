import type { QueryFunction } from '@tanstack/react-query';
import type { Settings } from '../attempts/setting.ts';

// TanStack is given two wrappers: a `queryFn` that runs a policy, and a `retry` that always says no. Each remembers
// what the user wrote, so that options which come by twice still make one loop.

/** What a wrapper for `retry` remembers. */
export interface CallSite extends Settings {
  /** Makes a wrapper for another `queryFn` of the same query. */
  wrap(queryFn: unknown): QueryFunction;
}

const queryFns = /* @__PURE__ */ new WeakMap<object, unknown>();
const callSites = /* @__PURE__ */ new WeakMap<object, CallSite>();

export function markAsWrapper(original: unknown, wrapper: QueryFunction): QueryFunction {
  queryFns.set(wrapper, original);
  return wrapper;
}

export function wrapRetry(callSite: CallSite): () => false {
  const wrapper = () => false as const;
  callSites.set(wrapper, callSite);
  return wrapper;
}

export const isWrapper = (queryFn: unknown): boolean => queryFns.has(queryFn as object);

export const originalOf = (queryFn: unknown): unknown =>
  isWrapper(queryFn) ? queryFns.get(queryFn as object) : queryFn;

/** `undefined` if TanStack's own retries are on. */
export const callSiteOf = ({ retry }: Settings): CallSite | undefined => callSites.get(retry as object);

/** The `retry` and `retryDelay` that the user wrote. */
export function settingsOf(options: Settings): Settings {
  const callSite = callSiteOf(options);
  return { retry: callSite ? callSite.retry : options.retry, retryDelay: options.retryDelay };
}
