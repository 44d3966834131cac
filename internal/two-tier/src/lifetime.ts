import { duration } from '@retry/core';
import { refuse } from '@retry/core/kit';

/** Ten years: far enough to mean never, and near enough for Lua's numbers to stay exact. */
export const LONGEST = 3650 * 86_400_000;

/** Reads a duration that a store can use as an expiry. */
export function lifetime(value: unknown, subject: string): number {
  const ms = duration(value, subject);
  return ms <= LONGEST ? ms : refuse(subject, value, 'write at most "3650d", since each key expires', RangeError);
}

export function positiveLifetime(value: unknown, subject: string): number {
  return lifetime(value, subject) || refuse(subject, value, 'write a duration above 0', RangeError);
}
