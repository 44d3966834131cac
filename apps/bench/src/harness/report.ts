import type { Outcome, Standing } from './rounds.ts';
import { advantage } from './units.ts';

const NONE = '–';

function table(header: string[], lines: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...lines.map((line) => line[column]?.length ?? 0)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  return [header, rule, ...lines]
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

const oursIn = ({ standings }: Outcome) => standings.find(({ contestant }) => contestant.role === 'ours');

function bestPeerIn({ row, standings }: Outcome): Standing | undefined {
  const peers = standings.filter(({ contestant }) => contestant.role === 'peer').sort((a, b) => a.median - b.median);
  return peers.at(row.unit.better === 'lower' ? 0 : -1);
}

function lead({ row }: Outcome, ours: Standing | undefined, theirs: Standing | undefined): string {
  if (!ours || !theirs || ours === theirs) return NONE;
  const ratio = advantage(row.unit, ours.median, theirs.median);
  return Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : NONE;
}

/** Each contestant's figures in one row. */
export function rowReport(outcome: Outcome, method?: string): string {
  const { row, rounds, standings } = outcome;
  const { name, title, unit, beside = [] } = row;
  const lines = standings.map((standing) => [
    standing.contestant.name,
    unit.format(standing.median),
    ...(rounds > 1 ? [`${unit.format(standing.min)} to ${unit.format(standing.max)}`] : []),
    ...beside.map(({ format }, column) => standing.beside.map(format)[column] ?? NONE),
    lead(outcome, oursIn(outcome), standing),
    standing.contestant.setup,
  ]);
  const figureTitles = rounds > 1 ? [`Median of ${rounds}, ${unit.label}`, 'Spread'] : [unit.label];
  const header = ['Contestant', ...figureTitles, ...beside.map(({ label }) => label), 'Our lead', 'Setup'];
  return `${[`## ${name}: ${title}`, method, table(header, lines)].filter(Boolean).join('\n\n')}\n`;
}

/** Our figure in each row, beside the best peer's. */
export function summary(outcomes: Outcome[]): string {
  const lines = outcomes.map((outcome) => {
    const { name, unit } = outcome.row;
    const ours = oursIn(outcome);
    const peer = bestPeerIn(outcome);
    return [
      name,
      ours ? `${unit.format(ours.median)} ${unit.label}` : NONE,
      peer ? `${unit.format(peer.median)} (${peer.contestant.name})` : NONE,
      lead(outcome, ours, peer),
    ];
  });
  return `## Summary\n\n${table(['Row', 'Ours', 'Best peer', 'Our lead'], lines)}`;
}
