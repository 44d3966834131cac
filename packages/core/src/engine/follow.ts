import { hasWeakReferences } from '../basics/platform.ts';
import { listen } from './signals.ts';

/** What a follower leaves with the registry. It must not lead to the follower, or that is never collected. */
interface Link {
  controller: WeakRef<AbortController>;
  stop?: (() => void) | undefined;
}

const KEPT_ALIVE = /* @__PURE__ */ Symbol('kept alive');
const echoes = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal>();
let stopWhenCollected: FinalizationRegistry<Link> | undefined;

const unlink = (link: Link) => link.stop?.();

/**
 * A signal that aborts with `source` but shows as no listener on it. There is one for each source, since Node 20
 * never forgets a signal that `AbortSignal.any` derived.
 */
function echoOf(source: AbortSignal): AbortSignal {
  let echo = echoes.get(source);
  if (!echo) {
    echo = source instanceof AbortSignal && AbortSignal.any ? AbortSignal.any([source]) : source;
    echoes.set(source, echo);
  }
  return echo;
}

/** Follows for as long as anybody holds the controller's signal. */
function followWeakly(source: AbortSignal, controller: AbortController): void {
  Object.defineProperty(controller.signal, KEPT_ALIVE, { value: [controller, source] });
  const link: Link = { controller: new WeakRef(controller) };
  link.stop = listen(echoOf(source), (reason) => {
    // `stop` holds the source and so the reason, whose stack trace may lead back to the follower.
    link.stop = undefined;
    link.controller.deref()?.abort(reason);
  });
  stopWhenCollected ??= new FinalizationRegistry(unlink);
  stopWhenCollected.register(controller, link);
}

/** Follows for as long as the controller's signal has a listener, which then lasts just as one on `source` would. */
function followWhileHeard(source: AbortSignal, controller: AbortController): void {
  const { signal } = controller;
  // Not EventTarget's own, which under jsdom may belong to another realm.
  const native: EventTarget = Object.getPrototypeOf(signal);
  const listeners = new Set<unknown>();
  let stop: (() => void) | undefined;
  const letGo = () => {
    stop?.();
    stop = undefined;
  };

  // A signal does not tell who listens to it, so its two methods have to.
  for (const method of ['addEventListener', 'removeEventListener'] as const) {
    const value = (...args: Parameters<EventTarget[typeof method]>) => {
      native[method].apply(signal, args);
      if (args[0] !== 'abort' || signal.aborted || source.aborted) return;
      if (method === 'addEventListener') listeners.add(args[1]);
      else listeners.delete(args[1]);
      if (!listeners.size) letGo();
      else if (!stop) {
        stop = listen(source, (reason) => controller.abort(reason));
        native.addEventListener.call(signal, 'abort', letGo);
      }
    };
    Object.defineProperty(signal, method, { value, writable: true, configurable: true });
  }
}

/** Aborts `controller` when `source` aborts, and leaves nothing on `source` once nobody could notice that. */
export function follow(source: AbortSignal, controller: AbortController): void {
  if (hasWeakReferences()) followWeakly(source, controller);
  followWhileHeard(source, controller);
}
