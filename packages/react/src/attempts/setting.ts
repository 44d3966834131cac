import { isPolicy, type Policy, type RetryOptions, retry } from '@retry/core';
import { countFrom, refuse } from '@retry/core/kit';
import type { DefaultError } from '@tanstack/react-query';

/** A policy without its call signatures, which would keep an inline predicate from having typed parameters. */
type AnyPolicy<Alt> = Pick<Policy<Alt>, '~adds' | 'run'>;

/**
 * The `retry` of a query or mutation: the options of `retry()`, any policy, a number of retries after the first
 * attempt, `false` for one attempt, or TanStack's `true` or predicate. What a `fallback` answers has to be a `Data`.
 *
 * @example
 * const patient: RetrySetting = { tries: 10, maxDelay: '1m' };
 */
export type RetrySetting<Data = unknown, Failure = DefaultError> =
  // A function has a `name`, and would pass for options without `call`.
  | (RetryOptions<Data> & { call?: never })
  | AnyPolicy<Data>
  | AnyPolicy<never>
  | number
  | boolean
  | (((failureCount: number, error: Failure) => boolean) & { run?: never });

/** TanStack's options, with a `retry` that also takes this library's options and policies. */
export type WithRetry<Options, Data, Failure> = Omit<Options, 'retry'> & {
  /**
   * Retry options, a policy, or anything that TanStack takes. A query defaults to the client's `retry`, and else to
   * 3 tries, or 1 on a server. A mutation defaults to 1 try, unless the client's default is `true` or a predicate.
   */
  retry?: RetrySetting<NoInfer<Data>, NoInfer<Failure>> | undefined;
};

/** What one place says of retries: a call site, the defaults of a key, or those of a client. */
export interface Settings {
  retry?: unknown;
  retryDelay?: unknown;
}

export function checkSettings(owner: string, { retry: setting, retryDelay }: Settings): void {
  if (retryDelay !== undefined && typeof retryDelay !== 'number' && typeof retryDelay !== 'function') {
    refuse(`${owner}: retryDelay`, retryDelay, 'write milliseconds, or a function that returns them');
  }
  if (setting === undefined || typeof setting === 'boolean' || typeof setting === 'function') return;
  if (typeof setting === 'number') countFrom(0)(setting, `${owner}: retry`);
  else if (isRetryOptions(setting)) retry(setting);
  else refuse(`${owner}: retry`, setting, 'write retry options, a policy, a number of retries, or false');
}

const isObject = (value: unknown) => typeof value === 'object' && !!value && !Array.isArray(value);

export const isRetryOptions = (setting: unknown): setting is RetryOptions => isObject(setting);

export const isPredicate = (setting: unknown): setting is (failureCount: number, error: unknown) => unknown =>
  typeof setting === 'function' && !isPolicy(setting);

/** Reads settings that were written for TanStack, which takes `null` for none, and any number of retries. */
export function leniently({ retry: setting, retryDelay }: Settings): Settings {
  return {
    retry: typeof setting === 'number' ? Math.max(0, Math.ceil(setting)) || 0 : (setting ?? undefined),
    retryDelay: retryDelay ?? undefined,
  };
}

export function checkOptions(owner: string, options: unknown): void {
  if (!isObject(options)) refuse(`${owner}: options`, options, 'write an object');
}
