import { once } from 'node:events';

/** Aborts if the round is given up. There is none where a row is measured alone, as in a test. */
let round: AbortSignal | undefined;

/** Says that this process is one of a round, whose contestants take turns. */
export function joinRound(): void {
  const controller = new AbortController();
  process.once('disconnect', () => controller.abort());
  round = controller.signal;
}

/** Stands still while each other contestant has a turn. If the round is given up it throws, so that servers stop. */
async function passTurn(): Promise<void> {
  if (!round) return;
  process.send?.('pass');
  await once(process, 'message', { signal: round });
}

/** Some work, and the milliseconds that it took. */
export interface Tally {
  count: number;
  ms: number;
}

/** Does `work` for `totalMs`, in turns of `turnMs`. The time of the others' turns does not count. */
export async function inTurns(totalMs: number, turnMs: number, work: (ms: number) => Promise<Tally>): Promise<Tally> {
  const total = { count: 0, ms: 0 };
  for (let left = totalMs; left > 0; left -= turnMs) {
    await passTurn();
    const { count, ms } = await work(Math.min(left, turnMs));
    total.count += count;
    total.ms += ms;
  }
  return total;
}
