import { Choices } from '../page/choices.tsx';
import { scenarioFields } from './fields.ts';
import { NumberInputs } from './number-inputs.tsx';
import { presetFor, type ScenarioSettings } from './scenario.ts';
import { troubles } from './troubles.ts';

interface Props {
  scenario: ScenarioSettings;
  onChange(scenario: ScenarioSettings): void;
}

export function ScenarioForm({ scenario, onChange }: Props) {
  const { hint, fields } = troubles[scenario.trouble];
  const groups = Object.entries({ ...scenarioFields, Trouble: fields }).filter(([, all]) => Object.keys(all).length);
  return (
    <section className="card" aria-label="Scenario">
      <Choices
        legend="What goes wrong"
        options={troubles}
        value={scenario.trouble}
        onChange={(kind) => onChange(presetFor(kind))}
      />
      <p className="explanation">{hint}</p>

      {/* The inputs keep their own text, so a preset needs new ones. */}
      <div key={scenario.trouble} className="scenario">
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
