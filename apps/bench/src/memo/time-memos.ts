import type { Settings } from '../harness/row.ts';
import { timeCalls } from '../harness/time-calls.ts';
import { check } from '../harness/wrong-result.ts';
import type { Limits, Memoizer } from './memoizers.ts';
import type { ObjectMemoizer, Query } from './object-memoizers.ts';
import { askForEach, keyAt, keysFrom, Source } from './source.ts';

const LARGE_FROM = 10_000;

const itself = (key: string) => key;

/** Jumps about below `count`. In the order of insertion, the processor would fetch each entry in advance. */
const scatter = (index: number, count: number) => (Math.imul(index, 0x9e3779b1) >>> 2) % count;

export function timeHits(count: number, limits: Limits = {}) {
  return async (memoizer: Memoizer, settings: Settings): Promise<number> => {
    const source = new Source();
    const call = memoizer(source.lookup, limits);
    const keys = keysFrom(0, count);
    await askForEach(call.fill ?? call, keys);
    // The garbage of filling the cache is no cost of a hit.
    globalThis.gc?.();

    const input = (index: number) => keys[scatter(index, count)] as string;
    const { nanoseconds } = await timeCalls({ input, call, expected: itself, large: count >= LARGE_FROM }, settings);
    check('loads', source.loads, count);
    return nanoseconds;
  };
}

export function timeMisses(max: number) {
  return async (memoizer: Memoizer, settings: Settings): Promise<number> => {
    const source = new Source();
    const call = memoizer(source.lookup, { max });
    await askForEach(call, keysFrom(0, max));

    const { nanoseconds, count } = await timeCalls(
      { input: (index) => keyAt(max + index), call, expected: itself, large: max >= LARGE_FROM },
      settings,
    );
    const total = max + count;
    check('loads', source.loads, total);

    await call(keyAt(total - 1));
    check('loads, after the newest key came again', source.loads, total);
    await askForEach(call, keysFrom(total - max - 1, max + 1));
    check('evicts one of max + 1 keys', source.loads > total, true);
    return nanoseconds;
  };
}

export async function timeObjectHits(memoizer: ObjectMemoizer, settings: Settings): Promise<number> {
  // 64 users × 8 pages × 2: a key that leaves out any one field gives wrong answers.
  const count = 1024;
  const users = keysFrom(0, 64);
  const queryAt = (id: number): Query => ({
    user: users[id >> 4] as string,
    page: (id >> 1) & 7,
    archived: id % 2 === 1,
  });

  let loads = 0;
  const search = memoizer(async ({ user, page, archived }) => {
    loads++;
    return users.indexOf(user) * 16 + page * 2 + Number(archived);
  });
  for (let id = 0; id < count; id++) check('result', await search(queryAt(id)), id);

  const { nanoseconds } = await timeCalls(
    { input: (index) => scatter(index, count), call: (id) => search(queryAt(id)), expected: (id) => id },
    settings,
  );
  check('loads', loads, count);
  return nanoseconds;
}
