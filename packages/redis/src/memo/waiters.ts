import { sleep } from '@retry/core/kit';

// With more news than this during one round trip, a load asks Redis again to be sure.
const REMEMBERED = 256;

/** A memo's loads that wait for other processes, by the id of their entry. */
export class Waiters {
  /** Counts the messages, so that a load can say since when it wants them. */
  news = 0;
  /** The ids in the last of them, since one may arrive before the reply that says to wait for it. */
  private readonly recent: (string | undefined)[] = [];
  private readonly byId = new Map<string, Set<AbortController>>();

  /** Resolves once there has been news of the entry since `mark`, after `ms`, or when the signal aborts. */
  async wait(id: string, mark: number, ms: number, signal: AbortSignal | undefined): Promise<void> {
    if (this.news - mark > REMEMBERED) return;
    for (let n = mark; n < this.news; n++) if ((this.recent[n % REMEMBERED] ?? id) === id) return;

    const waiter = new AbortController();
    const waiters = this.byId.get(id) ?? new Set();
    this.byId.set(id, waiters.add(waiter));
    await sleep(ms, waiter.signal, signal);
    waiters.delete(waiter);
    if (!waiters.size) this.byId.delete(id);
  }

  wake(id: string): void {
    this.recent[this.news++ % REMEMBERED] = id;
    for (const waiter of this.byId.get(id) ?? []) waiter.abort();
  }

  wakeAll(): void {
    this.recent[this.news++ % REMEMBERED] = undefined;
    for (const waiters of this.byId.values()) for (const waiter of waiters) waiter.abort();
  }
}
