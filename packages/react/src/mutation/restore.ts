import type { MutationCache, MutationFunction } from '@tanstack/react-query';
import { storedKeyOf } from '../internals.ts';
import type { RetryMutationContext } from './options.ts';

/** Gives each mutation that is restored into the cache the `idempotencyKey` that it had before the reload. */
export function restoreIdempotencyKeys(cache: MutationCache): void {
  cache.subscribe(({ type, mutation }) => {
    const idempotencyKey = type === 'added' && storedKeyOf(mutation);
    const mutationFn = mutation?.options.mutationFn;
    if (!idempotencyKey || !mutationFn) return;
    const withKey: MutationFunction = (variables, call) => {
      // It runs under no policy, so nothing aborts it.
      const context: RetryMutationContext = { ...call, idempotencyKey, signal: new AbortController().signal };
      return mutationFn(variables, context);
    };
    mutation.setOptions({ ...mutation.options, mutationFn: withKey });
  });
}
