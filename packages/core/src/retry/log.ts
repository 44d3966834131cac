import { isObject } from '../basics/objects.ts';
import { refuse } from '../options/refuse.ts';
import type { Failure } from './schedule.ts';

/** Anything with `warn`, such as `console` or pino. */
export interface Logger {
  warn(message: string): unknown;
}

export function loggerOption(value: unknown, subject: string): Logger {
  const logger = value as Logger | null;
  return typeof logger?.warn === 'function' ? logger : refuse(subject, value, 'pass an object with warn(message)');
}

/** A message can hold a user's text, which must not forge a line or drive a terminal. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function describe(error: unknown): string {
  try {
    return isObject(error) && error.message ? `${error.name ?? 'Error'}: ${error.message}` : String(error);
  } catch {
    return 'an object';
  }
}

/** The frames of the stack, without the message that stands before them. */
function framesOf(error: unknown): string {
  if (!isObject(error) || typeof error.stack !== 'string') return '';
  const frames = error.stack.replace(String(error.message), '').split('\n');
  if (!/@/.test(frames[0] as string)) frames.shift();
  return frames.map((frame) => `\n${oneLine(frame)}`).join('');
}

/** The line for a failure that is followed by a wait of `delay`, or by nothing. */
export function logLine(name: string, { error, attempt }: Failure, tries: number, delay?: number, stack?: boolean) {
  const count = tries < Infinity ? `${attempt}/${tries}` : attempt;
  const next = delay === undefined ? 'giving up' : `retrying in ${Math.round(delay)} ms`;
  return oneLine(`${name}: try ${count} failed (${describe(error)}), ${next}`) + (stack ? framesOf(error) : '');
}
