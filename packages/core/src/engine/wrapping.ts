import { isObject } from '../basics/objects.ts';
import { type Callback, callback } from '../options/readers.ts';
import type { Rule } from './chain.ts';

/** What each policy's wrapper is made of. */
export const wrappers = /* @__PURE__ */ new WeakMap<
  Callback,
  { rules: Rule[]; name: string | undefined; fn: Callback }
>();

/**
 * Checks that a function can be called again and again for its result. `owner` begins the error's message.
 *
 * @example
 * const load = wrappable(async () => 'rates', 'myCache');
 */
export function wrappable(fn: unknown, owner: string): Callback {
  const checked = typeof fn === 'function' ? (fn as Callback) : callback<Callback>(fn, `${owner}: the function`);
  if (kindOf(checked)?.endsWith('GeneratorFunction')) {
    throw new TypeError(`${owner}: a generator's iterator can be read only once; to reopen a stream, use retryStream`);
  }
  return checked;
}

/** `AsyncFunction`, `GeneratorFunction`, `AsyncGeneratorFunction`, or nothing for a plain function. */
function kindOf(fn: Callback): string | undefined {
  return (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
}

/** Whether a function is sure to return a promise, which is known without calling it. */
export function isAsync(fn: Callback): boolean {
  return kindOf(fn) === 'AsyncFunction' || wrappers.has(fn);
}

/** What reflect-metadata adds to `Reflect`, if the program has loaded it. */
interface Metadata {
  getMetadataKeys?(target: object): unknown[];
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/**
 * Gives a wrapper the `name`, `length`, own properties and metadata of the function that it stands for.
 *
 * @example
 * const load = async () => 'rates';
 * mimic(() => load(), load).name; // 'load'
 */
export function mimic(wrapper: Callback, fn: Callback): Callback {
  // NestJS files routes and guards under the function itself, so a wrapper without them would be an open door.
  const metadata = Reflect as unknown as Metadata;
  for (const key of metadata.getMetadataKeys?.(fn) ?? []) {
    metadata.defineMetadata(key, metadata.getMetadata(key, fn), wrapper);
  }
  // These three cannot be redefined.
  const { prototype, arguments: args, caller, ...own } = Object.getOwnPropertyDescriptors(fn);
  return Object.defineProperties(wrapper, own);
}

/** The class member that a decorator stands on. */
export interface Member {
  name: string | symbol;
  /** Calls back with the prototype, or the class if the member is static, as soon as that is known. */
  withHolder(use: (holder: object) => void): void;
}

/** Applies `wrap` to a function, or to a method or getter when `args` are those of either kind of decorator. */
export function wrapOrDecorate(
  owner: string,
  [target, where, descriptor]: unknown[],
  wrap: (fn: Callback, member?: Member) => Callback,
): unknown {
  const refuseMember = (name: unknown) =>
    new TypeError(`${owner}: ${String(name)} is no method or getter, so it cannot be decorated; wrap its function`);

  if (typeof where === 'string' || typeof where === 'symbol') {
    const slots = descriptor as PropertyDescriptor | undefined;
    const slot = slots?.get ? 'get' : 'value';
    if (typeof slots?.[slot] !== 'function') throw refuseMember(where);
    const member: Member = { name: where, withHolder: (use) => use(target as object) };
    // In place, since NestJS's `applyDecorators` ignores what a decorator returns.
    slots[slot] = wrap(wrappable(slots[slot], owner), member);
    // At once, since a decorator further out may mark `target[where]` rather than the descriptor's function.
    if (Object.hasOwn(target as object, where)) Reflect.defineProperty(target as object, where, slots);
    return slots;
  }

  if (!isObject(where) || !where.addInitializer) return wrap(wrappable(target, owner));

  const context = where as unknown as ClassMemberDecoratorContext;
  if (context.kind !== 'method' && context.kind !== 'getter') throw refuseMember(context.name);
  return wrap(wrappable(target, owner), {
    name: context.name,
    withHolder: (use) =>
      context.addInitializer(function (this: unknown) {
        use(context.static ? this : Object.getPrototypeOf(this));
      }),
  });
}

/** `retry(fn)` and a bare `@retry` hand a function or a prototype to a factory, which wants options. */
export function isMisplaced(args: unknown[]): boolean {
  return args.length > 1 || typeof args[0] === 'function' || Array.isArray(args[0]);
}
