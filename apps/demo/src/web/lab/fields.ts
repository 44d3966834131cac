/** A number that the user sets. Without `fractions` it must be whole. */
export interface Field {
  label: string;
  min: number;
  max: number;
  fractions?: true;
}

export type FieldsOf<Values> = Partial<Record<keyof Values, Field>>;

export const scenarioFields = {
  Traffic: {
    callsPerSecond: { label: 'Calls a second', min: 1, max: 5000 },
    clients: { label: 'Clients', min: 1, max: 1000 },
    seconds: { label: 'Duration, s', min: 10, max: 600 },
    seed: { label: 'Random seed', min: 0, max: 1_000_000 },
  },
  Service: {
    workers: { label: 'Workers', min: 1, max: 1000 },
    latencyMs: { label: 'Latency, ms', min: 1, max: 2000 },
    queue: { label: 'Queue', min: 0, max: 100_000 },
    failurePercent: { label: 'Errors, %', min: 0, max: 100, fractions: true },
  },
} satisfies Record<string, Record<string, Field>>;

const timeoutMs = { label: 'Timeout, ms', min: 1, max: 60_000 };

export const retryFields = {
  tries: { label: 'Tries', min: 1, max: 10 },
  delayMs: { label: 'First wait, ms', min: 0, max: 10_000 },
  backoff: { label: 'Backoff', min: 1, max: 10, fractions: true },
  timeoutMs,
} satisfies Record<string, Field>;

export const cooldownField = { cooldownSeconds: { label: 'Cooldown, s', min: 1, max: 600 } };

export const resilientFields = {
  timeoutMs,
  deadlineMs: { label: 'Deadline, ms', min: 1, max: 600_000 },
} satisfies Record<string, Field>;

/** Says what to write instead, if the value does not fit. An empty input is `NaN`. */
export function problemWith({ min, max, fractions }: Field, value: number): string | undefined {
  if (value >= min && value <= max && (fractions || Number.isInteger(value))) return undefined;
  return `Write a ${fractions ? '' : 'whole '}number from ${min} to ${max}.`;
}

export function allFit<Values>(fields: NoInfer<FieldsOf<Values>>, values: Values): boolean {
  const entries = Object.entries(fields) as [keyof Values, Field][];
  return entries.every(([name, field]) => !problemWith(field, values[name] as number));
}
