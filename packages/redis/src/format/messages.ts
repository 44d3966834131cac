import { CallKey, decode, encode, withSignal } from '@retry/two-tier';
import { idOf } from './keys.ts';

/** What processes tell each other. `name` is a memo's or a breaker's, `id` an entry's, and `from` the sender's token. */
export type Message =
  /** An entry is gone or replaced. Without `key`, its encoded arguments, the receiver drops all its copies. */
  | { type: 'forget'; name: string; from: string; id: string; key?: string | undefined }
  /** With `tags`, only the copies that have one. A release that knows no tags drops all, which is safe. */
  | { type: 'clear'; name: string; from: string; tags?: readonly string[] | undefined }
  /** A lease that others wait for has ended. */
  | { type: 'release'; name: string; id: string }
  /** Only a hint to read the state: a channel is also heard in the server's other databases. */
  | { type: 'circuit'; name: string };

/** The most characters of a key, or of a list of tags. */
export const LONGEST_IN_MESSAGE = 65_536;

export const writeMessage = (message: Message): string => JSON.stringify(message);

/** Anyone can publish on a channel, so what is no message is ignored. */
export function readMessage(text: string): Message | undefined {
  try {
    const message = JSON.parse(text);
    return typeof message.name === 'string' ? message : undefined;
  } catch {
    return undefined;
  }
}

/** A message carries the arguments, since copies are found by those, so that a hit need not make an id. */
export function writeKey({ parts }: CallKey): string | undefined {
  try {
    const text = encode(withSignal(parts, undefined));
    return text.length <= LONGEST_IN_MESSAGE ? text : undefined;
  } catch {
    return undefined;
  }
}

/** The key that a message carries, if it can be read and is the one that the sender meant. */
export function readKey(text: string | undefined, id: string): CallKey | undefined {
  try {
    const key = text ? new CallKey(decode(text) as unknown[]) : undefined;
    return key && idOf(key) === id ? key : undefined;
  } catch {
    return undefined;
  }
}
