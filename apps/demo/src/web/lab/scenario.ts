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
  hangingPercent: 30,
};

export type ScenarioSettings = typeof firstScenario;

export const presetFor = (trouble: TroubleKind): ScenarioSettings => ({
  ...firstScenario,
  ...troubles[trouble].preset,
  trouble,
});

/** The user's own figures hold through any change of trouble, and its preset fills in the rest. */
export const scenarioOf = (own: Partial<ScenarioSettings>): ScenarioSettings => ({
  ...presetFor(own.trouble ?? firstScenario.trouble),
  ...own,
});

/** The requests that the workers can serve in a second, with no trouble. */
export const capacityOf = ({ workers, latencyMs }: ScenarioSettings) => (workers * 1000) / latencyMs;

/** Calls arrive at random, so even a load that equals the capacity makes a queue that grows. */
export const isOverloaded = (settings: ScenarioSettings) => settings.callsPerSecond >= capacityOf(settings);

/** What the user should know of the load before reading the charts, if anything. */
export function loadNote(settings: ScenarioSettings): string | undefined {
  const { trouble, callsPerSecond } = settings;
  const capacity = capacityOf(settings);
  const figures = `The workers can serve ${formatCount(Number(capacity.toFixed(1)))} calls a second, and ${formatCount(callsPerSecond)} arrive`;
  const ceiling = `At most ${Math.round((100 * capacity) / callsPerSecond)}% can succeed.`;
  if (trouble !== 'overload') {
    return isOverloaded(settings)
      ? `${figures}, so the service is overloaded before any trouble. ${ceiling}`
      : undefined;
  }
  if (callsPerSecond === 2 * capacity) return undefined;
  return `${figures}, so your figures are not twice the load. ${isOverloaded(settings) ? ceiling : 'All can succeed.'}`;
}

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
