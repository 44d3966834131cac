import { Choices } from '../page/choices.tsx';
import { scenarioFields } from './fields.ts';
import { NumberInputs } from './number-inputs.tsx';
import type { ScenarioSettings } from './scenario.ts';
import { troubles } from './troubles.ts';

interface Props {
  scenario: ScenarioSettings;
  onChange(change: Partial<ScenarioSettings>): void;
  /** Missing while the user has no figures of their own. */
  onReset: (() => void) | undefined;
}

export function ScenarioForm({ scenario, onChange, onReset }: Props) {
  const { hint, fields } = troubles[scenario.trouble];
  const groups = Object.entries({ ...scenarioFields, Trouble: fields }).filter(([, all]) => Object.keys(all).length);
  return (
    <section className="card" aria-label="Scenario">
      <Choices
        legend="What goes wrong"
        options={troubles}
        value={scenario.trouble}
        onChange={(trouble) => onChange({ trouble })}
      />
      <div className="trouble-hint">
        <p className="explanation">{hint}</p>
        {onReset && (
          <button type="button" onClick={onReset}>
            Reset the figures
          </button>
        )}
      </div>

      <div className="scenario">
        {groups.map(([group, all]) => (
          <fieldset key={group} className="fields">
            <legend>{group}</legend>
            <NumberInputs fields={all} values={scenario} onChange={onChange} />
          </fieldset>
        ))}
      </div>
    </section>
  );
}
