// As in core: a load during which more tags than this are forgotten counts as having them all.
const MOST_FORGOTTEN_TAGS = 10_000;

/** A load that has begun to read or to replace an entry. */
export interface ActiveLoad {
  readonly key: string;
  /** How many tags had been forgotten when it began. */
  readonly since: number;
  /** Whether it may still store: nothing has forgotten or replaced its entry, and it has not ended. */
  isCurrent: boolean;
  /** The write or the control that ended it, if one did. */
  overtakenBy?: Promise<void> | undefined;
  /** Set once it runs the function. `ended` resolves when it is no longer current. */
  lease?: { ended: Promise<void>; end(): void };
}

/** One memo's loads in this process, and what has been forgotten under them. A plain store cannot keep track of it. */
export class Loads {
  /** The current loads of each entry, oldest first. */
  private readonly byKey = new Map<string, ActiveLoad[]>();
  private tagsForgotten = 0;
  /** That count after each of the last tags, oldest first, and after the last one that no longer fits. */
  private readonly forgottenAt = new Map<string, number>();
  private allForgottenAt = 0;

  begin(key: string): ActiveLoad {
    const load = { key, since: this.tagsForgotten, isCurrent: true };
    const others = this.byKey.get(key);
    this.byKey.set(key, others ? [...others, load] : [load]);
    return load;
  }

  grantLease(load: ActiveLoad): void {
    let end = () => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    load.lease = { ended, end };
  }

  /** The end of another's lease on this entry, if there is one. */
  leaseOn(key: string): Promise<void> | undefined {
    return this.of(key).findLast(({ lease }) => lease)?.lease?.ended;
  }

  end(load: ActiveLoad, overtakenBy?: Promise<void>): void {
    if (!load.isCurrent) return;
    load.isCurrent = false;
    load.overtakenBy = overtakenBy;
    load.lease?.end();
    const loads = this.of(load.key);
    if (loads.length === 1) this.byKey.delete(load.key);
    else this.byKey.set(load.key, loads.toSpliced(loads.indexOf(load), 1));
  }

  endOlderThan(load: ActiveLoad, writing: Promise<void>): void {
    const loads = this.of(load.key);
    for (const older of loads.slice(0, loads.indexOf(load))) this.end(older, writing);
  }

  forget(key: string, deleting: Promise<void>): void {
    for (const load of this.of(key)) this.end(load, deleting);
  }

  clear(deleting: Promise<void>): void {
    for (const key of this.byKey.keys()) this.forget(key, deleting);
  }

  forgetTag(tagId: string): void {
    // With no load to tell, what was noted is of no more use.
    if (!this.byKey.size) return void this.forgottenAt.clear();
    this.forgottenAt.delete(tagId);
    this.forgottenAt.set(tagId, ++this.tagsForgotten);
    for (const [oldest, count] of this.forgottenAt) {
      if (this.forgottenAt.size <= MOST_FORGOTTEN_TAGS) break;
      this.forgottenAt.delete(oldest);
      this.allForgottenAt = count;
    }
  }

  /** Whether one of the tags was forgotten after the load began. */
  isOutdated({ since }: ActiveLoad, tagIds: readonly string[]): boolean {
    return tagIds.some((tagId) => (this.forgottenAt.get(tagId) ?? this.allForgottenAt) > since);
  }

  private of(key: string): ActiveLoad[] {
    return this.byKey.get(key) ?? [];
  }
}
