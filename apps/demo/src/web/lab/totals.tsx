import { formatCount, formatTime } from '../page/format.ts';
import { Stat } from '../page/stat.tsx';
import type { Totals as Figures } from './run.ts';

export function Totals({ totals }: { totals: Figures | undefined }) {
  const percentOf = (count: 'succeeded' | 'unfinished') =>
    totals?.calls ? `${Math.round((100 * totals[count]) / totals.calls)}%` : null;
  return (
    <dl className="stats">
      <Stat label="Succeeded">{percentOf('succeeded')}</Stat>
      <Stat label="Unfinished">{percentOf('unfinished')}</Stat>
      <Stat label="Calls">{totals && formatCount(totals.calls)}</Stat>
      <Stat label="Attempts">{totals && formatCount(totals.attempts)}</Stat>
      <Stat label="Load">{totals?.calls ? `${(totals.attempts / totals.calls).toFixed(2)}×` : null}</Stat>
      <Stat label="p99 of successes">{totals?.p99 === undefined ? null : formatTime(totals.p99)}</Stat>
    </dl>
  );
}
