import { circuitBreaker, compose, type Policy, resilient, retry, retryBudget, timeout } from '@retry/core';
import { allFit, cooldownField, type FieldsOf, resilientFields, retryFields } from './fields.ts';

export const jitters = ['full', 'equal', 'none'] as const;

export interface PolicySettings {
  kind: 'retry' | 'resilient';
  tries: number;
  delayMs: number;
  backoff: number;
  jitter: (typeof jitters)[number];
  timeoutMs: number;
  budget: boolean;
  breaker: boolean;
  cooldownSeconds: number;
  deadlineMs: number;
}

/** What `retry()` does by default, with a timeout on each try. */
export const plainRetries: PolicySettings = {
  kind: 'retry',
  tries: 3,
  delayMs: 100,
  backoff: 2,
  jitter: 'full',
  timeoutMs: 1000,
  budget: false,
  breaker: false,
  cooldownSeconds: 30,
  deadlineMs: 5000,
};

export const guardedRetries: PolicySettings = { ...plainRetries, budget: true, breaker: true };

/** It holds the guards too, so that a switch to `retry` shows the best of that kind. */
export const resilientPolicy: PolicySettings = { ...guardedRetries, kind: 'resilient' };

/** The numbers that this policy uses. */
export function fieldsOf({ kind, breaker }: PolicySettings): FieldsOf<PolicySettings> {
  if (kind === 'resilient') return resilientFields;
  return breaker ? { ...retryFields, ...cooldownField } : retryFields;
}

export const isValid = (settings: PolicySettings) => allFit(fieldsOf(settings), settings);

export function toPolicy(settings: PolicySettings): Policy {
  if (settings.kind === 'resilient') return resilient({ timeout: settings.timeoutMs, deadline: settings.deadlineMs });
  const { tries, delayMs, backoff, jitter, timeoutMs, budget, breaker, cooldownSeconds } = settings;
  return compose(
    retry({ tries, delay: delayMs, backoff, jitter, maxDelay: '30s', budget: budget ? retryBudget() : undefined }),
    ...(breaker ? [circuitBreaker({ cooldown: cooldownSeconds * 1000 })] : []),
    timeout(timeoutMs),
  );
}

/** The same policy as a module to copy. A test runs this text, and holds it to the results of `toPolicy`. */
export function toCode(settings: PolicySettings): string {
  if (settings.kind === 'resilient') {
    const options = `{ timeout: '${settings.timeoutMs}ms', deadline: '${settings.deadlineMs}ms' }`;
    return `import { resilient } from '@retry/core';\n\nexport const policy = resilient(${options});`;
  }
  const { tries, delayMs, backoff, jitter, timeoutMs, budget, breaker, cooldownSeconds } = settings;
  const imports = [breaker && 'circuitBreaker', 'compose', 'retry', budget && 'retryBudget', 'timeout'];
  const lines = [
    `import { ${imports.filter(Boolean).join(', ')} } from '@retry/core';`,
    '',
    'export const policy = compose(',
    '  retry({',
    `    tries: ${tries}, delay: '${delayMs}ms', backoff: ${backoff}, maxDelay: '30s', jitter: '${jitter}',`,
    budget && '    budget: retryBudget(),',
    '  }),',
    breaker && `  circuitBreaker({ cooldown: '${cooldownSeconds}s' }),`,
    `  timeout('${timeoutMs}ms'),`,
    ');',
  ];
  return lines.filter((line) => line !== false).join('\n');
}
