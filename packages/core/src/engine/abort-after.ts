import { TimeoutError } from '../errors/classes.ts';
import { getClock } from '../time/clock.ts';
import type { ChildContext } from './context.ts';

/** Aborts a part of a call with `TimeoutError` after `ms`, and says so. Returns a function that stops the time. */
export function abortAfter(part: ChildContext, ms: number, name: string | undefined, unref?: boolean): () => void {
  const expire = () => {
    const error = new TimeoutError(ms);
    part.emit({ type: 'timeout', name, error });
    part.abort(error);
  };
  return getClock().timer(expire, ms, unref);
}
