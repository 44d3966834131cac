import { useMemo } from 'react';
import { type PolicySettings, plainRetries, resilientPolicy } from './policy.ts';
import { loadNote, type ScenarioSettings, scenarioOf, scenarioProblem } from './scenario.ts';
import { ScenarioForm } from './scenario-form.tsx';
import { Trial } from './trial.tsx';
import { useChoices } from './use-choices.ts';
import { useSimulation } from './use-simulation.ts';

function useTrial(scenario: ScenarioSettings, firstPolicy: PolicySettings, own: Partial<PolicySettings>) {
  const policy = useMemo(() => ({ ...firstPolicy, ...own }), [firstPolicy, own]);
  return { policy, simulation: useSimulation(scenario, policy) };
}

/** Rounds up to a figure whose quarters make tidy labels. */
function roundUp(count: number): number {
  const step = 4 * 10 ** Math.max(0, Math.floor(Math.log10(count / 4)));
  return Math.ceil(count / step) * step;
}

export function Lab() {
  const { choices, change, forgetFigures, addressProblems } = useChoices();
  const scenario = useMemo(() => scenarioOf(choices.scenario), [choices.scenario]);
  const hasOwnFigures = Object.keys(choices.scenario).some((name) => name !== 'trouble');
  const [a, b] = [useTrial(scenario, plainRetries, choices.a), useTrial(scenario, resilientPolicy, choices.b)];
  const problem = scenarioProblem(scenario);
  const note = problem ? undefined : loadNote(scenario);
  const seconds = [a, b].flatMap(({ simulation }) => simulation.result?.report.timeline ?? []);
  const peak = roundUp(seconds.reduce((most, { attempts, succeeded }) => Math.max(most, attempts, succeeded), 1));

  return (
    <>
      <h1>Meet the outage before you ship.</h1>
      <p className="lead">
        Retries can keep a service down long after the cause is gone. Here two real policies meet the same traffic and
        the same trouble, in virtual time.
      </p>
      {addressProblems.map((text) => (
        <p key={text} className="notice warning" role="alert">
          {text}
        </p>
      ))}
      <ScenarioForm
        scenario={scenario}
        onChange={change('scenario')}
        onReset={hasOwnFigures ? forgetFigures : undefined}
      />
      {note && (
        <p className="notice warning" role="note">
          {note}
        </p>
      )}
      {problem && (
        <p className="notice bad" role="alert">
          {problem}
        </p>
      )}
      <div className="trials">
        <Trial name="Policy A" {...a} onChange={change('a')} peak={peak} />
        <Trial name="Policy B" {...b} onChange={change('b')} peak={peak} />
      </div>
    </>
  );
}
