import { type KeyboardEvent, useId, useState } from 'react';
import type { Field, FieldsOf } from './fields.ts';
import { readNumber } from './read-number.ts';

const steps: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

const textOf = (value: number) => (Number.isNaN(value) ? '' : String(value));

/** A text input, since one of type "number" drops a comma in silence, and changes under the wheel. */
function NumberInput({ field, value, onChange }: { field: Field; value: number; onChange(value: number): void }) {
  const id = useId();
  const [typed, setTyped] = useState(textOf(value));
  // Half-typed text such as "1," stays as it is, until something else changes the value.
  const text = Object.is(readNumber(field, typed).value, value) ? typed : textOf(value);
  const { problem } = readNumber(field, text);

  function write(next: string) {
    setTyped(next);
    onChange(readNumber(field, next).value);
  }

  function step(event: KeyboardEvent) {
    const by = steps[event.key];
    if (!by || problem) return;
    event.preventDefault();
    write(String(Math.min(field.max, Math.max(field.min, Math.round(value) + by))));
  }

  return (
    <div className="field">
      <label htmlFor={id}>{field.label}</label>
      <input
        id={id}
        inputMode={field.fractions ? 'decimal' : 'numeric'}
        autoComplete="off"
        value={text}
        onChange={(event) => write(event.target.value)}
        onKeyDown={step}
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
  /** Gets the one value that changed. */
  onChange(change: Partial<Values>): void;
}

export function NumberInputs<Values>({ fields, values, onChange }: Props<Values>) {
  return (Object.entries(fields) as [keyof Values & string, Field][]).map(([name, field]) => (
    <NumberInput
      key={name}
      field={field}
      value={values[name] as number}
      onChange={(value) => onChange({ [name]: value } as Partial<Values>)}
    />
  ));
}
