/** State that the ESM and the CommonJS copy of this package must agree on. It is made at first use, not on import. */
export function shared<T>(name: string, initial: T): T {
  const realm = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`@retry/core/${name}`);
  realm[key] ??= initial;
  return realm[key] as T;
}
