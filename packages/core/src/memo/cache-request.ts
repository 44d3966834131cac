import type { Key } from './keys/key.ts';

/** How a loaded value is to be kept. */
export interface Keeping {
  /** Milliseconds for which it is fresh. Below 0, nothing is kept, and the key's old entry goes. */
  ttl: number;
  /** What `forgetTag` finds it by. */
  tags?: readonly string[] | undefined;
  /** Its share of `maxSize`. */
  size?: number | undefined;
  /** Pass false to keep the stale options from it. Default: true. */
  mayBeStale?: boolean | undefined;
}

/** What a loader is told of the load that it serves. */
export interface LoadInfo {
  /** Aborts when all who wait have left. There is none if the request that began the load had none. */
  readonly signal: AbortSignal | undefined;
  /** Whether it refreshes a stale value, with nobody waiting. */
  readonly isBackground: boolean;
  /** Whether one of these tags was forgotten since the load began. */
  isForgotten(tags: readonly string[]): boolean;
}

/** One caller's wish for a key's value, with the way to load it. */
export interface CacheRequest {
  readonly signal: AbortSignal | undefined;
  /** How the cache answered. It is set before any load begins. */
  status: 'fresh' | 'stale' | 'miss';
  /** Set if the load failed, and a stale value answered in its place. */
  isFallback: boolean;
  /** The key, as it is now. */
  key(): Key;
  /** Gives the value, or a promise of it. Without `info`, it runs outside any load, and nothing is kept. */
  load(info?: LoadInfo): unknown;
  /** Says how to keep what `load` gave. Unless it `mayBeKept`, only its tags matter. */
  keepingOf(value: unknown, mayBeKept: boolean): Keeping;
}
