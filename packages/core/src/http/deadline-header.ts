import { text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';

// RFC 9110, section 5.6.2.
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export function headerName(value: unknown, subject: string): string {
  const name = text(value, subject);
  return TOKEN.test(name) ? name : refuse(subject, name, 'write the name of a header, such as "X-Timeout-Ms"');
}

/** A copy of the headers that tells the time left. A shorter time that the caller put there stays. */
export function withTimeLeft(headers: Headers, name: string, timeLeft: number): Headers {
  const given = Number(headers.get(name));
  if (timeLeft === Infinity || (given > 0 && given < timeLeft)) return headers;
  const copy = new Headers(headers);
  // A server may take 0 for no limit at all.
  copy.set(name, String(Math.max(1, Math.floor(timeLeft))));
  return copy;
}
