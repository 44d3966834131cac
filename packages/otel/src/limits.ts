/** OpenTelemetry's word for a value that is not told apart. */
export const OTHER = '_OTHER';

// A breaker has three series and a health four, and the SDK tells 1,999 apart in each instrument.
const MOST_NAMES = 500;
export const MOST_HEALTH_NAMES = 499;
const MOST_TYPES_FOR_A_NAME = 20;
const LONGEST_TEXT = 200;

export const isShort = (text: unknown): text is string => typeof text === 'string' && text.length <= LONGEST_TEXT;

/** Whether a table of names has this one, or room for it. No name makes way, since the SDK never forgets a series. */
export function hasRoom(names: Map<string, unknown>, name: string, most = MOST_NAMES): boolean {
  return names.has(name) || (names.size < most && isShort(name));
}

/** The names that one instrument tells apart, and the types of error or event that it does for each. */
export class Labels {
  readonly #types = new Map<string, Set<string>>();

  /** The name, or `_OTHER` if there is no room for it. */
  name(name: string): string {
    const kept = hasRoom(this.#types, name) ? name : OTHER;
    if (!this.#types.has(kept)) this.#types.set(kept, new Set());
    return kept;
  }

  /** The same for a type, under a name that `name` has returned. */
  type(name: string, type: string): string {
    const types = this.#types.get(name);
    if (types && types.size < MOST_TYPES_FOR_A_NAME && isShort(type)) types.add(type);
    return types?.has(type) ? type : OTHER;
  }
}
