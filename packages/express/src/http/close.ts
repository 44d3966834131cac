import type { ServerResponse } from 'node:http';

// Registered, so that the ESM and CommonJS copies of this package agree.
const AWAITED = Symbol.for('@retry/express/awaited');

/** Calls back when the response has closed, whole or not. `req` would not do: it closes once its body is read. */
export function onClose(res: ServerResponse, listener: () => void): void {
  if (res.destroyed) listener();
  else res.on('close', listener);
}

/** A signal that aborts when the response has closed. */
export function closeSignal(res: ServerResponse): AbortSignal {
  const closed = new AbortController();
  onClose(res, () => closed.abort());
  return closed.signal;
}

/** Says that a client which hangs up will come back for this response. */
export function markAwaited(res: ServerResponse): void {
  Object.assign(res, { [AWAITED]: true });
}

export function isAwaited(res: ServerResponse): boolean {
  return AWAITED in res;
}
