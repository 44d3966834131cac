import { isObject, isPlainObject } from '../basics/objects.ts';
import { isSignal } from './signals.ts';

/**
 * The caller's signal among a function's arguments: the last one, or its `signal` if it is a plain object.
 *
 * @example
 * signalIn(['/users', { signal: AbortSignal.timeout(1000) }]);
 */
export function signalIn(args: readonly unknown[]): AbortSignal | undefined {
  const last = args.length ? args[args.length - 1] : undefined;
  if (!isObject(last)) return;
  if (isSignal(last)) return last;
  return isSignal(last.signal) && isPlainObject(last) ? last.signal : undefined;
}

/** A copy of arguments that hold a caller's signal, with another signal in its place. */
export function withSignal(args: readonly unknown[], signal: AbortSignal): unknown[] {
  const last = args[args.length - 1];
  return [...args.slice(0, -1), isSignal(last) ? signal : { ...(last as object), signal }];
}
