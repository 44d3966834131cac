import { getClock } from '@retry/core';
import { type Claim, type EntryAccess, LONGEST, type Stored } from '@retry/two-tier';
import { type Entry, readEntry, writeEntry, writeValue } from '../format/entry.ts';
import { tagIdOf } from '../format/keys.ts';
import { isToken } from '../format/token.ts';
import type { ActiveLoad } from './loads.ts';
import type { Namespace } from './namespace.ts';
import type { StoredSettings } from './options.ts';

// Machines that share a store disagree a little on the date. An entry from further ahead has no age to go by.
const MOST_CLOCK_SKEW = 60_000;

/** One load's use of an entry in a plain store. Its lease holds in this process alone. */
export class Access implements EntryAccess {
  isVoid = false;
  private readonly key: string;
  private load!: ActiveLoad;
  private isReplacing = false;
  /** What the claim read. */
  private generation: unknown;
  private entry: Entry | undefined;

  constructor(
    private readonly namespace: Namespace,
    private readonly keyText: string,
    private readonly settings: StoredSettings,
  ) {
    this.key = namespace.keys.entry(keyText);
  }

  get mayCopy(): boolean {
    return !this.isVoid;
  }

  async claim(staleFor: number): Promise<Claim> {
    const { loads, records, keys, tokens } = this.namespace;
    this.load = loads.begin(this.key);
    try {
      const [text, generation] = await records.get([this.key, keys.generation]);
      this.generation = generation;
      this.entry = this.ownEntry(text);
      if (this.entry?.tags?.length && !(await tokens.areCurrent(this.entry.tags))) this.entry = undefined;
    } catch (error) {
      this.end();
      return { status: 'failed', stored: undefined, error };
    }

    const stored = this.entry && this.storedIn(this.entry);
    if (stored && getClock().date() < stored.staleAt + staleFor) {
      this.end();
      return { status: 'hit', stored };
    }
    const leaseEnd = loads.leaseOn(this.key);
    if (leaseEnd) {
      this.end();
      return { status: 'busy', stored, wait: () => leaseEnd };
    }
    loads.grantLease(this.load);
    return { status: 'leased', stored };
  }

  async overtake(): Promise<void> {
    const { loads } = this.namespace;
    this.isReplacing = true;
    this.load = loads.begin(this.key);
    loads.grantLease(this.load);
  }

  async write(value: unknown, ttl: number, tags: readonly string[] | undefined): Promise<void> {
    const tagIds = tags && [...new Set(tags)].map(tagIdOf);
    try {
      if (!this.load.isCurrent) return await this.giveWay();
      const writing = this.supersede(value, ttl, tagIds);
      this.namespace.loads.endOlderThan(this.load, writing);
      await writing;
    } finally {
      this.end(tagIds);
    }
  }

  async release(): Promise<void> {
    this.end(this.entry?.tags?.map(([tagId]) => tagId));
  }

  /** Stores the value, or else takes the old one away. */
  private async supersede(value: unknown, ttl: number, tagIds: string[] | undefined): Promise<void> {
    const { records } = this.namespace;
    try {
      if (await this.store(value, ttl, tagIds)) return;
    } catch (error) {
      // The first failure is the one to tell. Here the old value reads as absent even if this fails too.
      if (this.isReplacing && this.load.isCurrent) await records.delete(this.key).catch(() => {});
      throw error;
    }
    if (!this.load.isCurrent) await this.giveWay();
    else if (this.isReplacing || this.entry) await records.delete(this.key);
  }

  /** `refresh` and `prime` may resolve only once the old value is gone, which is now up to what overtook them. */
  private async giveWay(): Promise<void> {
    if (this.isReplacing) await this.load.overtakenBy;
  }

  /** Resolves to false for a value that is not to be kept. */
  private async store(value: unknown, ttl: number, tagIds: string[] | undefined): Promise<boolean> {
    const { loads, records, tokens } = this.namespace;
    const storedAt = getClock().date();
    const life = Math.ceil(Math.min(ttl + this.settings.grace, LONGEST));
    const valueText = life && writeValue(value);
    if (this.isReplacing && records.isInDoubt(this.key)) await records.deleteForGood(this.key);
    if (!valueText) return false;

    const [generation, tags] = await Promise.all([
      tokens.generation(),
      tagIds ? Promise.all(tagIds.map((tagId) => tokens.tag(tagId, life))) : null,
    ]);
    const wasClearedElsewhere = isToken(this.generation) && generation !== this.generation;
    if (wasClearedElsewhere || !this.load.isCurrent || loads.isOutdated(this.load, tagIds ?? [])) return false;
    await records.set(
      this.key,
      writeEntry({ keyText: this.keyText, generation, storedAt, ttl, tags }, valueText),
      life,
    );
    return true;
  }

  private ownEntry(text: unknown): Entry | undefined {
    const entry = this.generation ? readEntry(text) : undefined;
    if (entry?.keyText !== this.keyText || entry.generation !== this.generation) return undefined;
    // No `forgetTag` could reach a value that was stored before the memo had tags.
    if (this.settings.tags && !entry.tags) return undefined;
    return entry.storedAt <= getClock().date() + MOST_CLOCK_SKEW ? entry : undefined;
  }

  /** A `ttl` that has been shortened since holds for old entries too. */
  private storedIn({ value, storedAt, ttl }: Entry): Stored {
    return { value, staleAt: Math.min(storedAt, getClock().date()) + Math.min(ttl, this.settings.longestTtl) };
  }

  /** `tagIds` are those of the value that the callers may get. */
  private end(tagIds: readonly string[] = []): void {
    const { loads } = this.namespace;
    this.isVoid = !this.load.isCurrent || loads.isOutdated(this.load, tagIds);
    loads.end(this.load);
  }
}
