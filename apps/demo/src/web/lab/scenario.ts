import type { Scenario } from '@retry/testing';
import { formatCount } from '../page/format.ts';
import { allFit, scenarioFields } from './fields.ts';
import { WINDOW_SECONDS } from './recovery.ts';
import { toService } from './service.ts';
import { ends, type TroubleKind, troubles } from './troubles.ts';

const MAX_CALLS = 300_000;

export const firstScenario = {
  callsPerSecond: 200,
  clients: 10,
  seconds: 120,
  seed: 1,
  workers: 15,
  latencyMs: 50,
  queue: 10_000,
  failurePercent: 0,
  trouble: 'stall' as TroubleKind,
  outageFrom: 30,
  outageSeconds: 10,
  slowdown: 4,
  refusedPercent: 20,
  quota: 500,
};

export type ScenarioSettings = typeof firstScenario;

export const presetFor = (trouble: TroubleKind): ScenarioSettings => ({
  ...firstScenario,
  ...troubles[trouble].preset,
  trouble,
});

/** Says why the scenario cannot run, if so. */
export function scenarioProblem(settings: ScenarioSettings): string | undefined {
  const { Traffic, Service } = scenarioFields;
  if (!allFit({ ...Traffic, ...Service, ...troubles[settings.trouble].fields }, settings))
    return 'Correct the marked setting.';

  const calls = settings.callsPerSecond * settings.seconds;
  if (calls > MAX_CALLS) {
    return `That is ${formatCount(calls)} calls, and the lab runs ${formatCount(MAX_CALLS)} at most. Lower the rate or the duration.`;
  }
  if (ends(settings) && settings.outageFrom + settings.outageSeconds > settings.seconds - WINDOW_SECONDS) {
    return `The outage must end at least ${WINDOW_SECONDS} s before the traffic does, to show what follows it.`;
  }
  return undefined;
}

export function toScenario(settings: ScenarioSettings): Omit<Scenario, 'policy'> {
  const { callsPerSecond, clients, seed, seconds } = settings;
  return { callsPerSecond, clients, seed, duration: seconds * 1000, service: toService(settings) };
}
