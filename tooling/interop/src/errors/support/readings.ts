import { isAbort, isTimeout, isTransient, memoize, retry, retryAfterOf, statusOf } from '@retry/core';

/** All that core makes of an error. */
export interface Reading {
  transient: boolean;
  abort: boolean;
  timeout: boolean;
  status: number | undefined;
  wait: number | undefined;
  /** It is retried under `repeatable: false`. */
  neverSent: boolean;
  /** `rememberErrors: true` keeps it. */
  remembered: boolean;
}

/** The date on core's clock while errors are read. */
export const NOW = Date.UTC(2025, 0, 1);

export const lasting: Reading = {
  transient: false,
  abort: false,
  timeout: false,
  status: undefined,
  wait: undefined,
  neverSent: false,
  remembered: true,
};
export const transient: Reading = { ...lasting, transient: true };
export const unsent: Reading = { ...transient, neverSent: true };
export const timedOut: Reading = { ...transient, timeout: true };
export const aborted: Reading = { ...lasting, abort: true, remembered: false };
/** `AbortSignal.timeout` is worth another try, but tells of one caller's patience and nothing of the key. */
export const signalTimedOut: Reading = { ...timedOut, remembered: false };

export const lastingReply = (status: number): Reading => ({ ...lasting, status });
export const transientReply = (status: number, wait?: number): Reading => ({ ...transient, status, wait });

async function isRetriedUnrepeatable(error: unknown): Promise<boolean> {
  const retried = new AbortController();
  await retry()
    .run(() => Promise.reject(error), {
      repeatable: false,
      signal: retried.signal,
      onEvent: ({ type }) => type === 'retry' && retried.abort(),
    })
    .catch(() => {});
  return retried.signal.aborted;
}

async function isRemembered(error: unknown): Promise<boolean> {
  let calls = 0;
  const load = memoize(
    async () => {
      calls++;
      throw error;
    },
    { rememberErrors: true },
  );
  await load().catch(() => {});
  await load().catch(() => {});
  return calls === 1;
}

export async function read(error: unknown): Promise<Reading> {
  return {
    transient: isTransient(error),
    abort: isAbort(error),
    timeout: isTimeout(error),
    status: statusOf(error),
    wait: retryAfterOf(error),
    neverSent: await isRetriedUnrepeatable(error),
    remembered: await isRemembered(error),
  };
}
