import { emit, type Memoized } from '@retry/core';

/** What Redis said when a load first asked it. */
export type Lookup = 'fresh' | 'stale' | 'miss';

export type Copies = Memoized<(...args: unknown[]) => Promise<unknown>>;

/** Reports one `hit` or `miss` for each call. Core's memo cannot, since what it takes for a miss may be a hit in Redis. */
export class Lookups {
  /** Those of the loads in flight, by id. */
  private readonly pending = new Map<string, Promise<Lookup>>();

  constructor(
    private readonly name: string,
    private readonly copies: Copies,
    private readonly idOf: (args: unknown[]) => string,
  ) {}

  /** Runs a load, whose first answer then counts for all the calls that wait for it. */
  async during<T>(id: string, load: (onLookup: (lookup: Lookup) => void) => Promise<T>): Promise<T> {
    let tell: (lookup: Lookup) => void = () => {};
    const lookup = new Promise<Lookup>((resolve) => {
      tell = resolve;
    });
    this.pending.set(id, lookup);
    try {
      return await load(tell);
    } finally {
      tell('miss');
      if (this.pending.get(id) === lookup) this.pending.delete(id);
    }
  }

  call(self: unknown, args: unknown[]): Promise<unknown> {
    const before = this.copies.stats();
    const answer = this.copies.apply(self, args);
    const { hits, misses } = this.copies.stats();
    if (misses > before.misses)
      void Promise.resolve(this.lookupOf(args) ?? ('miss' as const)).then((lookup) => this.report(lookup));
    if (hits === before.hits) return answer;
    if (this.copies.peek(...args) !== undefined) {
      this.report('fresh');
      return answer;
    }
    // `peek` does not tell a stale copy from a remembered error or a fresh `undefined`.
    let lookup: Lookup = 'fresh';
    return answer
      .then((value) => {
        if (value !== undefined) lookup = 'stale';
        return value;
      })
      .finally(() => this.report(lookup));
  }

  private lookupOf(args: unknown[]): Promise<Lookup> | undefined {
    try {
      return this.pending.get(this.idOf(args));
    } catch {
      return undefined;
    }
  }

  private report(lookup: Lookup): void {
    const { name } = this;
    emit(lookup === 'miss' ? { type: 'miss', name } : { type: 'hit', name, stale: lookup === 'stale' });
  }
}
