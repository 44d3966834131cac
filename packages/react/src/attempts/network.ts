import { type MutationCache, onlineManager } from '@tanstack/react-query';

/** By which a client says that its paused work may go on. */
export class Resumer {
  readonly #listeners = new Set<() => void>();

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  resume(): void {
    if (onlineManager.isOnline()) for (const listener of this.#listeners) listener();
  }
}

/**
 * Resolves when the client resumes, or when the signal says that nobody waits any more. A client that no provider has
 * mounted never resumes, so it is also enough that the network is back and none of `writes` is pending.
 */
export function untilOnline(signal: AbortSignal, resumer: Resumer | undefined, writes?: MutationCache): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const end = () => {
      for (const stop of stops) stop?.();
      signal.removeEventListener('abort', end);
      resolve();
    };
    const check = () => {
      if (onlineManager.isOnline() && !writes?.findAll({ status: 'pending' }).length) end();
    };
    const stops = [resumer?.subscribe(end), onlineManager.subscribe(check), writes?.subscribe(check)];
    signal.addEventListener('abort', end);
  });
}
