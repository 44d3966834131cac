import type { Row } from '../harness/row.ts';
import { bytesEach, nanoseconds, percentHits } from '../harness/units.ts';
import { hitRatio } from './hit-ratio.ts';
import {
  asyncCacheDedupe,
  cachified,
  evictingFloor,
  expiringFloor,
  lruCache,
  lruCacheExact,
  lruCacheFilledBySet,
  type Memoizer,
  mapFloor,
  memoize,
  memoizee,
  memoizeePlain,
  ours,
  pMemoize,
  pMemoizeOverLru,
} from './memoizers.ts';
import { type ObjectMemoizer, objectMemoizers } from './object-memoizers.ts';
import { timeHits, timeMisses, timeObjectHits } from './time-memos.ts';
import { readTrace } from './trace.ts';
import { weighEntries } from './weigh-entries.ts';

const inFull = (count: number) => count.toLocaleString('en-US');
const inShort = (count: number) => count.toLocaleString('en-US', { notation: 'compact' }).toLowerCase();

export const hit: Row<Memoizer> = {
  name: 'memo-hit',
  title: 'a hit among 1,024 string keys',
  unit: nanoseconds,
  contestants: [ours, lruCache, memoize, pMemoize, memoizee, memoizeePlain, mapFloor],
  measure: timeHits(1024),
};

export const ttlHit: Row<Memoizer> = {
  name: 'memo-ttl',
  title: 'a hit with `ttl` and `max`',
  unit: nanoseconds,
  contestants: [
    ours,
    { ...lruCache, setup: `${lruCache.setup}; reuses a reading of the clock until a 1 ms timer fires` },
    lruCacheExact,
    asyncCacheDedupe,
    cachified,
    expiringFloor,
  ],
  measure: timeHits(1024, { max: 2048, ttlMs: 3_600_000 }),
};

export const objectHit: Row<ObjectMemoizer> = {
  name: 'memo-object',
  title: 'a hit on a fresh object of three fields',
  unit: nanoseconds,
  contestants: objectMemoizers,
  measure: timeObjectHits,
};

export const miss = (max: number): Row<Memoizer> => ({
  name: 'memo-miss',
  title: `a miss that evicts one of ${inFull(max)} entries`,
  unit: nanoseconds,
  contestants: [ours, pMemoizeOverLru, lruCache, evictingFloor],
  measure: timeMisses(max),
});

export const traceHits = (max: number): Row<Memoizer> => ({
  name: `hit-ratio-${max}`,
  title: `hits on the trace with ${inFull(max)} entries`,
  unit: percentHits,
  maxRounds: 1,
  needsTrace: true,
  contestants: [ours, lruCache, evictingFloor],
  measure: (memoizer, { trace }) => hitRatio(memoizer, max, readTrace(trace as string)),
});

export const largeHit = (count: number): Row<Memoizer> => ({
  name: `large-hit-${inShort(count)}`,
  title: `a hit among ${inFull(count)} entries, with \`max\``,
  unit: nanoseconds,
  maxRounds: 3,
  contestants: [ours, lruCacheFilledBySet, mapFloor],
  measure: timeHits(count, { max: count }),
});

export const entryBytes = (count: number): Row<Memoizer> => ({
  name: `entry-bytes-${inShort(count)}`,
  title: `each of ${inFull(count)} entries, with \`max\`, beyond its key and value`,
  unit: bytesEach,
  maxRounds: 1,
  contestants: [ours, lruCacheFilledBySet, mapFloor],
  measure: (memoizer) => weighEntries(memoizer, count),
});
