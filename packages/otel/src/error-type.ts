import { isTimeout, statusOf } from '@retry/core';
import { isShort, OTHER } from './limits.ts';

// A closed list, since clients copy whatever a server says into `code`.
const NETWORK_CODES: unknown[] = [
  'EAI_AGAIN',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTUNREACH',
  'ENETUNREACH',
  'ENOTFOUND',
  'EPIPE',
  'UND_ERR_SOCKET',
];

interface Thrown {
  code?: string;
  cause?: Thrown;
}

function failingStatus(error: unknown): string | undefined {
  const status = statusOf(error) ?? 0;
  return status >= 400 ? String(status) : undefined;
}

/** `fetch` has the code on its cause, and a client that wraps `fetch` one further in. */
function networkCode({ code, cause }: Thrown): string | undefined {
  return [code, cause?.code, cause?.cause?.code].find((each) => NETWORK_CODES.includes(each));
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
    return failingStatus(error) ?? (isTimeout(error) ? 'timeout' : networkCode(error) || className(error) || OTHER);
  } catch {
    // Anything can be thrown, such as an object whose getters throw. Its call must still be counted.
    return OTHER;
  }
}
