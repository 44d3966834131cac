import { isObject } from '../basics/objects.ts';
import { mimic, wrapOrDecorate, wrappable } from '../engine/wrapping.ts';
import type { Callback } from '../options/readers.ts';
import { controlsOf, type MemoControls } from './controls.ts';
import { memoizeMember } from './decorator.ts';
import { Memo } from './memo.ts';
import { type MemoizeOptions, type MemoSettings, readMemoOptions } from './options.ts';

type AnyFunction = (...args: never[]) => unknown;

/** A memoized function: the function's own type, and the controls of its cache. */
export type Memoized<F extends AnyFunction> = F & MemoControls<Parameters<F>, ReturnType<F>>;

/** What `memoize(options)` returns. `Args` and `Value` are what the options' own functions take. */
export interface MemoizeDecorator<Args extends unknown[] = [], Value = unknown> {
  /** Decorates a method or getter. */
  <F extends AnyFunction>(
    member: F & Suits<F, Args, Value>,
    context: ClassMethodDecoratorContext | ClassGetterDecoratorContext,
  ): F;
  /** Decorates a method or getter under `experimentalDecorators`. */
  <Member>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Member> &
      Suits<Member extends AnyFunction ? Member : () => Member, Args, Value>,
  ): void;
}

/** Something other than `never` if functions that take `Value` and `Args` can be called with those of `F`. */
type Suits<F extends AnyFunction, Args extends unknown[], Value> = ((value: Value, ...args: Args) => void) extends (
  value: Awaited<ReturnType<F>>,
  ...args: Parameters<F>
) => void
  ? unknown
  : never;

function memoizeFunction(fn: Callback, settings: MemoSettings): Callback {
  const memo = new Memo(fn, settings);
  function memoized(this: unknown, ...args: unknown[]) {
    return memo.call(this, ...args);
  }
  return Object.assign(mimic(memoized, fn), controlsOf(memo, undefined));
}

/**
 * Remembers a function's results by its arguments, which count by content. Calls with one key share one load.
 * By default values are kept for ever and without limit, and errors not at all: set `ttl` or `max` if keys keep coming.
 *
 * @example
 * const loadUser = async (id: string) => ensureOk(await fetch(`/users/${id}`)).json();
 * const getUser = memoize(retry()(loadUser), { ttl: '1m', max: 1000, rememberErrors: 404 });
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options?: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>>,
): Memoized<F>;
/**
 * Memoizes a method or getter, with one cache for each instance. `memoOf` gives its controls.
 * A `key` or `ttl` function needs its parameters' types written out, since a decorator's options cannot see the method.
 *
 * @example
 * class Users {
 *   @memoize({ ttl: '1m' }) async get(id: string) {
 *     return { id };
 *   }
 * }
 */
export function memoize<Args extends unknown[] = [], Value = unknown>(
  options?: MemoizeOptions<Args, Value>,
): MemoizeDecorator<Args, Value>;
export function memoize(first?: unknown, second?: unknown): unknown {
  if (typeof second === 'string' || (isObject(second) && second.addInitializer)) {
    throw new TypeError('memoize: as a decorator it needs its brackets; write @memoize()');
  }
  if (typeof first === 'function' || second !== undefined) {
    return memoizeFunction(wrappable(first, 'memoize'), readMemoOptions(second));
  }
  const settings = readMemoOptions(first);
  return (...args: unknown[]) =>
    wrapOrDecorate('memoize', args, (fn, member) =>
      member ? memoizeMember(fn, settings, member) : memoizeFunction(fn, settings),
    );
}
