import type { Attributes, Counter } from '@opentelemetry/api';
import { hasRoom, OTHER } from './limits.ts';

type Result = 'hit' | 'miss';

interface Series {
  readonly attributes: Attributes;
  /** The lookups that the SDK has yet to hear of, or `undefined` if there has been none since the last flush. */
  pending: number | undefined;
}

/**
 * Counts the hits and misses of memos in the process, since one `add` of the SDK costs many times the hit itself.
 * They still go to a plain counter: an observable one has another temporality in some exporters, reports zeros under
 * delta, and does not add up in a view that drops an attribute.
 */
export class LookupCounter {
  readonly #counter: Counter;
  readonly #byName = new Map<string, Record<Result, Series>>();

  constructor(counter: Counter) {
    this.#counter = counter;
  }

  count(name: string, result: Result): void {
    const series = (this.#byName.get(name) ?? this.#seriesOf(name))[result];
    if (series.pending === undefined) {
      // The first goes at once, because the SDK takes the start time of a data point from it.
      series.pending = 0;
      this.#counter.add(1, series.attributes);
    } else series.pending++;
  }

  flush(): void {
    for (const { hit, miss } of this.#byName.values()) {
      for (const series of [hit, miss]) {
        if (series.pending) this.#counter.add(series.pending, series.attributes);
        series.pending = undefined;
      }
    }
  }

  #seriesOf(name: string): Record<Result, Series> {
    const kept = hasRoom(this.#byName, name) ? name : OTHER;
    const of = (result: Result) => ({
      attributes: { 'retry.name': kept, 'retry.memo.result': result },
      pending: undefined,
    });
    const both = this.#byName.get(kept) ?? { hit: of('hit'), miss: of('miss') };
    this.#byName.set(kept, both);
    return both;
  }
}
