import { createHash } from 'node:crypto';

// The checksum, a space, the expiry and a line break come before the text.
const VERSION = 'retry-disk/1 ';
const CHECKSUM_LENGTH = 64;

export interface FileContent {
  text: string;
  expiresAt: number;
}

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** A hash, so that no key can name a path. As JSON, since UTF-8 cannot carry half a surrogate pair. */
export const fileNameOf = (key: string): string => sha256(JSON.stringify(key));

export const isEntryName = (name: string): boolean => /^[0-9a-f]{64}$/.test(name);

export function writeContent(fileName: string, { text, expiresAt }: FileContent): string {
  const rest = `${expiresAt}\n${text}`;
  return `${VERSION}${sha256(fileName + rest)} ${rest}`;
}

/** Gives nothing for a file that was cut short by a power loss, changed, or copied from another name. */
export function readContent(fileName: string, content: string): FileContent | undefined {
  const rest = content.slice(VERSION.length + CHECKSUM_LENGTH + 1);
  if (!content.startsWith(`${VERSION}${sha256(fileName + rest)} `)) return undefined;
  const lineEnd = rest.indexOf('\n');
  return { expiresAt: Number(rest.slice(0, lineEnd)), text: rest.slice(lineEnd + 1) };
}
