import type { OptionReader } from './read-options.ts';
import { refuse } from './refuse.ts';

export function number(value: unknown, subject: string, allows: (value: number) => boolean, advice: string): number {
  if (typeof value !== 'number') refuse(subject, value, advice);
  return allows(value) ? value : refuse(subject, value, advice, RangeError);
}

/**
 * Reads an option that counts things: a whole number from `least`, or `Infinity`.
 *
 * @example
 * const { max = 1000 } = readOptions('cache', { max: 50 }, { max: countFrom(1) });
 */
export function countFrom(least: number): OptionReader<number> {
  return (value, subject) =>
    number(value, subject, (n) => n >= least && Math.floor(n) === n, `write a whole number from ${least}`);
}

export function numberFrom(least: number): OptionReader<number> {
  return (value, subject) => number(value, subject, (n) => n >= least && n < Infinity, `write a number from ${least}`);
}

export function finiteNumber(value: unknown, subject: string): number {
  return number(value, subject, Number.isFinite, 'write a finite number');
}

export function text(value: unknown, subject: string): string {
  return typeof value === 'string' ? value : refuse(subject, value, 'write a string');
}

export function list(value: unknown, subject: string): readonly unknown[] {
  return Array.isArray(value) ? value : refuse(subject, value, 'write a list');
}

/**
 * Reads an option that is true or false.
 *
 * @example
 * const { loud = false } = readOptions('alarm', { loud: true }, { loud: flag });
 */
export function flag(value: unknown, subject: string): boolean {
  return typeof value === 'boolean' ? value : refuse(subject, value, 'write true or false');
}

export type Callback = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Reads an option that is a function. `F` is its type, which cannot be checked.
 *
 * @example
 * const { onFull } = readOptions('pool', { onFull: () => {} }, { onFull: callback<() => void> });
 */
export function callback<F extends (...args: never[]) => unknown = Callback>(value: unknown, subject: string): F;
export function callback(value: unknown, subject: string): Callback;
export function callback(value: unknown, subject: string): Callback {
  return typeof value === 'function' ? (value as Callback) : refuse(subject, value, 'pass a function');
}
