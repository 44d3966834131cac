import { useEffect, useState } from 'react';
import { isValid, type PolicySettings } from './policy.ts';
import type { Findings, Job } from './run.ts';
import { type ScenarioSettings, scenarioProblem } from './scenario.ts';
import type { News } from './worker.ts';

const TYPING_PAUSE_MS = 200;

export type Result = Job & Findings;

export interface Simulation {
  /** The latest finished run. */
  result: Result | undefined;
  /** False if the settings have changed since. */
  isCurrent: boolean;
  /** From 0 to 1, while a run is under way. */
  progress?: number;
  error?: string;
}

/** Simulates in a worker whenever the settings change and are valid. A change ends the run before it. */
export function useSimulation(scenario: ScenarioSettings, policy: PolicySettings): Simulation {
  const [result, setResult] = useState<Result>();
  const [status, setStatus] = useState<Pick<Simulation, 'progress' | 'error'>>({});

  useEffect(() => {
    if (scenarioProblem(scenario) || !isValid(policy)) return setStatus({});
    setStatus({ progress: 0 });

    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = () => setStatus({ error: 'The simulation could not start. Is the demo still running?' });
    worker.onmessage = ({ data }: MessageEvent<News>) => {
      if ('report' in data) setResult({ scenario, policy, ...data });
      setStatus('report' in data ? {} : data);
    };
    const timer = setTimeout(() => worker.postMessage({ scenario, policy } satisfies Job), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      worker.terminate();
    };
  }, [scenario, policy]);

  return { result, isCurrent: result?.scenario === scenario && result.policy === policy, ...status };
}
