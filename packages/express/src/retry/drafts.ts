import type { Response } from 'express';
import { type HeaderSnapshot, restoreHeaders, snapshotHeaders } from '../http/headers.ts';
import { successHeadersOf } from '../http/success-headers.ts';

/** One attempt's version of an unsent response. */
export interface Draft {
  status: number;
  headers: HeaderSnapshot;
  /** The response's own members, such as `locals`. Those left out are as they were when the route was entered. */
  members: Map<PropertyKey, PropertyDescriptor | undefined>;
}

/**
 * Lets attempts take turns on one response. The draft in use is on the real object, and not on a copy, because
 * earlier middleware may have bound `res.json` and its like to that object.
 */
export class Drafts {
  private readonly entry: Draft;
  private readonly locals: object;
  private shown: Draft | undefined;

  constructor(private readonly res: Response) {
    this.entry = { status: res.statusCode, headers: snapshotHeaders(res), members: new Map() };
    this.locals = res.locals;
    for (const key of ['statusMessage', 'locals']) this.track(key);
  }

  /** A draft of the response as it was when the route was entered. */
  create(): Draft {
    const value = Object.assign(Object.create(Object.getPrototypeOf(this.locals)), this.locals);
    const locals = { value, writable: true, enumerable: true, configurable: true };
    return { ...this.entry, members: new Map([['locals', locals]]) };
  }

  /** Call before a member is first written, so that it can be put back. */
  track(key: PropertyKey): void {
    const { members } = this.entry;
    if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(this.res, key));
  }

  show(draft: Draft): void {
    const { res, shown, entry } = this;
    if (draft === shown || res.headersSent) return;
    this.shown = draft;
    if (!shown) {
      // The response is still as it was entered, and most requests go no further than this.
      res.locals = draft.members.get('locals')?.value;
      return;
    }
    if (shown !== entry) {
      shown.status = res.statusCode;
      shown.headers = snapshotHeaders(res);
      for (const key of entry.members.keys()) shown.members.set(key, Object.getOwnPropertyDescriptor(res, key));
    }
    restoreHeaders(res, draft.headers);
    for (const key of entry.members.keys()) {
      const member = (draft.members.has(key) ? draft : entry).members.get(key);
      if (member) Object.defineProperty(res, key, member);
      else Reflect.deleteProperty(res, key);
    }
    res.statusCode = draft.status;
  }

  /** Shows a failed attempt's draft. Unless it has set an error status, its headers were meant for a success. */
  showFailed(draft: Draft): void {
    const { res, entry } = this;
    this.show(draft);
    if (res.statusCode >= 400 && res.statusCode !== entry.status) return;
    const headers = new Map(snapshotHeaders(res));
    for (const name of successHeadersOf(res)) {
      const earlier = entry.headers.get(name);
      if (earlier) headers.set(name, earlier);
      else headers.delete(name);
    }
    restoreHeaders(res, headers);
  }

  /** Takes a draft off the response. */
  withdraw(draft: Draft): void {
    if (draft === this.shown) this.show(this.entry);
  }
}
