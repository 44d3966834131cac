import { parse, stringify } from 'devalue';

// Left to devalue, a Buffer would come back as a Uint8Array, with the whole pool that it was cut from. A browser has
// no Buffer, so there such a value cannot be read.
const reducers = { Buffer: (value: unknown) => globalThis.Buffer?.isBuffer(value) && [value.toString('base64')] };
const revivers = { Buffer: ([base64]: [string]) => globalThis.Buffer.from(base64, 'base64') };

/** Throws for what would not come back equal, such as a function or an instance of a class. */
export function encode(value: unknown): string {
  // UTF-8 cannot carry half a surrogate pair.
  return stringify(value, reducers).replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
}

export function decode(text: string): unknown {
  return parse(text, revivers);
}
