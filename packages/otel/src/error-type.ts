import { isTimeout, statusOf } from '@retry/core';
import { networkCodeOf } from '@retry/core/kit';
import { isShort, OTHER } from './limits.ts';

function failingStatus(error: unknown): string | undefined {
  const status = statusOf(error) ?? 0;
  return status >= 400 ? String(status) : undefined;
}

/** Read from the class alone: an error's own `name` may be text from a server or a user. */
function className(error: object): string | undefined {
  const prototype = Object.getPrototypeOf(error);
  // A name on the prototype, as core's errors have, survives minifying.
  const name: unknown = Object.getOwnPropertyDescriptor(prototype, 'name')?.value ?? prototype.constructor.name;
  return isShort(name) && name !== 'Object' ? name : undefined;
}

/** The value of `error.type`: one of few words, and never one that came with the data. */
export function errorType(error: unknown): string {
  if (typeof error !== 'object' || !error) return OTHER;
  try {
    return failingStatus(error) ?? (isTimeout(error) ? 'timeout' : networkCodeOf(error) || className(error) || OTHER);
  } catch {
    // Anything can be thrown, such as an object whose getters throw. Its call must still be counted.
    return OTHER;
  }
}
