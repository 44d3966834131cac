import type { CallKey } from './call-key.ts';

/**
 * The second tier of one memo: where its entries outlast a process, or are shared with others. The first tier is the
 * copies in memory.
 */
export interface SharedStore {
  /** What a message calls it, as in "the call waited for Redis". */
  readonly label: string;
  /** If not, each call asks the store. */
  readonly allowsCopies: boolean;
  /** Begins one load's use of an entry. It sends nothing yet. */
  open(key: CallKey): EntryAccess;
  /** Whether `refresh` and `prime` reject after this failure of a write. If not, the store ends the old value later. */
  failsReplace(error: unknown): boolean;
  /** Each of these also voids the loads that would store such a value, and rejects if it could not be stored. */
  forget(key: CallKey): Promise<void>;
  forgetTags(tags: readonly string[]): Promise<void>;
  clear(): Promise<void>;
}

/** One load's use of one entry. Once it has the lease, which is the right to store, `write` or `release` ends it. */
export interface EntryAccess {
  /** Whether the entry was forgotten or replaced under this load, so that what it read or loaded is outdated. */
  readonly isVoid: boolean;
  /** Whether its outcome may be kept in memory. */
  readonly mayCopy: boolean;
  /** Reads the entry, and takes the lease unless the value is fresh, or stale for less than `staleFor`. */
  claim(staleFor: number): Promise<Claim>;
  /** Takes the lease whatever is stored, and whoever has it. */
  overtake(): Promise<void>;
  /** Stores a value. If it cannot, it rejects, and a value that `overtake` was to replace goes. */
  write(value: unknown, ttl: number, tags: readonly string[] | undefined): Promise<void>;
  /** Lets another load. */
  release(): Promise<void>;
}

/** A value, and the date on this process's clock at which its `ttl` ends. */
export interface Stored {
  value: unknown;
  staleAt: number;
}

/** What a claim found. Unless it is a hit, `stored` is stale. An entry that cannot be read counts as none. */
export type Claim =
  | { status: 'hit'; stored: Stored }
  | { status: 'leased'; stored: Stored | undefined }
  /** Another load has the lease. `wait` resolves when it is time to claim again. */
  | { status: 'busy'; stored: Stored | undefined; wait(signal: AbortSignal | undefined): Promise<void> }
  /** The store is out of reach, or gives no lease. */
  | { status: 'failed'; stored: Stored | undefined; error: unknown };
