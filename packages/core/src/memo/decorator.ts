import { type Member, mimic } from '../engine/wrapping.ts';
import type { Callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { controlsOf, type MemoControls } from './controls.ts';
import { Memo } from './memo.ts';
import type { MemoSettings } from './options.ts';

type MemoFor = (instance: object) => Memo;

// Found by class and name, not through the method, which a decorator further out may have replaced.
const members = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Set<MemoFor>>>();

/** Memoizes a method or getter, with one cache for each instance, which goes when the instance does. */
export function memoizeMember(fn: Callback, settings: MemoSettings, { name, withHolder }: Member): Callback {
  const memos = new WeakMap<object, Memo>();
  const memoFor = (instance: unknown): Memo => {
    let memo = memos.get(instance as object);
    if (!memo) {
      if (Object(instance) !== instance) refuse(`memoize: this in ${String(name)}`, instance, 'call it on its object');
      memo = new Memo(fn, settings);
      memos.set(instance as object, memo);
    }
    return memo;
  };

  // Standard decorators learn only the instance's own class, so an overridden method is filed there too, and earlier.
  withHolder((holder) => {
    const byName = members.get(holder) ?? new Map<PropertyKey, Set<MemoFor>>();
    members.set(holder, byName.set(name, (byName.get(name) ?? new Set<MemoFor>()).add(memoFor)));
  });
  return mimic(function (this: unknown, ...args) {
    return memoFor(this).call(this, ...args);
  }, fn);
}

/** The controls for a method, or for a getter of this type. */
type ControlsFor<Value> = Value extends (...args: infer Args) => infer Result
  ? MemoControls<Args, Result>
  : MemoControls<[], Value>;

/** The type of a member, or `never`. Unlike `keyof`, a lookup by name also finds one that is private. */
type MemberOf<Instance, Name extends string> = (Instance & Record<string, never>)[Name];

/**
 * The controls of one instance's cache, for a method or getter with `@memoize()`.
 *
 * @example
 * class Users {
 *   @memoize() async get(id: string) {
 *     return { id };
 *   }
 * }
 * memoOf(new Users(), 'get').forget('7');
 */
export function memoOf<Instance extends object, Name extends keyof Instance>(
  instance: Instance,
  name: Name,
): ControlsFor<Instance[Name]>;
/**
 * The same for a member that is private.
 *
 * @example
 * class Users {
 *   @memoize() private async load(id: string) {
 *     return { id };
 *   }
 *   changed(id: string) {
 *     memoOf(this, 'load').forget(id);
 *   }
 * }
 */
export function memoOf<
  Instance extends object,
  Name extends string,
  // biome-ignore lint/suspicious/noExplicitAny: it fits all but `never`. A condition would stay undecided for `this`
  Found extends MemberOf<Instance, Name> = any,
>(instance: Instance, name: [Found] extends [never] ? never : Name): ControlsFor<MemberOf<Instance, Name>>;
/** The same for a `#name`, whose type cannot be looked up. */
export function memoOf(instance: object, name: `#${string}`): MemoControls<unknown[], unknown>;
export function memoOf(instance: object, name: PropertyKey): MemoControls<unknown[], unknown> {
  const memos = new Set<Memo>();
  for (let holder: object | null = instance; holder; holder = Object.getPrototypeOf(holder)) {
    for (const memoFor of [...(members.get(holder)?.get(name) ?? [])].reverse()) memos.add(memoFor(instance));
  }
  const [memo, ...overridden] = memos;
  if (!memo) return refuse('memoOf: the member', name, 'name a method or getter of this object that has @memoize()');
  // A private member overrides nothing, whatever its name.
  return controlsOf(memo, instance, String(name).startsWith('#') ? [] : overridden);
}
