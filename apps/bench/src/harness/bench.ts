import { type Command, readCommand, usage } from './command.ts';
import { machine, versions } from './environment.ts';
import { assignedJob, doJob, inOwnProcess } from './isolation.ts';
import { rowReport, summary } from './report.ts';
import { type Outcome, runRounds } from './rounds.ts';
import type { Row } from './row.ts';

async function compare({ rows, withoutTrace, rounds, profile, settings }: Command): Promise<void> {
  console.log(`# Benchmarks

- Machine: ${machine()}
- Packages: ${versions(rows) || 'none'}
- Each round is a new process. Calls are timed for ${settings.roundMs} ms, in turns, after ${settings.warmupMs} ms of warm-up.
- Our lead is their figure ÷ ours, or ours ÷ theirs where more is better: over 1, we win.
`);

  const outcomes: Outcome[] = [];
  for (const row of rows) {
    const outcome = await runRounds(row, rounds, ({ name }) =>
      inOwnProcess({ row: row.name, contestant: name, settings }, profile),
    );
    console.log(rowReport(outcome, row.method?.(settings)));
    outcomes.push(outcome);
  }

  console.log(summary(outcomes));
  if (withoutTrace.length > 0) console.log(`\nNot measured without \`--trace <path>\`: ${withoutTrace.join(', ')}.`);
}

/** A program that measures `rows` as its command line asks. It is started again for each round of each contestant. */
export async function bench(rows: Row[]): Promise<void> {
  const job = assignedJob();
  if (job) return doJob(job, rows);

  try {
    const command = readCommand(process.argv.slice(2), rows);
    if (command.help) console.log(usage(rows));
    else await compare(command);
  } catch (error) {
    console.error(`bench: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
