import { type Member, mimic } from '../engine/wrapping.ts';
import type { Callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { controlsOf, type MemoControls } from './controls.ts';
import { Memo } from './memo.ts';
import type { Settings } from './options.ts';

type MemoFor = (instance: object) => Memo;

// Found by class and name, not through the method, which a decorator further out may have replaced.
const members = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, MemoFor>>();

/** Memoizes a method or getter, with one cache for each instance, which goes when the instance does. */
export function memoizeMember(fn: Callback, settings: Settings, { name, withHolder }: Member): Callback {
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

  withHolder((holder) => members.set(holder, (members.get(holder) ?? new Map()).set(name, memoFor)));
  return mimic(function (this: unknown, ...args) {
    return memoFor(this).call(this, ...args);
  }, fn);
}

/** The controls for a method, or for a getter of this type. */
type ControlsFor<Value> = Value extends (...args: infer Args) => infer Result
  ? MemoControls<Args, Result>
  : MemoControls<[], Value>;

/**
 * The controls of one instance's cache, for a public method or getter with `@memoize()`.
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
): ControlsFor<Instance[Name]> {
  for (let holder: object | null = instance; holder; holder = Object.getPrototypeOf(holder)) {
    const memoFor = members.get(holder)?.get(name);
    if (memoFor) return controlsOf(memoFor(instance), instance) as ControlsFor<Instance[Name]>;
  }
  return refuse('memoOf: the member', name, 'name a method or getter of this object that has @memoize()');
}
