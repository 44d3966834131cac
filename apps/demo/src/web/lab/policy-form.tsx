import { useId } from 'react';
import { Choices } from '../page/choices.tsx';
import { NumberInputs } from './number-inputs.tsx';
import { fieldsOf, jitters, type PolicySettings } from './policy.ts';

const guards = [
  { name: 'budget', label: 'Retry budget', effect: 'holds retries to about a tenth of calls' },
  { name: 'breaker', label: 'Circuit breaker', effect: 'rests for the cooldown after five failures' },
] as const;

const kinds = { retry: { name: 'retry()' }, resilient: { name: 'resilient()' } };

interface Props {
  policy: PolicySettings;
  onChange(change: Partial<PolicySettings>): void;
}

function RetryForm({ policy, onChange }: Props) {
  const jitterId = useId();
  return (
    <>
      <div className="fields">
        <NumberInputs fields={fieldsOf(policy)} values={policy} onChange={onChange} />
        <div className="field">
          <label htmlFor={jitterId}>Jitter</label>
          <select
            id={jitterId}
            value={policy.jitter}
            onChange={(event) => onChange({ jitter: event.target.value as PolicySettings['jitter'] })}
          >
            {jitters.map((jitter) => (
              <option key={jitter}>{jitter}</option>
            ))}
          </select>
        </div>
      </div>
      <div className="guards">
        {guards.map(({ name, label, effect }) => (
          <label key={name}>
            <input type="checkbox" checked={policy[name]} onChange={() => onChange({ [name]: !policy[name] })} />
            <b>{label}</b>
            <small>{effect}</small>
          </label>
        ))}
      </div>
    </>
  );
}

function ResilientForm({ policy, onChange }: Props) {
  return (
    <>
      <div className="fields">
        <NumberInputs fields={fieldsOf(policy)} values={policy} onChange={onChange} />
      </div>
      <p className="explanation">
        It retries within a budget. When the service shows overload, each client lowers its limit on calls at once and
        queues the rest. The chart draws the limit of the median client.
      </p>
    </>
  );
}

export function PolicyForm({ policy, onChange }: Props) {
  const Form = policy.kind === 'resilient' ? ResilientForm : RetryForm;
  return (
    <>
      <Choices legend="Built on" options={kinds} value={policy.kind} onChange={(kind) => onChange({ kind })} />
      <Form policy={policy} onChange={onChange} />
    </>
  );
}
