import { shared } from '../basics/realm-state.ts';
import type { Context } from './context.ts';

/** Tells how one call ended, and passes its outcome on. */
export interface CallReport {
  success<T>(value: T): T;
  failure(error: unknown): never;
}

interface CallWatch {
  /** The observers who asked for calls. */
  observers?: number;
  /** Set while there are any. `observe` brings it, so that a bundle without `observe` does not. */
  begin?: ((context: Context, name: string | undefined) => CallReport) | undefined;
}

let watch: CallWatch | undefined;

export function callWatch(): CallWatch {
  watch ??= shared('calls', {});
  return watch;
}

/**
 * Whether any observer asked for calls, hits and misses. A cache of your own asks before it makes such an event.
 *
 * @example
 * if (isObservingCalls()) emit({ type: 'miss', name: 'thumbnails' });
 */
export function isObservingCalls(): boolean {
  return !!callWatch().begin;
}
