import { randomBytes } from 'node:crypto';

let stem: string | undefined;
let count = 0;

/** Text that no other process or call has. Counting is quicker than chance, and each hit in Redis needs a token. */
export function newToken(): string {
  stem ??= `${randomBytes(12).toString('hex')}-`;
  return stem + (++count).toString(16).padStart(11, '0');
}
