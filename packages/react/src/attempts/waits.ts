import { sleep } from '@retry/core/kit';
import { type MutationCache, onlineManager } from '@tanstack/react-query';

/** A wait that can be ended early. */
export interface Wait {
  readonly over: Promise<unknown>;
  end(): void;
}

export function waitFor(delay: number): Wait {
  const controller = new AbortController();
  return { over: sleep(delay, controller.signal), end: () => controller.abort() };
}

/** Waits until the network is back and none of `writes` is pending, since only a mounted client says when to resume. */
export function waitForNetwork(writes: MutationCache | undefined): Wait {
  let end = () => {};
  const check = () => onlineManager.isOnline() && !writes?.findAll({ status: 'pending' }).length && end();
  const stops = [onlineManager.subscribe(check), writes?.subscribe(check)];
  const over = new Promise<void>((resolve) => {
    end = () => {
      for (const stop of stops) stop?.();
      resolve();
    };
  });
  return { over, end };
}
