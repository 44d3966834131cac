import { useState } from 'react';
import { type PolicySettings, plainRetries, resilientPolicy } from './policy.ts';
import { firstScenario, type ScenarioSettings, scenarioProblem } from './scenario.ts';
import { ScenarioForm } from './scenario-form.tsx';
import { Trial } from './trial.tsx';
import { useSimulation } from './use-simulation.ts';

function useTrial(scenario: ScenarioSettings, firstPolicy: PolicySettings) {
  const [policy, onChange] = useState(firstPolicy);
  return { policy, onChange, simulation: useSimulation(scenario, policy) };
}

/** Rounds up to a figure whose quarters make tidy labels. */
function roundUp(count: number): number {
  const step = 4 * 10 ** Math.max(0, Math.floor(Math.log10(count / 4)));
  return Math.ceil(count / step) * step;
}

export function Lab() {
  const [scenario, setScenario] = useState(firstScenario);
  const [a, b] = [useTrial(scenario, plainRetries), useTrial(scenario, resilientPolicy)];
  const problem = scenarioProblem(scenario);
  const seconds = [a, b].flatMap(({ simulation }) => simulation.result?.report.timeline ?? []);
  const peak = roundUp(seconds.reduce((most, { attempts, succeeded }) => Math.max(most, attempts, succeeded), 1));

  return (
    <>
      <h1>Meet the outage before you ship.</h1>
      <p className="lead">
        Retries can keep a service down long after the cause is gone. Here two real policies meet the same traffic and
        the same trouble, in virtual time.
      </p>
      <ScenarioForm scenario={scenario} onChange={setScenario} />
      {problem && (
        <p className="notice bad" role="alert">
          {problem}
        </p>
      )}
      <div className="trials">
        <Trial name="Policy A" {...a} peak={peak} />
        <Trial name="Policy B" {...b} peak={peak} />
      </div>
    </>
  );
}
