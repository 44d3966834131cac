import { useId } from 'react';
import { type Field, type FieldsOf, problemWith } from './fields.ts';

function NumberInput({ field, value, onChange }: { field: Field; value: number; onChange(value: number): void }) {
  const id = useId();
  const problem = problemWith(field, value);
  return (
    <div className="field">
      <label htmlFor={id}>{field.label}</label>
      {/* Not controlled, so that half-typed text such as "1." stays as it is. */}
      <input
        id={id}
        type="number"
        min={field.min}
        max={field.max}
        step={field.fractions ? 'any' : 1}
        defaultValue={Number.isNaN(value) ? '' : value}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-problem`}
      />
      <span id={`${id}-problem`} className="problem" aria-live="polite">
        {problem}
      </span>
    </div>
  );
}

interface Props<Values> {
  fields: FieldsOf<Values>;
  values: Values;
  onChange(values: Values): void;
}

export function NumberInputs<Values>({ fields, values, onChange }: Props<Values>) {
  return (Object.entries(fields) as [keyof Values & string, Field][]).map(([name, field]) => (
    <NumberInput
      key={name}
      field={field}
      value={values[name] as number}
      onChange={(value) => onChange({ ...values, [name]: value })}
    />
  ));
}
