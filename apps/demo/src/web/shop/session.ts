/** What this tab kept under the name before a reload, if the browser lets it keep anything. */
export function recall(name: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(name) ?? 'null');
  } catch {
    return null;
  }
}

export function keep(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
  } catch {
    // Storage is blocked or full. The shop works until the next reload, which makes a new shopper.
  }
}

/** `crypto.randomUUID` would be missing behind a plain-HTTP port forward. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');
