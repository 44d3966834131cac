type NodeProcess = { getBuiltinModule?(name: 'async_hooks'): { executionAsyncId(): number } | undefined };

let executionAsyncId: (() => number) | undefined;

/** Inside a promise's callback, whether Node may be tracking promises. While it does not, their callbacks have no id. */
function mayTrackPromises(): boolean {
  const { process } = globalThis as { process?: NodeProcess };
  executionAsyncId ??= process?.getBuiltinModule?.('async_hooks')?.executionAsyncId ?? (() => 1);
  return executionAsyncId() !== 0;
}

/**
 * For a promise that is kept. Before Node 24, `AsyncLocalStorage` leaves its store on each promise, which then keeps a
 * whole request alive. Nothing reads it there again: each `then` has the context of its own caller.
 * From inside the callback that settles the promise, the search can be spared, which is a fifth of a miss.
 */
export function releaseAsyncContext(promise: object, isInItsCallback: boolean): void {
  if (isInItsCallback && !mayTrackPromises()) return;
  for (const key of Object.getOwnPropertySymbols(promise)) {
    if (key.description === 'kResourceStore') (promise as Record<symbol, unknown>)[key] = undefined;
  }
}
