import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { observe, type PolicyEvent } from '@retry/core';
import { onTestFinished } from 'vitest';

export const down = new Error('down');

/** Lets all that waits only for promises run. */
export const flush = () => new Promise((resolve) => setImmediate(resolve));

/** Answers `v1`, `v2` and so on, so that a value tells which load made it. */
export function counter() {
  let loads = 0;
  return async (..._args: unknown[]) => `v${++loads}`;
}

/** A function whose calls the test ends, one by one. */
export function heldFunction<Value = string>() {
  const calls: { args: unknown[]; resolve(value: Value): void; reject(error: unknown): void }[] = [];
  const wakers = new Map<number, () => void>();
  const fn = (...args: unknown[]) =>
    new Promise<Value>((resolve, reject) => wakers.get(calls.push({ args, resolve, reject }))?.());
  /** Resolves with the nth call, from 1, once it has begun. */
  async function call(nth: number) {
    if (calls.length < nth) await new Promise<void>((wake) => wakers.set(nth, wake));
    return calls[nth - 1] as (typeof calls)[number];
  }
  return { fn, calls, call };
}

/** Collects the events of one type until the test ends. */
export function eventsOf<Type extends PolicyEvent['type']>(type: Type) {
  const events: PolicyEvent[] = [];
  onTestFinished(observe((event) => event.type === type && events.push(event)));
  return events as Extract<PolicyEvent, { type: Type }>[];
}

type Method = 'get' | 'set' | 'delete';
type Fault = (run: () => unknown, key: string) => unknown;

export const fails: Fault = () => Promise.reject(down);
export const hangs: Fault = () => new Promise(() => {});

/** A store over a `Map`. A function in `faults` stands in for a method, and may run the real one when it likes. */
export function faultyStore(map = new Map<string, string>()) {
  const faults: { [Name in Method]?: Fault | undefined } = {};
  const send = (method: Method, key: string, run: () => unknown) => (faults[method] ?? (async () => run()))(run, key);
  return {
    map,
    faults,
    get: (key: string) => send('get', key, () => map.get(key)),
    set: (key: string, text: string) => send('set', key, () => void map.set(key, text)),
    delete: (key: string) => send('delete', key, () => void map.delete(key)),
  };
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'retry-store-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Each file and subfolder, at any depth. */
export function listing(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
    const path = join(folder, name);
    return { path, stats: statSync(path) };
  });
}

export const entryFiles = (folder: string) => listing(folder).filter(({ path }) => /[0-9a-f]{64}$/.test(path));

export const bytesIn = (folder: string) =>
  listing(folder).reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);
