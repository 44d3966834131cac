import { isObject, isPlainObject } from '../../basics/objects.ts';
import { isSignal } from '../../engine/signals.ts';
import { type CompoundKey, compoundKey } from './compound-key.ts';

export type Key = CompoundKey | string | number | bigint | boolean | symbol | undefined;

/** Whether a `Map` can tell this value from all others. It takes -0 for 0. */
export function isOwnKey(value: unknown): value is Exclude<Key, CompoundKey> {
  return typeof value !== 'object' && !Object.is(value, -0);
}

function withoutSignal(args: readonly unknown[]): readonly unknown[] {
  const last = args[args.length - 1];
  if (!isObject(last)) return args;
  if (isSignal(last)) return args.slice(0, -1);
  if (!('signal' in last) || !isPlainObject(last)) return args;
  const { signal, ...rest } = last;
  if (signal !== undefined && !isSignal(signal)) return args;
  return Reflect.ownKeys(rest).length ? [...args.slice(0, -1), rest] : args.slice(0, -1);
}

export function keyOf(given: readonly unknown[]): Key {
  const args = given.length ? withoutSignal(given) : given;
  let count = args.length;
  while (count > 0 && args[count - 1] === undefined) count--;
  const first = args[0];
  return count <= 1 && isOwnKey(first) ? first : compoundKey(args, count);
}
