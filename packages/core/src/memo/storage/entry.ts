import type { Key } from '../keys/key.ts';

/** Stands for the value of an entry whose `answer` is a `Held`. */
export const HELD = /* @__PURE__ */ Symbol('held');

/** What a hit cannot return as it is: a value that may be collected, or else an error. */
export interface Held {
  async: boolean;
  ref?: WeakRef<object>;
  error?: unknown;
}

/**
 * What a memo keeps for one key. Each field costs 8 bytes an entry, so the `declare`d ones exist only where they are needed.
 * What a hit reads comes first, so that it lies together in memory.
 */
export class Entry {
  /** What a hit returns: the value, or the promise of it. */
  answer: unknown;
  value: unknown;
  /** Its recent hits and its queue, as `eviction.ts` packs them. */
  mark = 0;
  /** The next entry in that queue. */
  after: Entry | undefined;

  /** When it is stale by the date, and by the steady clock. Without them, a hit reads no clock. */
  declare staleAt?: number | undefined;
  declare staleBy?: number | undefined;
  /** Its place among the entries that expire. */
  declare index?: number | undefined;
  declare older?: Entry | undefined;
  declare size?: number;
  declare tags?: readonly string[] | undefined;
  /** Set if it may not be served stale, though others may. */
  declare hasNoGrace?: boolean;
  /** Set once a background refresh has vanished with its request. */
  declare awaitsRefresh?: boolean;
  /** Until when, by the steady clock, a failed load spares the source another. */
  declare coolUntil?: number;

  constructor(public key: Key) {}
}

export class ExpiringEntry extends Entry {
  override staleAt: number | undefined = undefined;
  override staleBy: number | undefined = undefined;
  override index: number | undefined = undefined;
}

export function valueIn({ answer, value }: Entry): unknown {
  return value === HELD ? (answer as Held).ref?.deref() : value;
}

export function holdsError({ answer, value }: Entry): boolean {
  return value === HELD && !(answer as Held).ref;
}
