import { decode, encode } from '@retry/two-tier';
import { TAG_SLOTS } from './keys.ts';
import { isPlainJson } from './plain-json.ts';

// With this in front the text is not JSON, which some stores would parse.
const VERSION = 'retry/1 ';

/** The token that a tag had in one of its slots when an entry was stored. */
export type TagToken = [tagId: string, slot: number, token: string];

/** What is stored beside a value. Times are in milliseconds. */
export interface Header {
  keyText: string;
  generation: string;
  storedAt: number;
  ttl: number;
  /** `null` if the memo had no option `tags`. */
  tags: TagToken[] | null;
}

export interface Entry extends Header {
  value: unknown;
}

/**
 * The last two items of an entry. It is apart from `writeEntry` so that a value is taken as it was loaded, before
 * anything is awaited. Most values are plain JSON, which is read twice as fast.
 */
export function writeValue(value: unknown): string {
  return isPlainJson(value) ? `"json",${JSON.stringify(value)}` : `"devalue",${JSON.stringify(encode(value))}`;
}

export function writeEntry({ keyText, generation, storedAt, ttl, tags }: Header, valueText: string): string {
  const header = [keyText, generation, storedAt, ttl, tags].map((item) => JSON.stringify(item));
  return `${VERSION}[${header.join()},${valueText}]`;
}

/** Gives nothing for what is damaged, foreign, or of a later version. */
export function readEntry(text: unknown): Entry | undefined {
  if (typeof text !== 'string' || !text.startsWith(VERSION)) return undefined;
  try {
    const [keyText, generation, storedAt, ttl, tags, encoding, data] = JSON.parse(text.slice(VERSION.length));
    const isSound = Number.isFinite(storedAt) && Number.isFinite(ttl) && (tags === null || tags.every(isTagToken));
    if (!isSound || data === undefined || (encoding !== 'json' && encoding !== 'devalue')) return undefined;
    return { keyText, generation, storedAt, ttl, tags, value: encoding === 'json' ? data : decode(data) };
  } catch {
    return undefined;
  }
}

function isTagToken([tagId, slot, token]: TagToken): boolean {
  return /^[0-9a-f]{16}$/.test(tagId) && TAG_SLOTS.includes(slot) && typeof token === 'string';
}
