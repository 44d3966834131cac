import { emit, keyText, type Lookup } from '@retry/core/kit';

export type Status = Lookup<unknown>['status'];

/** Sends one `hit` or `miss` for each call. The cache in memory cannot, since its miss may be a hit in the store. */
export class LookupEvents {
  /** What the store says to each load in flight, by the text of its key. */
  private readonly pending = new Map<string, Promise<Status>>();

  constructor(private readonly name: string) {}

  /** Runs a load. The store's first answer to it then counts for all the calls that wait for it. */
  async during<T>(text: string, load: (onStatus: (status: Status) => void) => Promise<T>): Promise<T> {
    let tell: (status: Status) => void = () => {};
    const status = new Promise<Status>((resolve) => {
      tell = resolve;
    });
    this.pending.set(text, status);
    try {
      return await load(tell);
    } finally {
      tell('miss');
      if (this.pending.get(text) === status) this.pending.delete(text);
    }
  }

  report(keyParts: unknown[], inMemory: Status): void {
    const inStore = inMemory === 'miss' ? this.pendingFor(keyParts) : undefined;
    if (inStore) void inStore.then((status) => this.emit(status));
    else this.emit(inMemory);
  }

  private pendingFor(keyParts: unknown[]): Promise<Status> | undefined {
    try {
      return this.pending.get(keyText(keyParts));
    } catch {
      // The key has no text, which the call's own rejection tells.
      return undefined;
    }
  }

  private emit(status: Status): void {
    const { name } = this;
    emit(status === 'miss' ? { type: 'miss', name } : { type: 'hit', name, stale: status === 'stale' });
  }
}
