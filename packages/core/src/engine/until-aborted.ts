import type { Context } from './context.ts';

/** Passes the outcome of `work` on, after `cleanUp`. */
export function relay<T>(
  work: Promise<T>,
  cleanUp: () => void,
  resolve: (value: T) => void,
  reject: (error: unknown) => void,
): void {
  work
    .then(
      (value) => {
        cleanUp();
        return value;
      },
      (error: unknown) => {
        cleanUp();
        throw error;
      },
    )
    // V8 follows an async stack trace through `resolve` only when it is passed as it is.
    .then(resolve, reject);
}

/**
 * Settles as `work` does, or rejects at once when the context aborts. `cleanUp` runs first, and may run twice.
 *
 * @example
 * const ready = Promise.resolve();
 * const whenReady = definePolicy((next, context) => untilAborted(context, ready).then(() => next(context)));
 */
export function untilAborted<T>(context: Pick<Context, 'onAbort'>, work: Promise<T>, cleanUp?: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = context.onAbort((reason) => {
      cleanUp?.();
      reject(reason);
    });
    const end = () => {
      stop();
      cleanUp?.();
    };
    relay(work, end, resolve, reject);
  });
}
