import { emit, getClock } from '@retry/core';
import { decode, encode } from '@retry/two-tier';
import type { Claim, ClaimOptions, Lease, Loaded } from './lease.ts';
import type { Lookup } from './lookups.ts';
import type { Settings } from './options.ts';
import type { Waiters } from './waiters.ts';

// A message ends a wait at once. Asking as well covers a lost message, and finds out that Redis has gone.
const LONGEST_WAIT = 250;

/** A value, and the date on this process's clock until which a copy of it is fresh. */
interface Copy {
  value: unknown;
  staleAt: number;
  /** True if it was loaded because Redis could not be asked. */
  isAlone?: boolean;
}

/** What a load is asked to do. */
interface Task {
  /** Calls the user's function. */
  run(): unknown;
  args: unknown[];
  /** Aborts when all who wait in this process have left. */
  signal: AbortSignal | undefined;
  /** Set when the load replaces whatever is stored: the message that then tells the other processes. */
  announcement: string | undefined;
  /** Keeps an error that no caller waited for. */
  remember(error: unknown): void;
  /** Whether a load of this key failed here less than `cooldown` ago. */
  isCoolingDown: boolean;
  coolDown(): void;
}

/** One miss in this process: it reads the shared entry, or waits for the process that is loading it, or loads it. */
export class Load {
  private readonly known: ClaimOptions;

  constructor(
    private readonly task: Task,
    private readonly lease: Lease,
    private readonly waiters: Waiters,
    private readonly settings: Settings,
  ) {
    this.known = { staleFor: task.isCoolingDown ? settings.grace : 0 };
  }

  /** `onLookup` hears what each answer of Redis means for the callers. */
  async run(onLookup?: (lookup: Lookup) => void): Promise<Copy> {
    for (;;) {
      this.task.signal?.throwIfAborted();
      const mark = this.waiters.news;
      let claim: Claim;
      try {
        claim = await (this.task.announcement ? this.lease.overtake() : this.lease.claim(this.known));
      } catch (error) {
        this.report(error);
        onLookup?.('miss');
        return this.loadAlone();
      }
      const found = this.read(claim);
      onLookup?.(this.lookupOf(claim, found));
      const copy = claim.status === 'hit' ? found : await this.afterMiss(claim, found, mark);
      if (copy) return copy;
    }
  }

  /** No copy means that it is time to ask again. */
  private async afterMiss(claim: Claim, found: Copy | undefined, mark: number): Promise<Copy | undefined> {
    if (claim.status === 'refused') {
      this.report(claim.error);
      return this.call().catch((error: unknown) => this.recover(error, found));
    }

    if (isWithin(found, this.settings.staleWhileRevalidate)) {
      if (claim.status === 'leased') this.revalidate();
      return found;
    }
    if (claim.status !== 'busy') return this.loadForAll().catch((error: unknown) => this.recover(error, found));

    this.known.waitedFor = claim.holder;
    await this.waiters.wait(this.lease.id, mark, Math.min(claim.leaseLeft, LONGEST_WAIT), this.task.signal);
    return undefined;
  }

  private lookupOf({ status }: Claim, found: Copy | undefined): Lookup {
    if (status === 'hit' && found)
      return this.task.isCoolingDown && found.staleAt < getClock().date() ? 'stale' : 'fresh';
    return status !== 'refused' && isWithin(found, this.settings.staleWhileRevalidate) ? 'stale' : 'miss';
  }

  private read({ stored }: Claim): Copy | undefined {
    try {
      return stored && { value: decode(stored.text), staleAt: stored.staleAt };
    } catch (error) {
      this.known.unreadable = stored?.loadedBy;
      return this.report(error);
    }
  }

  private async loadAlone(): Promise<Copy> {
    const { value, staleAt } = await this.call();
    const { announcement } = this.task;
    if (announcement) this.lease.outdate(announcement);
    return { value, staleAt, isAlone: true };
  }

  private async loadForAll(): Promise<Copy> {
    const { signal, announcement } = this.task;
    const release = () => this.lease.release().catch(this.report);
    this.lease.keepAlive(this.report);
    // The function may ignore its signal, and other processes should not wait for a value that nobody will store.
    signal?.addEventListener('abort', release);
    const { value, staleAt, ttl, tags } = await this.call()
      .catch(async (error: unknown) => {
        await release();
        throw error;
      })
      .finally(() => signal?.removeEventListener('abort', release));

    await this.lease.store({ text: this.write(value), ttl, tags }, announcement).catch(this.report);
    return { value, staleAt: this.lease.isVoid ? -Infinity : staleAt };
  }

  private async call(): Promise<Copy & Omit<Loaded, 'text'>> {
    this.task.signal?.throwIfAborted();
    const value = await this.task.run();
    const ttl = this.settings.ttl(value, this.task.args);
    return { value, staleAt: getClock().date() + ttl, ttl, tags: this.settings.tags?.(value, this.task.args) };
  }

  private write(value: unknown): string | undefined {
    try {
      return encode(value);
    } catch (error) {
      return this.report(error);
    }
  }

  private revalidate(): void {
    this.loadForAll().catch((error: unknown) => {
      emit({ type: 'refreshFailed', name: this.settings.name, error });
      if (this.lease.isVoid) return;
      if (this.settings.remembers(error)) this.task.remember(error);
      else this.task.coolDown();
    });
  }

  /** Answers a failed load with the stale value, unless that was forgotten meanwhile. */
  private recover(error: unknown, stale: Copy | undefined): Copy {
    const { name, staleIfError, remembers } = this.settings;
    const unwanted = this.lease.isVoid || this.task.signal?.aborted;
    if (!stale || unwanted || !isWithin(stale, staleIfError) || remembers(error)) throw error;
    this.task.coolDown();
    emit({ type: 'fallback', name, error });
    return stale;
  }

  private readonly report = (error: unknown): undefined => {
    emit({ type: 'storeFailed', name: this.settings.name, error });
  };
}

function isWithin(stale: Copy | undefined, grace: number): boolean {
  return !!stale && grace > 0 && getClock().date() < stale.staleAt + grace;
}
