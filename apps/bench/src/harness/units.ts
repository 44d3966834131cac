export interface Unit {
  label: string;
  better: 'lower' | 'higher';
  format(figure: number): string;
}

const withDecimals = (digits: number) => (figure: number) =>
  figure.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const nanoseconds: Unit = { label: 'ns a call', better: 'lower', format: withDecimals(0) };
export const bytesEach: Unit = { label: 'bytes each', better: 'lower', format: withDecimals(0) };
export const kibibytes: Unit = { label: 'KiB', better: 'lower', format: withDecimals(2) };
export const percentHits: Unit = { label: '% hits', better: 'higher', format: withDecimals(1) };
export const percentSucceeded: Unit = { label: '% of calls succeed', better: 'higher', format: withDecimals(1) };
export const attemptsEach: Unit = { label: 'Attempts a call', better: 'lower', format: withDecimals(2) };
export const requestsPerSecond: Unit = { label: 'requests a second', better: 'higher', format: withDecimals(0) };

/** How many times better `ours` is than `theirs`: over 1 where we win, whichever way the unit runs. */
export function advantage(unit: Unit, ours: number, theirs: number): number {
  return unit.better === 'lower' ? theirs / ours : ours / theirs;
}
