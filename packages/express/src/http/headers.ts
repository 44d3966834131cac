import type { ServerResponse } from 'node:http';
import { getClock } from '@retry/core';

type Value = string | readonly string[];

/** A response's headers at one moment, by their names in lower case. */
export type HeaderSnapshot = ReadonlyMap<string, readonly [name: string, value: Value]>;

/** What was done to a response's headers, in order. Text replaces a header, a list adds to it, and `[]` removes it. */
export type HeaderChanges = readonly (readonly [name: string, value: Value])[];

/** The methods by which a response's headers are read and changed. */
export const HEADER_METHODS = [
  ...['setHeader', 'appendHeader', 'removeHeader'],
  ...['getHeader', 'getHeaders', 'getHeaderNames', 'getRawHeaderNames', 'hasHeader'],
] as readonly (keyof ServerResponse & string)[];

// Many layers add to these, so one layer's share must not replace that of the others.
const CUMULATIVE = /^(set-cookie|vary|link|cache-status)$/;

const listOf = (value: Value | undefined) => [value ?? []].flat();

export function snapshotHeaders(res: ServerResponse): HeaderSnapshot {
  // HTTP/2 has names only in lower case, and lists its `:status` among them.
  const names =
    (res as { getRawHeaderNames?(): string[] }).getRawHeaderNames?.() ??
    res.getHeaderNames().filter((name) => !name.startsWith(':'));
  const snapshot = new Map<string, [string, Value]>();
  for (const name of names) {
    const value = res.getHeader(name);
    snapshot.set(name.toLowerCase(), [name, Array.isArray(value) ? value.map(String) : String(value)]);
  }
  return snapshot;
}

/** Takes a header back. `removeHeader` alone would also stop Node from writing its own, such as `Date`. */
function unset(res: ServerResponse, name: string): void {
  const switches = ['sendDate', '_removedConnection', '_removedContLen', '_removedTE'];
  const saved = Object.fromEntries(switches.map((key) => [key, Reflect.get(res, key)]));
  res.removeHeader(name);
  Object.assign(res, saved);
  // Over HTTP/2, Node cannot remove a date.
  if (name === 'date' && res.hasHeader(name)) res.setHeader(name, new Date(getClock().date()).toUTCString());
}

export function restoreHeaders(res: ServerResponse, snapshot: HeaderSnapshot): void {
  for (const name of res.getHeaderNames()) if (!snapshot.has(name)) unset(res, name);
  for (const [name, value] of snapshot.values()) res.setHeader(name, typeof value === 'string' ? value : [...value]);
}

/** What follows the old lines in the new ones, if they begin with them. */
function additionTo(old: string[], lines: string[]): string[] | undefined {
  if (old.every((line, index) => line === lines[index])) return lines.slice(old.length);
  const [first = '', ...others] = lines;
  const prefix = `${old.join(', ')}, `;
  return first.startsWith(prefix) ? [first.slice(prefix.length), ...others] : undefined;
}

export function changesSince(before: HeaderSnapshot, res: ServerResponse): HeaderChanges {
  const changes: [string, Value][] = [];
  const after = snapshotHeaders(res);
  for (const [id, [name]] of before) if (!after.has(id)) changes.push([name, []]);
  for (const [id, [name, value]] of after) {
    const lines = listOf(value);
    const old = before.get(id);
    let added = old || CUMULATIVE.test(id) ? additionTo(listOf(old?.[1]), lines) : undefined;
    if (!added) {
      changes.push([name, lines[0] ?? []]);
      added = lines.slice(1);
    }
    if (added.length) changes.push([name, added]);
  }
  return changes;
}

export function applyChanges(res: ServerResponse, changes: HeaderChanges): void {
  for (const [name, value] of changes) {
    const lines = typeof value === 'string' ? [value] : [res.getHeader(name) ?? [], value].flat().map(String);
    if (typeof value !== 'string' && !value.length) res.removeHeader(name);
    // As `res.vary` does. Hosts differ in how they join a list.
    else res.setHeader(name, lines.length > 1 && name.toLowerCase() !== 'vary' ? lines : lines.join(', '));
  }
}

/** The items of a header that is a list, in lower case. */
export function itemsOf(res: ServerResponse, name: string): string[] {
  return String(res.getHeader(name) ?? '')
    .toLowerCase()
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
