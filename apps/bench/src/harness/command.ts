import { accessSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Row, Settings } from './row.ts';

export interface Command {
  help: boolean;
  /** The chosen rows, each with only the chosen contestants. */
  rows: Row[];
  /** The names of rows left out for want of a trace. */
  withoutTrace: string[];
  rounds: number;
  profile: boolean;
  settings: Settings;
}

const MAX_OUTAGE_SECONDS = 300;

const namesOf = (items: { name: string }[]) => [...new Set(items.map(({ name }) => name))];

export function usage(rows: Row[]): string {
  return `Usage: npm run bench -- [row or prefix ...] [options]

  --only a,b       run only these contestants; ours is "retry" or "resilient"
  --rounds n       rounds for each contestant (5)
  --warmup-ms n    warm-up before each round (200)
  --round-ms n     length of each round (300)
  --seconds n      length of the traffic in an outage row (30), up to ${MAX_OUTAGE_SECONDS}
  --trace path     a cache trace for the hit ratio: one key a line, gzip or plain
  --cpu-prof       write a profile of each contestant, from one round of 3000 ms

Rows and their contestants:

${rows.map((row) => `  ${row.name.padEnd(18)} ${namesOf(row.contestants).join(', ')}`).join('\n')}`;
}

function wholeNumber(option: string, text: string | undefined, most = Infinity): number | undefined {
  if (text === undefined) return;
  if (!/^[1-9]\d*$/.test(text)) throw new RangeError(`--${option} is "${text}"; write a whole number, 1 or more`);
  if (Number(text) > most) throw new RangeError(`--${option} is "${text}"; write ${most} or less`);
  return Number(text);
}

function readablePath(path: string): string {
  // npm runs scripts in the root, and says here where the user was.
  const absolute = resolve(process.env.INIT_CWD ?? '', path);
  accessSync(absolute);
  return absolute;
}

function chooseRows(rows: Row[], words: string[]): Row[] {
  const matches = (row: Row, word: string) => row.name === word || row.name.startsWith(`${word}-`);
  const unknown = words.find((word) => !rows.some((row) => matches(row, word)));
  if (unknown !== undefined)
    throw new RangeError(`no row is named "${unknown}"; choose from ${namesOf(rows).join(', ')}`);
  return words.length === 0 ? rows : rows.filter((row) => words.some((word) => matches(row, word)));
}

function chooseContestants(rows: Row[], names: string[]): Row[] {
  const known = namesOf(rows.flatMap((row) => row.contestants));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new RangeError(`no contestant is named "${unknown}"; choose from ${known.join(', ')}`);
  return rows
    .map((row) => ({ ...row, contestants: row.contestants.filter(({ name }) => names.includes(name)) }))
    .filter((row) => row.contestants.length > 0);
}

export function readCommand(args: string[], allRows: Row[]): Command {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: { type: 'string', multiple: true },
      rounds: { type: 'string' },
      'warmup-ms': { type: 'string' },
      'round-ms': { type: 'string' },
      seconds: { type: 'string' },
      trace: { type: 'string' },
      'cpu-prof': { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });

  const named = chooseRows(allRows, positionals);
  const only = values.only?.flatMap((list) => list.split(','));
  const chosen = only ? chooseContestants(named, only) : named;

  const trace = values.trace === undefined ? undefined : readablePath(values.trace);
  const withoutTrace = trace ? [] : namesOf(chosen.filter((row) => row.needsTrace));
  if (withoutTrace.length > 0 && positionals.length > 0) {
    throw new RangeError(`${withoutTrace[0]} needs a trace; add --trace <path>`);
  }

  const profile = values['cpu-prof'];
  return {
    help: values.help,
    rows: chosen.filter((row) => !withoutTrace.includes(row.name)),
    withoutTrace,
    rounds: wholeNumber('rounds', values.rounds) ?? (profile ? 1 : 5),
    profile,
    settings: {
      warmupMs: wholeNumber('warmup-ms', values['warmup-ms']) ?? 200,
      roundMs: wholeNumber('round-ms', values['round-ms']) ?? (profile ? 3000 : 300),
      outageSeconds: wholeNumber('seconds', values.seconds, MAX_OUTAGE_SECONDS) ?? 30,
      trace,
    },
  };
}
