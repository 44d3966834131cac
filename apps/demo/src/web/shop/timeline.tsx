import type { Step } from '../../shared/trace.ts';
import { formatTime } from '../page/format.ts';
import type { Row } from './timeline-rows.ts';

const ROWS_SHOWN = 9;
// A quick call should look quick, rather than fill its row.
const SHORTEST_SCALE_MS = 1000;

const legend = {
  succeeded: 'answered',
  failed: 'failed',
  wait: 'waiting',
  refused: 'held back',
  remembered: 'from memory',
};

function Lane({ name, steps, row }: { name: string; steps: Step[]; row: Row }) {
  const percent = (ms: number) => `${(100 * Math.max(ms, 0)) / Math.max(row.to - row.from, SHORTEST_SCALE_MS)}%`;
  const lengthOf = (step: Step) => (step.to ?? row.to) - step.from;
  const notes = steps.filter((step) => step.kind !== 'wait').map((step) => step.note);

  return (
    <div className="lane">
      <span>{name}</span>
      <div className="track">
        {steps.map((step, place) => (
          <i
            // biome-ignore lint/suspicious/noArrayIndexKey: steps keep their order, and may begin in the same millisecond
            key={place}
            className={`step ${step.kind}`}
            style={{ left: percent(step.from - row.from), width: percent(lengthOf(step)) }}
            title={`${step.note}, ${formatTime(lengthOf(step))}`}
          />
        ))}
      </div>
      <span className="notes">{notes.join(', ') || 'no request'}</span>
    </div>
  );
}

export function Timeline({ rows }: { rows: Row[] }) {
  return (
    <>
      <ul className="legend">
        {Object.entries(legend).map(([kind, meaning]) => (
          <li key={kind}>
            <i className={`step ${kind}`} /> {meaning}
          </li>
        ))}
      </ul>
      <ol className="timeline">
        {rows.slice(0, ROWS_SHOWN).map((row) => (
          <li key={row.id}>
            <h3>
              <code>{row.label}</code> <small>{formatTime(row.to - row.from)}</small>
            </h3>
            {row.page && <Lane name="Page" steps={row.page} row={row} />}
            <Lane name="API" steps={row.api ?? []} row={row} />
          </li>
        ))}
      </ol>
    </>
  );
}
