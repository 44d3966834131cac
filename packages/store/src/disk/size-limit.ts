import { getClock } from '@retry/core';
import { type Listed, type Shard, sizeOf } from './shard.ts';

// A process looks at the folder's size each time that it has written this share of `maxSize`.
const CHECK_EVERY = 0.02;
// And at its first write, and then this often, when it also clears expired entries out of some shards.
const SWEEP_INTERVAL = 60_000;
// A full folder is brought down to this share, so that the next writes need no sweep.
const LOW_WATER = 0.9;
// Enough files to tell old from new, and few enough that no write waits long, however large the folder is.
const SAMPLE_SIZE = 500;
// The most of a sample to evict. Past that, the next sample has older files to offer.
const MOST_EVICTED = 0.25;

/** Keeps a folder near its size, by evicting the least recently used files of a sample. Writes do the work. */
export class SizeLimit {
  private unchecked = 0;
  private nextSweepAt = -Infinity;
  private checking: Promise<void> | undefined;
  private cursor: number;

  constructor(
    private readonly shards: Shard[],
    private readonly maxSize: number,
  ) {
    // Short commands would otherwise all sweep the same shards.
    this.cursor = Math.floor(getClock().random() * shards.length);
  }

  /** Writers wait for it: they must not outrun it, and a command that exits with its answer would cut it short. */
  async afterWrite(bytes: number): Promise<void> {
    this.unchecked += bytes;
    while (this.isCheckDue) {
      this.checking ??= this.check().finally(() => {
        this.checking = undefined;
      });
      await this.checking;
    }
  }

  private get isCheckDue(): boolean {
    return this.unchecked >= this.maxSize * CHECK_EVERY || getClock().now() >= this.nextSweepAt;
  }

  private async check(): Promise<void> {
    this.unchecked = 0;
    let isSweepDue = getClock().now() >= this.nextSweepAt;
    if (isSweepDue) this.nextSweepAt = getClock().now() + SWEEP_INTERVAL;

    while (isSweepDue || (await this.usage()) > this.maxSize) {
      isSweepDue = false;
      const before = await this.usage();
      const { entries, counted } = await this.sweepSample();
      if (!entries.length) return;
      // Usage also counts what was written over or has expired: in the other shards about as much as in these.
      const liveShare = sizeOf(entries) / counted;
      const estimate = liveShare < 1 ? before * liveShare : await this.usage();
      await this.evict(leastRecentlyUsed(entries, estimate - this.maxSize * LOW_WATER));
    }
  }

  private async usage(): Promise<number> {
    const sizes = await Promise.all(this.shards.map((shard) => shard.usage()));
    return sizes.reduce((sum, size) => sum + size);
  }

  /** Gives the entries of the next shards, and what the usage of those was before. */
  private async sweepSample(): Promise<{ entries: Listed[]; counted: number }> {
    const { shards } = this;
    let entries: Listed[] = [];
    let counted = 0;
    for (let swept = 0; swept < shards.length && entries.length < SAMPLE_SIZE; swept++) {
      const shard = shards[this.cursor++ % shards.length] as Shard;
      counted += await shard.usage();
      entries = entries.concat(await shard.sweep());
    }
    return { entries, counted };
  }

  private async evict(entries: Listed[]): Promise<void> {
    await Promise.all(this.shards.map((shard) => shard.evict(entries.filter((entry) => entry.shard === shard))));
  }
}

function leastRecentlyUsed(sample: Listed[], bytes: number): Listed[] {
  const oldest = sample.toSorted((a, b) => a.usedAt - b.usedAt).slice(0, Math.ceil(sample.length * MOST_EVICTED));
  let count = 0;
  for (let freed = 0; freed < bytes && count < oldest.length; count++) freed += (oldest[count] as Listed).size;
  return oldest.slice(0, count);
}
