import { number } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';

type UnitName = 'millisecond' | 'msec' | 'second' | 'sec' | 'minute' | 'min' | 'hour' | 'hr' | 'day';
type Unit = 'ms' | 's' | 'm' | 'h' | 'd' | UnitName | `${UnitName}s`;

/** Milliseconds, or text with a unit: `'250ms'`, `'1.5s'`, `'2 min'`, `'5 minutes'`, `'1h'`, `'7d'`. */
export type Duration = number | `${number}${Unit}` | `${number} ${Unit}`;

const AMOUNT_AND_UNIT = /^(-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *([a-z]*)$/;
const UNITS: [RegExp, number][] = [
  [/^(ms|(msec|millisecond)s?)$/, 1],
  [/^(s|(sec|second)s?)$/, 1000],
  [/^(m|(min|minute)s?)$/, 60_000],
  [/^(h|(hr|hour)s?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
];
const ADVICE = 'write milliseconds from 0, or a number with ms, s, min, h or d, such as "1.5s"';

/**
 * Checks a duration, such as a setting from the environment, and returns milliseconds.
 * `subject` names the setting in the error.
 *
 * @example
 * const patience = duration(process.env.TIMEOUT ?? '2s', 'TIMEOUT');
 */
export function duration(value: unknown, subject = 'duration: the value'): number {
  if (typeof value !== 'string') return number(value, subject, (ms) => ms >= 0, ADVICE);
  if (value.includes(',')) refuse(subject, value, 'which has a comma; write "1.5s" or "1500ms"');
  const [, amount, unit = ''] = AMOUNT_AND_UNIT.exec(value.trim().toLowerCase()) ?? [];
  // A bare number is no advice here: in an environment variable it is this very text.
  if (Number(amount) >= 0 && !unit) refuse(subject, value, `which has no unit; write "${amount}ms" or "${amount}s"`);
  const scale = UNITS.find(([names]) => names.test(unit))?.[1] ?? refuse(subject, value, ADVICE);
  // Rounded, or "1.1h" would be 3960000.0000000005.
  const ms = Number((Number(amount) * scale).toPrecision(15));
  return ms >= 0 ? ms : refuse(subject, value, ADVICE, RangeError);
}

export function finiteDuration(value: unknown, subject: string): number {
  const ms = duration(value, subject);
  return ms < Infinity ? ms : refuse(subject, value, 'write a duration that ends', RangeError);
}

/** For the length of a window, which others are divided by. */
export function period(value: unknown, subject: string): number {
  return finiteDuration(value, subject) || refuse(subject, value, 'write a duration above 0', RangeError);
}
