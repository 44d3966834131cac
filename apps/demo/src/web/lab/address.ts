import { cooldownField, type Field, problemWith, resilientFields, retryFields, scenarioFields } from './fields.ts';
import { jitters, type PolicySettings } from './policy.ts';
import { readNumber } from './read-number.ts';
import type { ScenarioSettings } from './scenario.ts';
import { troubles } from './troubles.ts';

/** What the user has set. All else follows from the trouble's preset and the first two policies. */
export interface Choices {
  scenario: Partial<ScenarioSettings>;
  a: Partial<PolicySettings>;
  b: Partial<PolicySettings>;
}

/** A range of numbers, or the values to choose from. */
type Rule = Field | readonly (string | boolean)[];

const scenarioRules: Record<string, Rule> = Object.assign(
  { trouble: Object.keys(troubles), ...scenarioFields.Traffic, ...scenarioFields.Service },
  ...Object.values(troubles).map(({ fields }) => fields),
);

const policyRules: Record<keyof PolicySettings, Rule> = {
  ...retryFields,
  ...resilientFields,
  ...cooldownField,
  kind: ['retry', 'resilient'],
  jitter: jitters,
  budget: [true, false],
  breaker: [true, false],
};

const parametersOf = (part: keyof Choices, prefix: string, rules: Record<string, Rule>) =>
  Object.entries(rules).map(([name, rule]) => ({ parameter: prefix + name, part, name, rule }));

const parameters = [
  ...parametersOf('scenario', '', scenarioRules),
  ...parametersOf('a', 'a.', policyRules),
  ...parametersOf('b', 'b.', policyRules),
];

function read(rule: Rule, text: string): { value: unknown; problem?: string } {
  if ('label' in rule) return readNumber(rule, text);
  const value = rule.find((option) => String(option) === text);
  return value === undefined ? { value, problem: `Write one of: ${rule.join(', ')}.` } : { value };
}

/** Reads a query such as `?trouble=down&a.tries=5`. A value that does not fit is left out, with a word on why. */
export function readAddress(search: string): { choices: Choices; problems: string[] } {
  const query = new URLSearchParams(search);
  const choices: Choices = { scenario: {}, a: {}, b: {} };
  const problems: string[] = [];
  for (const { parameter, part, name, rule } of parameters) {
    const text = query.get(parameter);
    if (text === null) continue;
    const { value, problem } = read(rule, text);
    if (problem) problems.push(`The address has a bad “${parameter}”, which was left out. ${problem}`);
    else Object.assign(choices[part], { [name]: value });
  }
  return { choices, problems };
}

/** The query for these choices, without those that are marked as wrong. */
export function toAddress(choices: Choices): string {
  const query = new URLSearchParams();
  for (const { parameter, part, name, rule } of parameters) {
    const value = (choices[part] as Record<string, unknown>)[name];
    if (value === undefined || ('label' in rule && problemWith(rule, value as number))) continue;
    query.set(parameter, String(value));
  }
  return query.toString();
}
