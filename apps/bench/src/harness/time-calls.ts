import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Settings } from './row.ts';
import { inTurns, type Tally } from './turns.ts';
import { check } from './wrong-result.ts';

// Long enough to hide the cost of a turn of the event loop.
const BATCH_MS = 1;
// Short beside a shared machine's slow spells.
const TURN_MS = 10;

export interface Calls<Input> {
  /** The argument of call number `index`, counted from 0 through the warm-up and the round. */
  input(index: number): Input;
  call(input: Input): Promise<unknown>;
  expected(input: Input): unknown;
  /** Whether the calls touch megabytes. Each turn would then start with cold processor caches, so a round is one turn. */
  large?: boolean;
}

/** Awaits one call after another and checks each result. `count` includes the warm-up, and `nanoseconds` does not. */
export async function timeCalls<Input>(
  { input, call, expected, large }: Calls<Input>,
  { warmupMs, roundMs }: Settings,
): Promise<{ nanoseconds: number; count: number }> {
  let count = 0;
  let batchSize = 1;

  async function runBatch(from: number, to: number) {
    for (let index = from; index < to; index++) {
      const argument = input(index);
      check('result', await call(argument), expected(argument));
    }
  }

  async function runFor(ms: number): Promise<Tally> {
    const countBefore = count;
    const start = performance.now();
    do {
      const batchStart = performance.now();
      await runBatch(count, count + batchSize);
      count += batchSize;
      // Work left to a tick or a timer is done, and paid for, as it would be in a server.
      await nextTurn();
      if (performance.now() - batchStart < BATCH_MS) batchSize *= 2;
    } while (performance.now() - start < ms);
    return { count: count - countBefore, ms: performance.now() - start };
  }

  const turnMs = large ? Infinity : TURN_MS;
  await inTurns(warmupMs, turnMs, runFor);
  const timed = await inTurns(roundMs, turnMs, runFor);
  return { nanoseconds: (timed.ms * 1e6) / timed.count, count };
}
