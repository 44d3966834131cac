import type { FieldsOf } from './fields.ts';
import type { ScenarioSettings } from './scenario.ts';

interface Trouble {
  name: string;
  hint: string;
  /** Its own settings. A trouble with `outageFrom` ends, and one without lasts for the whole run. */
  fields: FieldsOf<ScenarioSettings>;
  /** How it differs from the first scenario. */
  preset: Partial<Omit<ScenarioSettings, 'trouble'>>;
}

export type TroubleKind =
  'stall' | 'slow' | 'down' | 'restart' | 'replica' | 'overload' | 'refusals' | 'errors' | 'quota';

export const QUOTA_SECONDS = 5;

const spell = {
  outageFrom: { label: 'Starts at, s', min: 0, max: 600 },
  outageSeconds: { label: 'Lasts, s', min: 1, max: 600 },
};

export const troubles: Record<TroubleKind, Trouble> = {
  stall: {
    name: 'A stall',
    hint: 'The workers stop, and the queue fills with requests whose callers will have left.',
    fields: spell,
    preset: {},
  },
  slow: {
    name: 'A slow spell',
    hint: 'For a while each request takes longer, and the workers cannot keep up.',
    fields: { ...spell, slowdown: { label: 'Times slower', min: 1, max: 100, fractions: true } },
    preset: { outageSeconds: 40 },
  },
  down: {
    name: 'Down',
    hint: 'For a while every request gets a 503 at once.',
    fields: spell,
    preset: { outageSeconds: 30 },
  },
  restart: {
    name: 'A restart',
    hint: 'The requests that the service holds are reset, and it refuses connections until it is back.',
    fields: spell,
    preset: { outageSeconds: 3 },
  },
  replica: {
    name: 'A hanging replica',
    hint: 'Some requests go to a replica that never answers. The workers are those of the others, which are well.',
    fields: { hangingPercent: { label: 'Hanging, %', min: 0, max: 100, fractions: true } },
    preset: {},
  },
  overload: {
    name: 'Twice the load',
    hint: 'With workers for only half of the calls, half is the most that can succeed.',
    fields: {},
    preset: { workers: 5 },
  },
  refusals: {
    name: 'Random 503s',
    hint: 'Some requests get a 503 whatever the load, so holding back does not help.',
    fields: { refusedPercent: { label: '503s, %', min: 0, max: 100, fractions: true } },
    preset: { workers: 100 },
  },
  errors: {
    name: 'Random 500s',
    hint: 'Some requests fail after their work is done. This is what retries are for.',
    fields: {},
    preset: { failurePercent: 5 },
  },
  quota: {
    name: 'A quota',
    hint: `Past the quota for each ${QUOTA_SECONDS} s, requests get a 429 that names the wait.`,
    fields: { quota: { label: `Quota in ${QUOTA_SECONDS} s`, min: 1, max: 100_000 } },
    preset: {},
  },
};

/** Whether the trouble starts and ends within the run. */
export const ends = ({ trouble }: ScenarioSettings) => 'outageFrom' in troubles[trouble].fields;
