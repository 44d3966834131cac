import { getClock, TimeoutError } from '@retry/core';

// Core's `timeout` and `retry` would do, but each use of them would count among the app's own calls.

const FIRST_PAUSE = 100;

/** Gives up on a call after `ms`. */
export function within<Result>(ms: number, call: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = getClock().timer(() => reject(new TimeoutError(ms)), ms);
    (async () => call())().then(resolve, reject).finally(cancel);
  });
}

/** Repeats a call that fails, after ever longer pauses, for up to `ms`. It tells the call whether it is the first. */
export async function withRetry<Result>(ms: number, call: (isFirst: boolean) => Promise<Result>): Promise<Result> {
  const clock = getClock();
  const deadline = clock.now() + ms;
  for (let failures = 0; ; failures++) {
    try {
      return await call(failures === 0);
    } catch (error) {
      const pause = FIRST_PAUSE * 2 ** failures * clock.random();
      if (clock.now() + pause >= deadline) throw error;
      await new Promise<void>((resolve) => clock.timer(resolve, pause));
    }
  }
}
