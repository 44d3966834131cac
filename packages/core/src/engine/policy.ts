import { type ReadOptions, readOptions, unlessIndex } from '../options/read-options.ts';
import { type Callback, callback, finiteNumber, flag, list, text } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { duration } from '../time/duration.ts';
import { Call } from './call.ts';
import { chain, execute, type Next, type Rule } from './chain.ts';
import type { RunOptions, TimedAttempt } from './context.ts';
import { signalIn } from './signal-argument.ts';
import { abortSignal, isSignal } from './signals.ts';
import { runWithin } from './time-limit.ts';
import { mimic, wrapOrDecorate, wrappable, wrappers } from './wrapping.ts';

type AnyFunction = (...args: never[]) => unknown;
type AsyncFunction = (...args: never[]) => Promise<unknown>;

/** Something other than `never` if a return type can hold a promise of its own result or of `Alt`. */
type Holds<Result, Alt> = Promise<Awaited<Result> | Alt> extends Result ? unknown : never;

/** A generic `<T>(x: T) => T` passes for an async function, and shows itself by returning `unknown`. */
type KeepsType<F> = F extends (...args: never[]) => infer Result
  ? unknown extends Result
    ? never
    : Holds<Result, never>
  : never;

/** `F`, hidden from inference, which would otherwise drop its generics when the wrapper is an argument. */
export type Same<F> = [F][F extends unknown ? 0 : never];

/** A way of calling. `Alt` is what it may answer in place of the function's own result. */
export interface Policy<Alt = never> {
  /** Exists only as a type, so that `compose` can collect each `Alt`. */
  readonly '~adds': Alt;

  /** Wraps an async function, or decorates an async method, and keeps its exact type. */
  <F extends AsyncFunction>(this: [Alt] extends [never] ? KeepsType<F> : never, fn: F): Same<F>;
  /** Wraps any function. The wrapper always returns a promise. */
  <Args extends unknown[], Result, This = unknown>(
    fn: (this: This, ...args: Args) => Result,
    // Or a method that returns `void` could be decorated, and its failures would go unhandled.
    decoratorContext?: Promise<never> extends Result ? unknown : never,
  ): (this: This, ...args: Args) => Promise<Awaited<Result> | Alt>;
  /** Decorates a method or getter under `experimentalDecorators`. */
  <Member>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Member> & Holds<Member extends AnyFunction ? ReturnType<Member> : Member, Alt>,
  ): void;

  /** Runs a task now. */
  run<Result>(task: (attempt: TimedAttempt) => Result, options?: RunOptions): Promise<Awaited<Result> | Alt>;
}

/** The second argument of `definePolicy`. */
export interface PolicyTraits {
  /** The name of the calls that go through the policy, unless one further out has a name. */
  name?: string | undefined;
  /** False while the policy holds state that must not be lost, such as an open circuit. `perKey` then keeps it. */
  isAtRest?: (() => boolean) | undefined;
}

// Registered symbols, so that policies of two copies of this package compose.
const RULES = /* @__PURE__ */ Symbol.for('@retry/core/rules');
const TRAITS = /* @__PURE__ */ Symbol.for('@retry/core/traits');

type Parts = { [RULES]?: Rule[]; [TRAITS]?: PolicyTraits } | undefined;

export const rulesOf = (policy: unknown) => (policy as Parts)?.[RULES];
export const nameOfPolicy = (policy: unknown) => (policy as Parts)?.[TRAITS]?.name;
export const isAtRest = (policy: unknown) => (policy as Parts)?.[TRAITS]?.isAtRest?.() !== false;

export const runReaders = {
  signal: abortSignal,
  args: list,
  onEvent: callback,
  beforeRetry: callback,
  repeatable: flag,
  deadline: duration,
  // Checked as the call starts, since a wrong one rejects that call alone.
  priority: (value: unknown) => value as number,
  onFull: callback,
};

type CheckedRunOptions = ReadOptions<typeof runReaders>;

function readRunOptions(options: RunOptions): CheckedRunOptions {
  // A signal alone is the usual case, and the general reader would add a tenth to such a call.
  const { signal } = options;
  let alone = isSignal(signal);
  for (const name in options) alone &&= name === 'signal';
  return alone ? { signal: signal as AbortSignal } : readOptions('run', options, runReaders);
}

/** Puts what one call asks for around a policy's chain. */
function underOptions(first: Next, { deadline, priority }: CheckedRunOptions, name: string | undefined): Next {
  if (deadline === undefined && priority === undefined) return first;
  const rule: Rule = (next, context) => {
    if (priority !== undefined) finiteNumber(priority, 'run: priority');
    return runWithin({ ms: deadline ?? Infinity, deadline: true, name }, next, context);
  };
  return chain([rule], first);
}

function wrap(outerRules: Rule[], outerName: string | undefined, target: Callback): Callback {
  if (isPolicy(target)) throw new TypeError('policy: to join two policies, write compose(outer, inner)');
  // A stack of wrappers becomes one call, so that an outer timeout also stops an inner retry.
  const inner = wrappers.get(target);
  const rules = [...outerRules, ...(inner?.rules ?? [])];
  const name = outerName ?? inner?.name;
  const fn = inner?.fn ?? target;
  const first = chain(rules);

  function wrapper(this: unknown, ...args: unknown[]) {
    const signal = signalIn(args);
    return execute(first, new Call(fn, signal && { signal }, this, args), name);
  }
  wrappers.set(wrapper, { rules, name, fn });
  return mimic(wrapper, target);
}

/** Makes a policy of rules that need no checking. */
export function fromRules<Alt = never>(rules: Rule[], traits: PolicyTraits): Policy<Alt> {
  const { name } = traits;
  const first = chain(rules);
  const policy = (...args: unknown[]) => wrapOrDecorate('policy', args, (fn) => wrap(rules, name, fn));
  function run(task: unknown, given?: RunOptions) {
    const fn = wrappable(task, 'run');
    const options = given && readRunOptions(given);
    return execute(options ? underOptions(first, options, name) : first, new Call(fn, options), name);
  }
  return Object.assign(policy, { run, [RULES]: rules, [TRAITS]: traits }) as unknown as Policy<Alt>;
}

/**
 * Makes a policy from a rule. The built-in policies are written this way.
 * A number in place of the traits is ignored, so that `rules.map(definePolicy)` works.
 *
 * @example
 * const timed = definePolicy((next, context) => {
 *   const start = performance.now();
 *   return next(context).finally(() => console.log(performance.now() - start));
 * });
 */
export function definePolicy<Alt = never>(rule: Rule, traits?: PolicyTraits | number): Policy<Alt> {
  callback(rule, 'definePolicy: the rule');
  const readers = { name: text, isAtRest: callback<() => boolean> };
  return fromRules([rule], readOptions('definePolicy', unlessIndex(traits), readers));
}

type Composable = { readonly '~adds': unknown };

/**
 * Joins policies into one. The first is outermost, as the top one in a stack of decorators is.
 * It skips `false` and `undefined`, so a policy can depend on a setting.
 *
 * @example
 * const payments = compose(retry(), circuitBreaker(), timeout('2s')); // 2 s for each attempt
 */
export function compose<Policies extends (Composable | false | undefined)[]>(
  ...policies: Policies
): Policy<Extract<Policies[number], Composable>['~adds']> {
  const rules = policies.flatMap((policy, index) =>
    policy === false || policy === undefined
      ? []
      : (rulesOf(policy) ?? refuse(`compose: argument ${index + 1}`, policy, 'pass a policy, as retry()')),
  );
  const name = policies.map(nameOfPolicy).find((given) => given !== undefined);
  return fromRules(rules, { name, isAtRest: () => policies.every(isAtRest) });
}

/**
 * Tells a policy from options, for a function that takes either.
 *
 * @example
 * const toPolicy = (given: Policy | RetryOptions) => (isPolicy(given) ? given : retry(given));
 */
export function isPolicy(value: unknown): value is Policy<unknown> {
  return rulesOf(value) !== undefined;
}

/**
 * Adds a policy's own controls to it. Getters stay getters.
 *
 * @example
 * let calls = 0;
 * const counter = definePolicy((next, context) => next(context).finally(() => calls++));
 * const counted = withMembers(counter, { get calls() { return calls; } });
 */
export function withMembers<Base extends Policy, Members extends object>(
  policy: Base,
  members: Members,
): Base & Members {
  return Object.defineProperties(policy, Object.getOwnPropertyDescriptors(members)) as Base & Members;
}
