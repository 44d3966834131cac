export const MOST_VALUES = 1_000_000;

/** As the result of `RegExp.exec` has. Named keys are listed after indexes. */
function hasNamedKeys(array: unknown[]): boolean {
  return array.length <= MOST_VALUES && /\D/.test(Object.keys(array).at(-1) ?? '');
}

/** The name of a value's built-in class, in any realm. A subclass may hold more than its content, and has none. */
export function builtInName(value: object): string | undefined {
  const name = value.constructor?.name;
  if (Array.isArray(value)) return name === 'Array' && !hasNamedKeys(value) ? name : undefined;
  // Node's Buffer is a subclass that holds nothing more.
  const expected = name === 'Buffer' ? 'Uint8Array' : name;
  return Object.prototype.toString.call(value) === `[object ${expected}]` ? name : undefined;
}

/** The items of a built-in that counts by content. */
export function contentOf(value: object, kind: string | undefined): ArrayLike<unknown> | undefined {
  switch (kind) {
    case undefined:
    case 'DataView':
      return;
    case 'Array':
      return value as unknown[];
    case 'Date':
      return [Number(value)];
    case 'Set':
      return [...(value as Set<unknown>)];
    case 'Map':
      return [...(value as Map<unknown, unknown>)].flat();
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return [String(value)];
    default:
      return ArrayBuffer.isView(value) ? (value as Uint8Array) : undefined;
  }
}
