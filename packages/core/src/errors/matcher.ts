import { isObject } from '../basics/objects.ts';
import { abandon, isThenable } from '../basics/promises.ts';
import { refuse } from '../options/refuse.ts';
import { withCauses } from './causes.ts';
import { isControlFlow } from './control-flow.ts';
import { statusOf } from './reading.ts';

/**
 * Chooses errors: by class, by `code` or `name` (of the error or any cause), by HTTP status, by a function,
 * by any item of a list, or all of them with `true`.
 */
export type ErrorMatcher =
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | string
  | number
  | ((error: unknown) => boolean)
  | true
  | readonly ErrorMatcher[];

export type ErrorTest = (error: unknown) => boolean;

/** The two options by which a policy chooses its errors. */
export interface ErrorChoice {
  /** The errors that the policy acts on. It replaces the policy's default. */
  on?: ErrorMatcher | undefined;
  /** Errors to leave out, from `on` or from the default. */
  except?: ErrorMatcher | undefined;
}

const ADVICE = 'write an error class, a code or name, an HTTP status, a function, a list of these, or true';

const isNative = (fn: unknown) => /\{\s*\[native code]\s*}$/.test(String(fn));

function isClass(fn: ErrorTest): boolean {
  const { prototype } = fn;
  return !!prototype && (prototype instanceof Error || /^class\b/.test(String(fn)) || isNative(fn));
}

/** Under Jest, `fetch` throws the TypeError of another realm, which `instanceof` does not know. */
function extendsBuiltIn(error: unknown, name: string): boolean {
  for (let link = error; isObject(link); link = Object.getPrototypeOf(link)) {
    if (link.constructor?.name === name && isNative(link.constructor)) return true;
  }
  return false;
}

/**
 * Checks an `ErrorMatcher` and turns it into a function. `subject` names the option in the error.
 *
 * @example
 * const isGone = errorMatcher([404, 410, 'ENOENT']);
 */
export function errorMatcher(matcher: unknown, subject = 'errorMatcher: the matcher'): (error: unknown) => boolean {
  if (matcher === true) return () => true;
  if (Array.isArray(matcher)) {
    const tests = Array.from(matcher, (item) => errorMatcher(item, subject));
    return (error) => tests.some((test) => test(error));
  }
  if (typeof matcher === 'string' && matcher) {
    return (error) => withCauses(error).some(({ code, name }) => code === matcher || name === matcher);
  }
  if (typeof matcher === 'number') {
    if (!statusOf({ status: matcher })) refuse(subject, matcher, 'write an HTTP status from 100 to 599', RangeError);
    return (error) => statusOf(error) === matcher;
  }
  if (typeof matcher !== 'function') refuse(subject, matcher, ADVICE);

  const test = matcher as ErrorTest;
  if (isClass(test)) {
    const builtIn = isNative(test);
    return (error) => error instanceof test || (builtIn && extendsBuiltIn(error, test.name));
  }
  return (error) => {
    const answer: unknown = test(error);
    if (!isThenable(answer)) return !!answer;
    abandon(answer);
    throw new TypeError(`${subject} returned a promise; return true or false`, { cause: error });
  };
}

export const choiceReaders = { on: errorMatcher, except: errorMatcher };

/** The errors that a policy acts on. A framework's redirect is never one, whatever the options say. */
export function errorFilter({ on, except }: { on?: ErrorTest; except?: ErrorTest }, byDefault: ErrorTest): ErrorTest {
  return (error) => !isControlFlow(error) && (on ?? byDefault)(error) && !except?.(error);
}
