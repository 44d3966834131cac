import { hasWeakReferences } from '../basics/platform.ts';
import { listen } from './signals.ts';

/** What a follower leaves with the registry. It must not lead to the follower, or that is never collected. */
interface Link {
  controller: WeakRef<AbortController>;
  stop?: (() => void) | undefined;
}

const FOLLOWING = /* @__PURE__ */ Symbol('following');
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

/** What a signal that follows another keeps alive, and who listens to it. */
interface Following {
  readonly source: AbortSignal;
  readonly controller: AbortController;
  listeners?: Set<unknown>;
  stop?: (() => void) | undefined;
}

type Follower = AbortSignal & { [FOLLOWING]: Following };
type ListenerArgs = Parameters<EventTarget['addEventListener']>;

/** Follows for as long as anybody holds the controller's signal. */
function followWeakly(source: AbortSignal, controller: AbortController): void {
  const link: Link = { controller: new WeakRef(controller) };
  link.stop = listen(echoOf(source), (reason) => {
    // `stop` holds the source and so the reason, whose stack trace may lead back to the follower.
    link.stop = undefined;
    link.controller.deref()?.abort(reason);
  });
  stopWhenCollected ??= new FinalizationRegistry(unlink);
  stopWhenCollected.register(controller, link);
}

// Not EventTarget's own methods, which under jsdom may belong to another realm.
const nativeOf = (signal: AbortSignal): EventTarget => Object.getPrototypeOf(signal);

function letGo(following: Following): void {
  following.stop?.();
  following.stop = undefined;
}

/** While a signal has a listener it follows strongly, and the listener lasts just as one on the source would. */
function addEventListener(this: Follower, ...args: ListenerArgs): void {
  const following = this[FOLLOWING];
  const { source, controller } = following;
  nativeOf(this).addEventListener.apply(this, args);
  if (args[0] !== 'abort' || this.aborted || source.aborted) return;
  following.listeners ??= new Set();
  following.listeners.add(args[1]);
  if (following.stop) return;
  following.stop = listen(source, (reason) => controller.abort(reason));
  nativeOf(this).addEventListener.call(this, 'abort', onOwnAbort);
}

function removeEventListener(this: Follower, ...args: ListenerArgs): void {
  const following = this[FOLLOWING];
  nativeOf(this).removeEventListener.apply(this, args);
  if (args[0] === 'abort' && following.listeners?.delete(args[1]) && !following.listeners.size) letGo(following);
}

function onOwnAbort(this: Follower): void {
  letGo(this[FOLLOWING]);
}

// A signal does not tell who listens to it, so its two methods have to.
const ADD = { value: addEventListener, writable: true, configurable: true };
const REMOVE = { value: removeEventListener, writable: true, configurable: true };

/** Aborts `controller` when `source` aborts, and leaves nothing on `source` once nobody could notice that. */
export function follow(source: AbortSignal, controller: AbortController): void {
  const { signal } = controller;
  Object.defineProperty(signal, FOLLOWING, { value: { source, controller } });
  Object.defineProperty(signal, 'addEventListener', ADD);
  Object.defineProperty(signal, 'removeEventListener', REMOVE);
  if (hasWeakReferences()) followWeakly(source, controller);
}
