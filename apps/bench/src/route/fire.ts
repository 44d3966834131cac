import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Result } from 'autocannon';
import { inTurns, type Tally } from '../harness/turns.ts';
import { check } from '../harness/wrong-result.ts';

export const CONNECTIONS = 10;

// Long enough to hide the opening of the connections.
const TURN_MS = 100;

interface Load {
  url: string;
  expectedBody: string;
  warmupMs: number;
  roundMs: number;
}

/** Requests a second. autocannon gets its own process, or its work would hide the differences between servers. */
export async function fire({ url, expectedBody, warmupMs, roundMs }: Load): Promise<number> {
  const cannon = fork(createRequire(import.meta.url).resolve('#cannon'), { execArgv: [] });
  const ended = new AbortController();
  cannon.once('exit', (code) => ended.abort(new Error(`autocannon ended with code ${code}`)));

  async function volley(ms: number): Promise<Tally> {
    // autocannon stops only at a sample, which by default comes once a second.
    cannon.send({ url, expectBody: expectedBody, connections: CONNECTIONS, duration: ms / 1000, sampleInt: ms / 4 });
    const [result] = (await once(cannon, 'message', { signal: ended.signal })) as [Result];
    check('failed connections', result.errors, 0);
    check('statuses other than 2xx', result.non2xx, 0);
    check('wrong bodies', result.mismatches, 0);
    return { count: result['2xx'], ms: new Date(result.finish).getTime() - new Date(result.start).getTime() };
  }

  try {
    await inTurns(warmupMs, TURN_MS, volley);
    const { count, ms } = await inTurns(roundMs, TURN_MS, volley);
    check('any answer', count > 0, true);
    return (1000 * count) / ms;
  } finally {
    cannon.kill();
  }
}
