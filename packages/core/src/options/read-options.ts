import { refuse } from './refuse.ts';

/** Checks one option and returns it ready for use. `subject` names it for a message, as in `retry: delay`. */
export type OptionReader<T> = (value: unknown, subject: string) => T;

/** What `readOptions` returns: each option that was given, as its reader returned it. */
export type ReadOptions<Readers extends Record<string, OptionReader<unknown>>, Needed extends keyof Readers = never> = {
  [Name in keyof Readers]?: ReturnType<Readers[Name]>;
} & { [Name in Needed]: ReturnType<Readers[Name]> };

/**
 * Checks options as the built-in policies do: an unknown name is refused, and `undefined` means the default.
 * The readers of the names in `required` run even when nothing was given, and so refuse it.
 *
 * @example
 * const { pause = 0 } = readOptions('throttle', { pause: '1s' }, { pause: duration });
 */
export function readOptions<
  Readers extends Record<string, OptionReader<unknown>>,
  Needed extends keyof Readers & string = never,
>(owner: string, options: unknown = {}, readers: Readers, required?: Needed[]): ReadOptions<Readers, NoInfer<Needed>> {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    refuse(`${owner}: options`, options, 'write an object');
  }
  const read: Record<string, unknown> = {};
  for (const name in options) {
    const value = options[name as keyof object];
    const subject = `${owner}: ${name}`;
    if (!Object.hasOwn(readers, name)) {
      refuse(subject, value, `there is no such option, only ${Object.keys(readers).join(', ')}`);
    }
    if (value !== undefined) read[name] = readers[name]?.(value, subject);
  }
  for (const name of required ?? []) read[name] ??= readers[name]?.(undefined, `${owner}: ${name}`);
  return read as ReadOptions<Readers, Needed>;
}

/** For a function that is also passed to `map`, which puts an index where the options go. */
export function unlessIndex<Options>(options: Options | number): Options | undefined {
  return typeof options === 'number' ? undefined : options;
}
