export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** For a promise that nobody waits for: its failure is no unhandled rejection. */
export function abandon(value: unknown): void {
  if (isThenable(value)) value.then(undefined, () => {});
}
