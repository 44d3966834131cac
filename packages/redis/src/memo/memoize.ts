import { memoizedBy, type SharedMemoized, TwoTierMemo } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import { toSettings } from './options.ts';
import { RedisStore } from './redis-store.ts';

export function sharedMemoize<F extends (...args: never[]) => unknown>(
  link: Link,
  name: string,
  fn: F,
  options: unknown,
): SharedMemoized<F> {
  const settings = toSettings(name, options);
  const store = new RedisStore(link, name, settings);
  const memo = new TwoTierMemo(fn, settings, store);
  store.keepInStep(memo.copies);
  return memoizedBy(memo, fn);
}
