import type { Connection } from '../connection/connection.ts';
import type { Keys } from '../format/keys.ts';

// With more failed deletes than this, it takes less memory to distrust all that the memo has stored.
const MOST_DELETED = 10_000;

/** One memo's keys in the store. Whatever order the store works in, what this process has deleted stays deleted. */
export class Records {
  /** For each key, the end of its last write. The next one waits for that. */
  private readonly lastWrites = new Map<string, Promise<void>>();
  /** Keys whose delete is under way or has failed. They read as absent. */
  private readonly deleted = new Map<string, symbol>();
  /** The sets that the store has not answered. One that has timed out may still land, at any time. */
  private readonly unanswered = new Map<string, Set<Promise<void>>>();

  constructor(
    private readonly connection: Connection,
    readonly keys: Keys,
  ) {}

  get(keys: string[]): Promise<unknown[]> {
    if (!this.deleted.size) return this.connection.get(keys);
    const areDeleted = keys.map((key) => this.deleted.has(key));
    return this.connection.get(keys).then((texts) => texts.map((text, n) => (areDeleted[n] ? undefined : text)));
  }

  set(key: string, text: string, ttlMs: number): Promise<void> {
    return this.write(key, () => this.connection.set(key, text, ttlMs, (answer) => this.awaitAnswer(key, answer)));
  }

  /** Deletes what is there now. */
  delete(key: string): Promise<void> {
    return this.deleteBy(key, () => this.connection.delete(key));
  }

  /** Also makes sure that no earlier set lands afterwards. If one may, only ending its generation can void it. */
  deleteForGood(key: string): Promise<void> {
    return this.deleteBy(key, async () => {
      await Promise.all([this.unanswered.has(key) && this.endGeneration(), this.connection.delete(key)]);
    });
  }

  /** Voids all entries. */
  async endGeneration(): Promise<void> {
    await this.delete(this.keys.generation);
    this.unanswered.clear();
  }

  /** Whether a set of this key could be skipped, or be undone by an earlier one. */
  isInDoubt(key: string): boolean {
    return this.connection.isSilent || this.lastWrites.has(key) || this.unanswered.has(key);
  }

  private async deleteBy(key: string, request: () => Promise<void>): Promise<void> {
    this.deleted.set(key, Symbol());
    try {
      await this.write(key, request);
    } catch (error) {
      if (this.deleted.size > MOST_DELETED) {
        this.deleted.clear();
        this.deleted.set(this.keys.generation, Symbol());
      }
      throw error;
    }
  }

  private write(key: string, request: () => Promise<void>): Promise<void> {
    const deletion = this.deleted.get(key);
    const written = (this.lastWrites.get(key)?.then(request) ?? request()).then(() => {
      if (this.deleted.get(key) === deletion) this.deleted.delete(key);
    });
    const forget = () => {
      if (this.lastWrites.get(key) === ended) this.lastWrites.delete(key);
    };
    const ended = written.then(forget, forget);
    this.lastWrites.set(key, ended);
    return written;
  }

  private awaitAnswer(key: string, answer: Promise<void>): void {
    const answers = this.unanswered.get(key) ?? new Set();
    this.unanswered.set(key, answers.add(answer));
    const onAnswer = () => {
      answers.delete(answer);
      if (!answers.size && this.unanswered.get(key) === answers) this.unanswered.delete(key);
    };
    answer.then(onAnswer, onAnswer);
  }
}
