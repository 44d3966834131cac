import { EventEmitter } from 'node:events';
import { getClock } from '@retry/core';
import { sleep } from '@retry/core/kit';

const MOST_WAITERS = 1000;
// A store cannot say when a run ends in another process, so it is asked again.
const POLL_INTERVAL = 200;

/** The repeats that wait for the first run of their key. */
export class Waiters {
  /** Its events are the keys whose runs end. */
  private readonly ends = new EventEmitter().setMaxListeners(MOST_WAITERS);
  private size = 0;

  constructor(private readonly maxWait: number) {}

  /** Asks until there is nothing to wait for, the time is up, or the client has gone. Resolves with the last answer. */
  async poll<Answer>(
    key: string,
    ask: () => Promise<Answer>,
    mustWait: (answer: Answer) => boolean,
    hangUpSignal: () => AbortSignal,
  ): Promise<Answer> {
    const deadline = getClock().now() + this.maxWait;
    const timeLeft = () => deadline - getClock().now();
    let answer = await ask();
    if (!mustWait(answer) || this.size >= MOST_WAITERS) return answer;
    const hangUp = hangUpSignal();
    this.size++;
    try {
      while (mustWait(answer) && !hangUp.aborted && timeLeft() > 0) {
        await this.pause(key, Math.min(POLL_INTERVAL, timeLeft()), hangUp);
        if (!hangUp.aborted) answer = await ask();
      }
      return answer;
    } finally {
      this.size--;
    }
  }

  /** Says that a run has ended in this process. */
  wake(key: string): void {
    this.ends.emit(key);
  }

  private async pause(key: string, ms: number, hangUp: AbortSignal): Promise<void> {
    const woken = new AbortController();
    const wake = () => woken.abort();
    this.ends.on(key, wake);
    await sleep(ms, woken.signal, hangUp);
    this.ends.off(key, wake);
  }
}
