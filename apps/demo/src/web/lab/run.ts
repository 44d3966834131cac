import { type AdaptiveLimit, compose, definePolicy, getClock, type Policy } from '@retry/core';
import { type SimulationReport, simulate, type TimelineEntry } from '@retry/testing';
import { type PolicySettings, toPolicy } from './policy.ts';
import { sumOf } from './recovery.ts';
import { type ScenarioSettings, toScenario } from './scenario.ts';

export interface Job {
  scenario: ScenarioSettings;
  policy: PolicySettings;
}

/** What the chart shows. The report goes on after it, when a backlog has the workers to itself. */
export interface Totals {
  calls: number;
  attempts: number;
  succeeded: number;
  /** The calls that were still open when the traffic ended. */
  unfinished: number;
  /** Of the calls that succeeded, in milliseconds. */
  p99: number | undefined;
}

export interface Findings {
  report: SimulationReport;
  totals: Totals;
  /** The median client's limit in the middle of each second. Empty for a policy that has none. */
  limits: number[];
}

const hasLimit = (policy: Policy): policy is AdaptiveLimit => 'limit' in policy;

function totalsOf(charted: TimelineEntry[], latencies: number[]): Totals {
  const [calls, succeeded] = [sumOf(charted, 'calls'), sumOf(charted, 'succeeded')];
  return {
    calls,
    succeeded,
    attempts: sumOf(charted, 'attempts'),
    unfinished: calls - succeeded - sumOf(charted, 'failed'),
    p99: Float64Array.from(latencies).sort()[Math.ceil(0.99 * latencies.length) - 1],
  };
}

export async function run({ scenario, policy }: Job, onProgress?: (fraction: number) => void): Promise<Findings> {
  const clients: AdaptiveLimit[] = [];
  const limits: number[] = [];
  const latencies: number[] = [];

  const stopwatch = definePolicy(async (next, context) => {
    const { now } = getClock();
    const start = now();
    const value = await next(context);
    if (now() < scenario.seconds * 1000) latencies.push(now() - start);
    return value;
  });

  function noteLimit() {
    const sorted = clients.map(({ limit }) => limit).sort((a, b) => a - b);
    limits.push(sorted[Math.floor((sorted.length - 1) / 2)] as number);
    if (limits.length < scenario.seconds) getClock().timer(noteLimit, 1000);
  }

  function makeClient() {
    const client = toPolicy(policy);
    // Only inside the run is the clock the simulated one.
    if (hasLimit(client) && clients.push(client) === 1) getClock().timer(noteLimit, 500);
    return compose(stopwatch, client);
  }

  const report = await simulate({ ...toScenario(scenario), policy: makeClient, onProgress });
  return { report, totals: totalsOf(report.timeline.slice(0, scenario.seconds), latencies), limits };
}
