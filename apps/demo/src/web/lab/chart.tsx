import { memo } from 'react';
import { Area, CartesianGrid, ComposedChart, Legend, Line, ReferenceArea, Tooltip, XAxis, YAxis } from 'recharts';
import { ends } from './troubles.ts';
import type { Result } from './use-simulation.ts';

const tick = { fontSize: 12, fill: 'var(--faint)' };
const series = { type: 'linear', strokeWidth: 2, isAnimationActive: false } as const;
const LIMIT_TICKS = [1, 10, 100, 1000];

/** `peak` is the highest count on either chart, so that both have one scale. */
export const Chart = memo(function Chart({ result, peak }: { result: Result; peak: number }) {
  const { report, scenario, limits } = result;
  const hasLimit = limits.length > 0;
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={report.timeline.slice(0, scenario.seconds).map((entry) => ({ ...entry, limit: limits[entry.second] }))}
      margin={{ top: 8, right: hasLimit ? 0 : 40 }}
      aria-label={`Attempts and successes for each second${hasLimit ? ', and the limit' : ''}`}
    >
      <CartesianGrid vertical={false} stroke="var(--line)" />
      <XAxis dataKey="second" type="number" domain={[0, scenario.seconds]} unit=" s" tick={tick} stroke="var(--line)" />
      <YAxis domain={[0, peak]} width={44} tick={tick} axisLine={false} tickLine={false} />
      {ends(scenario) && (
        <ReferenceArea
          x1={scenario.outageFrom}
          x2={scenario.outageFrom + scenario.outageSeconds}
          fill="var(--ink)"
          fillOpacity={0.08}
          label={{ value: 'outage', position: 'insideTop', ...tick }}
        />
      )}
      <Area
        {...series}
        dataKey="attempts"
        name="Attempts a second"
        stroke="var(--accent)"
        fill="var(--accent)"
        fillOpacity={0.08}
      />
      <Area
        {...series}
        dataKey="succeeded"
        name="Successes a second"
        stroke="var(--good)"
        fill="var(--good)"
        fillOpacity={0.2}
      />
      {hasLimit && (
        <>
          <YAxis
            yAxisId="limit"
            orientation="right"
            scale="log"
            domain={[1, 1000]}
            ticks={LIMIT_TICKS}
            width={40}
            tick={{ ...tick, fill: 'var(--limit)' }}
            axisLine={false}
            tickLine={false}
          />
          <Line
            {...series}
            yAxisId="limit"
            dataKey="limit"
            name="Limit on calls at once"
            stroke="var(--limit)"
            strokeDasharray="5 3"
            dot={false}
          />
        </>
      )}
      <Tooltip labelFormatter={(second) => `At ${second} s`} isAnimationActive={false} />
      <Legend iconType="plainline" wrapperStyle={{ fontSize: 12 }} />
    </ComposedChart>
  );
});
