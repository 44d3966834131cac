import type { KeyValueStore } from '../key-value-store.ts';
import { Timeouts } from './timeouts.ts';

// The least that Workers KV and its like take.
const BLANK_TTL = 60_000;

/** The user's store, with a time limit on each request, and with each kind of failure as a rejection. */
export class Connection {
  // Judged apart, or a store that hangs only on writes would look healthy after each read.
  private readonly reads: Timeouts;
  private readonly writes: Timeouts;

  constructor(
    private readonly store: KeyValueStore,
    timeoutMs: number,
  ) {
    this.reads = new Timeouts(timeoutMs);
    this.writes = new Timeouts(timeoutMs);
  }

  get isSilent(): boolean {
    return this.reads.isSilent || this.writes.isSilent;
  }

  get(keys: string[]): Promise<unknown[]> {
    return this.reads.sendIfHealthy(() => Promise.all(keys.map((key) => this.getOne(key))));
  }

  /** `onSent` gets the store's own answer, which may come after this has timed out. */
  set(key: string, text: string, ttlMs: number, onSent: (answer: Promise<void>) => void): Promise<void> {
    return this.writes.sendIfHealthy(() => {
      const answer = this.setOne(key, text, ttlMs);
      onSent(answer);
      return answer;
    });
  }

  /** It is never skipped, since an old value would come back. */
  async delete(key: string): Promise<void> {
    await this.writes.send(() => this.deleteOne(key));
    this.reads.reset();
  }

  private async getOne(key: string): Promise<unknown> {
    try {
      return await this.store.get(key);
    } catch (error) {
      // Keyv could not parse what it holds. That is a damaged entry, which a write will mend.
      if (Object(error).name === 'SyntaxError') return undefined;
      throw error;
    }
  }

  private async setOne(key: string, text: string, ttlMs: number): Promise<void> {
    if ((await this.store.set(key, text, ttlMs)) === false) throw refusedWrite();
  }

  /** Keyv answers `false` both for a key that was not there and for a failure. Its answer to a write tells which. */
  private async deleteOne(key: string): Promise<void> {
    if ((await this.store.delete(key)) !== false) return;
    let answer: unknown;
    try {
      answer = await this.store.set(key, '', BLANK_TTL);
    } catch {
      // This store throws when it fails, so the key was not there.
      return;
    }
    if (answer === false) throw refusedWrite();
    await this.store.delete(key);
  }
}

const refusedWrite = () => new Error('withStore: the store answered false to a write');
