import { type Field, problemWith } from './fields.ts';

/** `value` is `NaN` whenever there is a problem, so that no guess is ever run. */
export interface Reading {
  value: number;
  problem?: string;
}

const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;
const LIKE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads what a user typed, with a decimal point or a decimal comma. */
export function readNumber(field: Field, typed: string): Reading {
  const text = typed.trim();
  const value = DECIMAL.test(text) ? Number(text.replace(',', '.')) : Number.NaN;

  // The lab itself writes fractions with a point, so where they are allowed a point is no separator of thousands.
  if (LIKE_THOUSANDS.test(text) && !(field.fractions && text.includes('.'))) {
    return { value: Number.NaN, problem: `Is that ${text.replace(/[.,]/, '')} or ${value}? Write one of the two.` };
  }
  const problem = problemWith(field, value);
  return problem ? { value: Number.NaN, problem } : { value };
}
