import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Runner } from './rounds.ts';
import type { Reading, Row, Settings } from './row.ts';
import { joinRound } from './turns.ts';

const JOB_VARIABLE = 'BENCH_JOB';
const PROFILES = fileURLToPath(new URL('../../profiles', import.meta.url));

/** One round of one contestant. */
interface Job {
  row: string;
  contestant: string;
  settings: Settings;
}

const isReading = (message: unknown): message is Reading => [message].flat().every((part) => typeof part === 'number');

/** Runs this program again for one job, so that no contestant inherits another's heap or compiled code. */
export async function* inOwnProcess(job: Job, profile: boolean): Runner {
  const profileName = `${job.row}.${job.contestant}.cpuprofile`;
  const profiling = profile ? ['--cpu-prof', `--cpu-prof-dir=${PROFILES}`, `--cpu-prof-name=${profileName}`] : [];
  const child = fork(process.argv[1] as string, {
    execArgv: [...process.execArgv, '--expose-gc', ...profiling],
    env: { ...process.env, NODE_ENV: 'production', [JOB_VARIABLE]: JSON.stringify(job) },
  });
  const closed = once(child, 'close');
  const nextMessage = () => Promise.race([once(child, 'message').then(([message]): unknown => message), closed]);

  try {
    let message = await nextMessage();
    for (; message === 'pass'; message = await nextMessage()) {
      yield;
      // If it has died meanwhile, `closed` tells of that.
      child.send('go', () => {});
    }
    const [code, signal] = await closed;
    if (code !== 0 || !isReading(message)) {
      throw new Error(`${job.contestant} gave no figure for ${job.row}; it ended with ${signal ?? `code ${code}`}`);
    }
    if (profile) console.error(`Wrote ${PROFILES}/${profileName}`);
    return message;
  } finally {
    if (child.connected) child.disconnect();
  }
}

/** The job that this process was started for, if `inOwnProcess` started it. */
export function assignedJob(): Job | undefined {
  const text = process.env[JOB_VARIABLE];
  return text === undefined ? undefined : JSON.parse(text);
}

export async function doJob(job: Job, rows: Row[]): Promise<void> {
  const row = rows.find(({ name }) => name === job.row);
  const contestant = row?.contestants.find(({ name }) => name === job.contestant);
  if (!row || !contestant) throw new RangeError(`there is no ${job.contestant} in ${job.row}`);

  joinRound();
  try {
    const reading = await row.measure(await contestant.load(), job.settings);
    // A peer's timers must not keep the process alive.
    process.send?.(reading, () => process.exit());
  } catch (error) {
    // Without a connection, another contestant has failed, and its error is the one to read.
    if (process.connected) throw error;
    process.exit(1);
  }
}
