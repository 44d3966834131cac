import { duration } from '@retry/core';
import { refuse } from '@retry/core/kit';

export const MEBIBYTE = 2 ** 20;

/** Whole milliseconds that end, as a store needs them. */
export function lifetimeOption(value: unknown, subject: string): number {
  const ms = Math.ceil(duration(value, subject));
  return ms > 0 && ms < Infinity ? ms : refuse(subject, value, 'write a duration above 0 that ends', RangeError);
}
