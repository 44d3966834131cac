import type { Linked } from '../../basics/linked-queue.ts';
import type { Key } from '../keys/key.ts';

/** What an entry holds: nothing yet, a value, a value that may be collected, or an error. */
export type Holding = 'nothing' | 'value' | 'weak' | 'error';

/**
 * All that a memo knows of one key. One object serves the table and both orders, to keep entries small.
 * What a hit reads comes first, so that it lies together in memory.
 */
export class Entry implements Linked<Entry> {
  holds: Holding = 'nothing';
  /** What a hit returns, if the function is asynchronous. A weak entry keeps an empty one, only to show that. */
  promise: Promise<unknown> | undefined;
  /** Its recent hits. */
  uses = 0;
  readonly key: Key;
  /** The value, a `WeakRef` to it, or the error. */
  outcome: unknown;
  /** The load whose outcome will be stored. */
  load: object | undefined;
  /** Its place in the order of eviction. */
  before: Entry | undefined;
  after: Entry | undefined;
  /** What would be remembered of its key, for as long as it is in the small queue. */
  fingerprint: number | undefined;

  /** The date from which it is stale. Without one, a hit does not read the clock. */
  declare staleAt?: number | undefined;
  /** Its place among the entries that expire. */
  declare expiryIndex?: number | undefined;

  constructor(key: Key) {
    this.key = key;
  }
}

/** Only a memo with lifetimes pays for these two fields. */
export class ExpiringEntry extends Entry {
  override staleAt: number | undefined = undefined;
  override expiryIndex: number | undefined = undefined;
}
