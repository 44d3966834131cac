import { type AdaptiveLimit, getClock, type Policy } from '@retry/core';
import { type SimulationReport, simulate } from '@retry/testing';
import { type PolicySettings, toPolicy } from './policy.ts';
import { type ScenarioSettings, toScenario } from './scenario.ts';

export interface Job {
  scenario: ScenarioSettings;
  policy: PolicySettings;
}

export interface Findings {
  report: SimulationReport;
  /** The median client's limit in the middle of each second. Empty for a policy that has none. */
  limits: number[];
}

const hasLimit = (policy: Policy): policy is AdaptiveLimit => 'limit' in policy;

export async function run({ scenario, policy }: Job, onProgress?: (fraction: number) => void): Promise<Findings> {
  const clients: AdaptiveLimit[] = [];
  const limits: number[] = [];

  function noteLimit() {
    const sorted = clients.map(({ limit }) => limit).sort((a, b) => a - b);
    limits.push(sorted[Math.floor((sorted.length - 1) / 2)] as number);
    if (limits.length < scenario.seconds) getClock().timer(noteLimit, 1000);
  }

  function makeClient() {
    const client = toPolicy(policy);
    // Only inside the run is the clock the simulated one.
    if (hasLimit(client) && clients.push(client) === 1) getClock().timer(noteLimit, 500);
    return client;
  }

  return { report: await simulate({ ...toScenario(scenario), policy: makeClient, onProgress }), limits };
}
