import type { ServerResponse } from 'node:http';
import { getClock } from '@retry/core';

const MOST_WAITERS = 1000;
// A store cannot say when a run ends in another process, so it is asked again.
const POLL_INTERVAL = 200;

/** Where repeats wait for the first run of their key. */
export class Waiters {
  private readonly sleepers = new Map<string, Set<() => void>>();
  private size = 0;

  constructor(private readonly maxWait: number) {}

  /** Asks until there is nothing to wait for, the time is up, or the client has gone. Resolves with the last answer. */
  async ask<Answer>(
    key: string,
    res: ServerResponse,
    question: () => Promise<Answer>,
    mustWait: (answer: Answer) => boolean,
  ): Promise<Answer> {
    const deadline = getClock().now() + this.maxWait;
    let answer = await question();
    if (this.size >= MOST_WAITERS) return answer;
    this.size++;
    try {
      while (mustWait(answer) && !res.destroyed && getClock().now() < deadline) {
        await this.sleep(key, res, Math.min(POLL_INTERVAL, deadline - getClock().now()));
        if (!res.destroyed) answer = await question();
      }
      return answer;
    } finally {
      this.size--;
    }
  }

  /** Says that a run has ended in this process. */
  wake(key: string): void {
    for (const wake of this.sleepers.get(key) ?? []) wake();
  }

  private sleep(key: string, res: ServerResponse, ms: number): Promise<void> {
    const sleepers = this.sleepers.get(key) ?? new Set();
    this.sleepers.set(key, sleepers);
    return new Promise((resolve) => {
      const wake = () => {
        cancel();
        res.off('close', wake);
        sleepers.delete(wake);
        if (!sleepers.size) this.sleepers.delete(key);
        resolve();
      };
      const cancel = getClock().timer(wake, ms);
      res.on('close', wake);
      sleepers.add(wake);
    });
  }
}
