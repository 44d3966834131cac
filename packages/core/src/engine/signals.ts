import { isObject } from '../basics/objects.ts';
import { refuse } from '../options/refuse.ts';
import { type AbortListener, AbortListeners } from './abort-listeners.ts';

/** By shape, so that a signal of another realm, such as jsdom's, counts. */
export function isSignal(value: unknown): value is AbortSignal {
  return isObject(value) && typeof value.aborted === 'boolean' && typeof value.addEventListener === 'function';
}

export function abortSignal(value: unknown, subject: string): AbortSignal {
  return isSignal(value) ? value : refuse(subject, value, 'pass an AbortSignal');
}

/** All who wait on one signal share one event listener, so any number of calls raises no warning. */
class Audience extends AbortListeners {
  constructor(readonly signal: AbortSignal) {
    super();
  }

  readonly hear = () => this.fire(this.signal.reason);
  readonly leaveIfEmpty = () => this.size || this.signal.removeEventListener('abort', this.hear);
}

const audiences = /* @__PURE__ */ new WeakMap<AbortSignal, Audience>();

/** Listens to a signal that has not aborted yet, until it does or the returned function is called. */
export function listen(signal: AbortSignal, listener: AbortListener): () => void {
  let audience = audiences.get(signal);
  if (!audience) {
    audience = new Audience(signal);
    audiences.set(signal, audience);
  }
  if (!audience.size) signal.addEventListener('abort', audience.hear);
  return audience.listen(listener, audience.leaveIfEmpty);
}
