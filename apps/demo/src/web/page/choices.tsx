import { useId } from 'react';

interface Props<Value extends string> {
  legend: string;
  options: Record<Value, { name: string }>;
  value: Value | undefined;
  onChange(value: Value): void;
}

/** Radio buttons, drawn as a row of pills. */
export function Choices<Value extends string>({ legend, options, value, onChange }: Props<Value>) {
  const group = useId();
  return (
    <fieldset className="choices">
      <legend>{legend}</legend>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          {options[option].name}
        </label>
      ))}
    </fieldset>
  );
}
