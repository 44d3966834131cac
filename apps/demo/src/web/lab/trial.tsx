import { Code } from '../page/code.tsx';
import { Chart } from './chart.tsx';
import { CopyButton } from './copy-button.tsx';
import { isValid, type PolicySettings, toCode } from './policy.ts';
import { PolicyForm } from './policy-form.tsx';
import { Totals } from './totals.tsx';
import { ends } from './troubles.ts';
import type { Result, Simulation } from './use-simulation.ts';
import { verdictOf } from './verdict.ts';

function Verdict({ result: { report, scenario } }: { result: Result }) {
  if (!ends(scenario)) return null;
  const { tone, text } = verdictOf(report.timeline, scenario);
  return <span className={`badge ${tone}`}>{text}</span>;
}

interface Props {
  name: string;
  policy: PolicySettings;
  onChange(change: Partial<PolicySettings>): void;
  simulation: Simulation;
  peak: number;
}

/** One policy: its settings, how it fared, and its code. */
export function Trial({ name, policy, onChange, simulation, peak }: Props) {
  const { result, isCurrent, progress, error } = simulation;
  const code = toCode(policy);
  return (
    <section className="card trial" aria-label={name}>
      <header>
        <h2>
          {name} <code>{policy.kind}()</code>
        </h2>
        {progress !== undefined && <progress value={progress} aria-label="Simulating" />}
        <span aria-live="polite">{result && isCurrent && <Verdict result={result} />}</span>
      </header>
      {error && (
        <p className="notice bad" role="alert">
          {error}
        </p>
      )}
      <div className={isCurrent ? undefined : 'outdated'}>
        <div className="chart">{result && <Chart result={result} peak={peak} />}</div>
        <Totals totals={result?.totals} />
      </div>
      <PolicyForm policy={policy} onChange={onChange} />
      {isValid(policy) && <Code caption="As code" code={code} aside={<CopyButton text={code} />} />}
    </section>
  );
}
