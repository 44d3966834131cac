import { expect, it } from 'vitest';
import { rowReport, summary } from './report.ts';
import type { Outcome } from './rounds.ts';
import {
  attemptsEach,
  kibibytes,
  nanoseconds,
  percentHits,
  percentSucceeded,
  requestsPerSecond,
  type Unit,
} from './units.ts';

function outcome(unit: Unit, medians: Record<string, number>): Outcome {
  const standings = Object.entries(medians).map(([name, median]) => {
    const role = name === 'retry' ? 'ours' : name === 'floor' ? 'reference' : 'peer';
    const contestant = { name, role, setup: 'defaults', load: async () => name } as const;
    return { contestant, median, min: median - 1, max: median + 2 };
  });
  const row = { name: 'work', title: 'some work', unit, contestants: [], measure: async () => 0 };
  return { row, rounds: 5, standings };
}

it("shows each contestant's median, spread and distance from ours", () => {
  expect(rowReport(outcome(nanoseconds, { retry: 100, slow: 1500 }))).toBe(`## work: some work

| Contestant | Median of 5, ns a call | Spread         | Our lead | Setup    |
| ---------- | ---------------------- | -------------- | -------- | -------- |
| retry      | 100                    | 99 to 102      | –        | defaults |
| slow       | 1,500                  | 1,499 to 1,502 | 15.00×   | defaults |
`);
});

it('shows the method and further columns, with a dash where a contestant has no figure', () => {
  const { row, standings } = outcome(percentSucceeded, { retry: 48, a: 12 });
  [standings[0].beside, standings[1].beside] = [[0.5], []];
  expect(
    rowReport({ row: { ...row, beside: [attemptsEach] }, rounds: 1, standings }, 'For 3 s.'),
  ).toBe(`## work: some work

For 3 s.

| Contestant | % of calls succeed | Attempts a call | Our lead | Setup    |
| ---------- | ------------------ | --------------- | -------- | -------- |
| retry      | 48.0               | 0.50            | –        | defaults |
| a          | 12.0               | –               | 4.00×    | defaults |
`);
});

it.each([
  [outcome(nanoseconds, { retry: 100, a: 900, b: 150, floor: 50 }), '150 (b); 1.50×'],
  [outcome(nanoseconds, { retry: 100, a: 140 }), '140 (a); 1.40×'],
  [outcome(nanoseconds, { retry: 100 }), '–; –'],
  [outcome(requestsPerSecond, { retry: 70, a: 100, b: 50 }), '100 (a); 0.70×'],
  [outcome(percentHits, { retry: 60, a: 58.5 }), '58.5 (a); 1.03×'],
  [outcome(kibibytes, { retry: 5.01 }), '–; –'],
  [outcome(percentSucceeded, { retry: 47, a: 0 }), '0.0 (a); –'],
])('compares with the best peer, and never with the floor: %#', (result, expected) => {
  const lastLine = summary([result]).split('\n').at(-1) as string;
  const cells = lastLine.split('|').map((cell) => cell.trim());
  expect(cells.slice(3, -1).join('; ')).toBe(expected);
});
