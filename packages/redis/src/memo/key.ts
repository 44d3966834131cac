import { keyText, signalIn } from '@retry/core';
import { decode, encode } from '@retry/two-tier';
import { segment } from '../format/keys.ts';
import { LONGEST_IN_MESSAGE } from '../format/messages.ts';

/** What tells a call apart: its arguments, or a list of what the option `key` picked from them. */
export class CallKey {
  /** The same in every process. */
  readonly id: string;

  constructor(readonly parts: unknown[]) {
    this.id = segment(keyText(parts));
  }

  /** The key that a message carries, if it can be read and is the one that the sender meant. */
  static from(text: string | undefined, id: string): CallKey | undefined {
    try {
      const key = text ? new CallKey(decode(text) as unknown[]) : undefined;
      return key?.id === id ? key : undefined;
    } catch {
      return undefined;
    }
  }

  /** For a message. Local copies are found by their arguments, so that a hit need not make an id. */
  toText(): string | undefined {
    try {
      const text = encode(withoutSignal(this.parts));
      return text.length <= LONGEST_IN_MESSAGE ? text : undefined;
    } catch {
      return undefined;
    }
  }

  /** The function runs a round trip after the call. With changed arguments, it would fill the wrong entry for all. */
  assertUnchanged(): void {
    if (new CallKey(this.parts).id === this.id) return;
    throw new TypeError('memoize: an argument was changed while the call waited for Redis; pass a copy');
  }
}

function withoutSignal(args: unknown[]): unknown[] {
  const signal = signalIn(args);
  if (!signal) return args;
  const last = args.at(-1) as object;
  return args.with(-1, last === signal ? undefined : { ...last, signal: undefined });
}
