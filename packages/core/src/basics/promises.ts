export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** For a promise that nobody waits for: its failure is no unhandled rejection. */
export function abandon(value: unknown): void {
  if (isThenable(value)) value.then(undefined, () => {});
}

/**
 * For a settled promise that is kept. Before Node 24, `AsyncLocalStorage` leaves its store on each promise, which then
 * keeps a whole request alive. Nothing reads it there again: each `then` has the context of its own caller.
 */
export function releaseAsyncContext(promise: object): void {
  for (const key of Object.getOwnPropertySymbols(promise)) {
    if (key.description === 'kResourceStore') (promise as Record<symbol, unknown>)[key] = undefined;
  }
}
