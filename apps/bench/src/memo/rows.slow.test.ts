import { describe, expect, it } from 'vitest';
import type { Row } from '../harness/row.ts';
import { hitRatio } from './hit-ratio.ts';
import { lruCache, type Memoizer, mapFloor } from './memoizers.ts';
import type { ObjectMemoizer } from './object-memoizers.ts';
import { entryBytes, hit, largeHit, miss, objectHit, traceHits, ttlHit } from './rows.ts';

const brief = { warmupMs: 1, roundMs: 1 };
const rows: Row[] = [hit, ttlHit, objectHit, miss(100), largeHit(3000), entryBytes(3000)];

describe.each(rows)('$name', (row) => {
  it.each(row.contestants)('$name gives right results', async (contestant) => {
    await expect(row.measure(await contestant.load(), brief)).resolves.toSatisfy(Number.isFinite);
  });
});

describe('hit ratio', () => {
  it.each(traceHits(500).contestants)('$name misses each key once when all fit', async (contestant) => {
    expect(await hitRatio(await contestant.load(), 500, [...'abab', ...'abca'])).toBe(62.5);
  });

  it('counts an evicted key as a miss', async () => {
    expect(await hitRatio(await lruCache.load(), 2, [...'abacb'])).toBe(20);
  });
});

describe('catches a contestant that', () => {
  const forgetful: Memoizer = (lookup) => lookup;

  it("answers with another key's value", async () => {
    const cheat: Memoizer = (lookup) => () => lookup('id:0');
    await expect(hit.measure(cheat, brief)).rejects.toThrow("result: expected 'id:1', got 'id:0'");
  });

  it('remembers nothing', async () => {
    await expect(hit.measure(forgetful, brief)).rejects.toThrow('loads: expected 1024');
    await expect(miss(100).measure(forgetful, brief)).rejects.toThrow('after the newest key came again');
    await expect(entryBytes(10).measure(forgetful, brief)).rejects.toThrow('loads: expected 10, got 20');
  });

  it('never evicts', async () => {
    await expect(miss(100).measure(await mapFloor.load(), brief)).rejects.toThrow('evicts one of max + 1 keys');
  });

  it.each(['user', 'page', 'archived'])('leaves %s out of its key', async (field) => {
    const cheat: ObjectMemoizer = (search) => {
      const results = new Map<string, Promise<number>>();
      return (query) => {
        const key = JSON.stringify({ ...query, [field]: undefined });
        const result = results.get(key) ?? search(query);
        results.set(key, result);
        return result;
      };
    };
    await expect(objectHit.measure(cheat, brief)).rejects.toThrow(/result: expected \d+, got 0/);
  });
});
