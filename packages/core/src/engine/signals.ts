import { isObject } from '../basics/objects.ts';
import { abortError } from '../errors/abort.ts';
import { refuse } from '../options/refuse.ts';
import { type AbortListener, AbortListeners } from './abort-listeners.ts';

/** By shape, so that a signal of another realm, such as jsdom's, counts. `aborted` is not read: its getter is slow. */
export function isSignal(value: unknown): value is AbortSignal {
  return isObject(value) && typeof value.addEventListener === 'function' && 'aborted' in value;
}

export function abortSignal(value: unknown, subject: string): AbortSignal {
  return isSignal(value) ? value : refuse(subject, value, 'pass an AbortSignal');
}

/** Why a signal has aborted. React Native's signals do not say. */
export function reasonOf({ reason }: AbortSignal): unknown {
  return reason === undefined ? abortError('This operation was aborted') : reason;
}

/** All who wait on one signal share one event listener, so any number of calls raises no warning. */
function subscriberOf(signal: AbortSignal): (listener: AbortListener) => () => void {
  const listeners = new AbortListeners();
  const fire = () => listeners.fire(reasonOf(signal));
  let count = 0;
  const leave = () => --count || signal.removeEventListener('abort', fire);
  return (listener) => {
    if (!count++) signal.addEventListener('abort', fire);
    return listeners.listen(listener, leave);
  };
}

const subscribers = /* @__PURE__ */ new WeakMap<AbortSignal, ReturnType<typeof subscriberOf>>();

/** Listens to a signal that has not aborted yet, until it does or the returned function is called. */
export function listen(signal: AbortSignal, listener: AbortListener): () => void {
  let join = subscribers.get(signal);
  if (!join) {
    join = subscriberOf(signal);
    subscribers.set(signal, join);
  }
  return join(listener);
}
