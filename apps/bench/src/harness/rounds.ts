import type { Contestant, Reading, Row } from './row.ts';

export interface Standing {
  contestant: Contestant;
  median: number;
  min: number;
  max: number;
  /** The medians of the row's further columns. */
  beside: number[];
}

export interface Outcome {
  row: Row;
  rounds: number;
  standings: Standing[];
}

interface Sheet {
  contestant: Contestant;
  readings: Reading[];
}

function medianOf(figures: number[]): number {
  const sorted = figures.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return middle.reduce((sum, figure) => sum + figure) / middle.length;
}

function summarize({ contestant, readings }: Sheet): Standing {
  const lines = readings.map((reading) => [reading].flat());
  const [figures = [], ...others] = (lines[0] ?? []).map((_, column) => lines.map((line) => line[column] as number));
  const [min, max] = [Math.min(...figures), Math.max(...figures)];
  return { contestant, median: medianOf(figures), min, max, beside: others.map(medianOf) };
}

/** One round of one contestant. It yields between its turns, and returns its reading. */
export type Runner = AsyncGenerator<void, Reading>;

/** Only one runs at a time, and all get turns until they end, so that a machine's slow spells hit all alike. */
async function runRound(sheets: Sheet[], start: (contestant: Contestant) => Runner): Promise<void> {
  const running = new Map(sheets.map((sheet) => [start(sheet.contestant), sheet]));
  try {
    while (running.size > 0) {
      for (const [runner, { readings }] of running) {
        const turn = await runner.next();
        if (!turn.done) continue;
        readings.push(turn.value);
        running.delete(runner);
      }
    }
  } finally {
    for (const runner of running.keys()) await runner.return(Number.NaN);
  }
}

/** Each round starts with another contestant. */
export async function runRounds(row: Row, wanted: number, start: (contestant: Contestant) => Runner): Promise<Outcome> {
  const rounds = Math.min(wanted, row.maxRounds ?? wanted);
  const sheets = row.contestants.map((contestant): Sheet => ({ contestant, readings: [] }));
  for (let round = 0; round < rounds; round++) {
    const first = round % sheets.length;
    await runRound([...sheets.slice(first), ...sheets.slice(0, first)], start);
  }
  return { row, rounds, standings: sheets.map(summarize) };
}
