// Deeper values are left to devalue, so that this check cannot overflow the stack.
const MOST_DEPTH = 100;

/** Whether JSON gives this value back exactly: a tree of plain objects, dense lists and the primitives that it has. */
export function isPlainJson(value: unknown, seen = new Set<object>(), depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || seen.has(value) || depth > MOST_DEPTH) return false;
  seen.add(value);

  const isList = Array.isArray(value);
  if (Object.getPrototypeOf(value) !== (isList ? Array.prototype : Object.prototype)) return false;
  if ('toJSON' in value || Object.hasOwn(value, '__proto__') || Object.getOwnPropertySymbols(value).length)
    return false;
  // A hole reads as `undefined`.
  for (const item of isList ? value : Object.values(value)) if (!isPlainJson(item, seen, depth + 1)) return false;
  return true;
}
