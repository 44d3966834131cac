import { getClock } from '@retry/core';
import { emit, isControlFlow } from '@retry/core/kit';
import type { Status } from './lookup-events.ts';
import type { Settings } from './options.ts';
import type { Claim, EntryAccess, Stored } from './shared-store.ts';

/** What a load needs of its memo, for one call. */
export interface Task {
  args: unknown[];
  /** Aborts when all who wait in this process have left. */
  signal: AbortSignal | undefined;
  /** Calls the user's function. */
  run(): unknown;
  /** Keeps an error that no caller waited for. */
  remember(error: unknown): void;
  /** Drops the key's entry, in memory and in the store. It reports its own failure. */
  forget(): Promise<void>;
  /** Whether a load of this key failed here less than `cooldown` ago. */
  isCoolingDown: boolean;
  coolDown(): void;
}

export interface Outcome extends Stored {
  /** Set if the value could not be stored. */
  writeFailure?: { error: unknown } | undefined;
}

/** One miss in memory. It reads the shared entry, or waits for whoever is loading it, or loads and stores it. */
export class Load {
  constructor(
    private readonly task: Task,
    private readonly entry: EntryAccess,
    private readonly settings: Settings,
  ) {}

  /** `onStatus` hears what each answer of the store means for the callers. */
  async read(onStatus?: (status: Status) => void): Promise<Stored> {
    const { signal, isCoolingDown } = this.task;
    for (;;) {
      signal?.throwIfAborted();
      const claim = await this.entry.claim(isCoolingDown ? this.settings.grace : 0);
      if (claim.status === 'failed') this.report(claim.error);
      onStatus?.(this.statusOf(claim));
      if (claim.status === 'hit') return claim.stored;

      if (this.servesStale(claim)) {
        if (claim.status === 'leased') this.revalidate();
        // Never to be copied, even in its first stale millisecond: a copy would hide the value that is on its way.
        return { value: claim.stored.value, staleAt: -Infinity };
      }
      if (claim.status !== 'busy') {
        const loading = claim.status === 'leased' ? this.loadAndStore() : this.load();
        return loading.catch((error: unknown) => this.recover(error, claim.stored));
      }
      await claim.wait(signal);
    }
  }

  /** Loads whatever is stored, for `refresh` and `prime`. */
  async replace(): Promise<Outcome> {
    this.task.signal?.throwIfAborted();
    await this.entry.overtake();
    return this.loadAndStore();
  }

  private servesStale(claim: Claim): claim is Claim & { stored: Stored } {
    return claim.status !== 'failed' && isWithin(claim.stored, this.settings.staleWhileRevalidate);
  }

  private statusOf(claim: Claim): Status {
    if (claim.status !== 'hit') return this.servesStale(claim) ? 'stale' : 'miss';
    return this.task.isCoolingDown && claim.stored.staleAt < getClock().date() ? 'stale' : 'fresh';
  }

  private async load() {
    const { signal, args } = this.task;
    signal?.throwIfAborted();
    const value = await this.task.run();
    const ttl = this.settings.ttl(value, args);
    return { value, staleAt: getClock().date() + ttl, ttl, tags: this.settings.tags?.(value, args) };
  }

  private async loadAndStore(): Promise<Outcome> {
    const { signal } = this.task;
    const release = () => this.entry.release().catch((error: unknown) => this.report(error));
    // The function may ignore its signal, and others should not wait for a value that nobody will store.
    signal?.addEventListener('abort', release);
    const { value, staleAt, ttl, tags } = await this.load()
      .catch(async (error: unknown) => {
        await release();
        throw error;
      })
      .finally(() => signal?.removeEventListener('abort', release));

    try {
      await this.entry.write(value, ttl, tags);
      return { value, staleAt };
    } catch (error) {
      this.report(error);
      return { value, staleAt, writeFailure: { error } };
    }
  }

  private revalidate(): void {
    const refreshed = this.loadAndStore().catch((error: unknown) => {
      if (isControlFlow(error)) return this.task.forget();
      emit({ type: 'refreshFailed', name: this.settings.name, error });
      if (this.entry.isVoid) return;
      if (this.settings.remembers?.(error)) this.task.remember(error);
      else this.task.coolDown();
    });
    try {
      this.settings.waitUntil?.(refreshed);
    } catch {
      // As in core: the caller has its answer, whether or not the platform waits.
    }
  }

  /** Answers a failed load with the stale value, unless that was forgotten meanwhile. */
  private async recover(error: unknown, stale: Stored | undefined): Promise<Stored> {
    if (isControlFlow(error)) {
      // The answer is now a redirect, or that there is none, so the old value is no stand-in for it.
      if (stale) await this.task.forget();
      throw error;
    }
    const { name, staleIfError, remembers } = this.settings;
    const isUnwanted = this.entry.isVoid || this.task.signal?.aborted;
    if (isUnwanted || !isWithin(stale, staleIfError) || remembers?.(error)) throw error;
    this.task.coolDown();
    emit({ type: 'fallback', name, error });
    return stale;
  }

  private report(error: unknown): void {
    emit({ type: 'storeFailed', name: this.settings.name, error });
  }
}

function isWithin(stale: Stored | undefined, grace: number): stale is Stored {
  return !!stale && grace > 0 && getClock().date() < stale.staleAt + grace;
}
