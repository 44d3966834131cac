import type { Unit } from './units.ts';

export interface Goal {
  text: string;
  /** Gives nothing if the goal needs a peer and none ran. */
  judge(unit: Unit, ours: number, bestPeer: number | undefined): { reached: string; met: boolean } | undefined;
}

export function atMost(limit: number): Goal {
  return {
    text: `≤ ${limit}`,
    judge: (unit, ours) => ({ reached: `${unit.format(ours)} ${unit.label}`, met: ours <= limit }),
  };
}
