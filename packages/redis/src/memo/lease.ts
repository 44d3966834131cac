import { getClock } from '@retry/core';
import type { Link } from '../connection/link.ts';
import { tagList } from '../format/keys.ts';
import { writeMessage } from '../format/messages.ts';
import { newToken } from '../format/tokens.ts';
import { forget } from './forget-scripts.ts';
import * as scripts from './load-scripts.ts';
import type { Settings } from './options.ts';

/** A value as Redis holds it. `staleAt` is a date on this process's clock, and errs on the early side. */
interface Stored {
  text: string;
  staleAt: number;
  loadedBy: string;
}

export type Claim =
  | { status: 'hit' | 'leased'; stored: Stored | undefined }
  | { status: 'busy'; stored: Stored | undefined; holder: string; leaseLeft: number }
  | { status: 'refused'; stored: Stored | undefined; error: Error };

export interface ClaimOptions {
  /** The holder of the lease at the last claim. */
  waitedFor?: string;
  /** The loader of a value that could not be read. */
  unreadable?: string | undefined;
  /** A value that has been stale for less than this is a hit. */
  staleFor?: number;
}

/** What a load has to store. Without `text`, the value cannot be written, and only outdates the old one. */
export interface Loaded {
  text: string | undefined;
  ttl: number;
  tags: string[] | undefined;
}

/** One load's right to write one entry. */
export class Lease {
  /** Whether Redis has said that it no longer holds: it ran out, or a control ended it. */
  isVoid = false;
  private readonly token = newToken();
  private readonly keys: string[];
  /** After `overtake`: Redis's time then, and the loader of the value that is to be replaced. */
  private overtook = ['', ''];
  private cancelRenewal: (() => void) | undefined;

  constructor(
    private readonly link: Link,
    private readonly name: string,
    readonly id: string,
    private readonly settings: Settings,
  ) {
    this.keys = link.keys.memo(name, id);
  }

  async claim({ waitedFor = '', unreadable = '', staleFor = 0 }: ClaimOptions): Promise<Claim> {
    const { lease, tags } = this.settings;
    const askedAt = getClock().date();
    const rare = tags || waitedFor || unreadable || staleFor ? [String(!!tags), waitedFor, unreadable, staleFor] : [];
    const [status, text, freshFor, loadedBy, detail, leaseLeft] = await this.link.sendIfHealthy(
      scripts.claim(this.keys, this.token, lease, ...rare),
      (late) => (!late || late[0] === 'leased' ? this.release() : undefined),
    );
    const stored = freshFor ? { text, staleAt: askedAt + Number(freshFor), loadedBy } : undefined;
    if (status === 'busy') return { status, stored, holder: detail, leaseLeft: Number(leaseLeft) } as Claim;
    if (status === 'refused') return { status, stored, error: new Error(detail) } as Claim;
    return { status, stored } as Claim;
  }

  /** Takes the lease whatever is stored, and from whoever has it. */
  async overtake(): Promise<Claim> {
    const { lease, tags } = this.settings;
    const command = scripts.overtake(this.keys, this.token, lease, String(!!tags));
    this.overtook = await this.link.sendIfHealthy(command, () => this.release());
    return { status: 'leased', stored: undefined };
  }

  /** Renews it until it ends, often enough that one renewal may fail. */
  keepAlive(onError: (error: unknown) => void): void {
    const { lease } = this.settings;
    this.cancelRenewal = this.link.timer(() => {
      this.keepAlive(onError);
      this.link.sendOnce(scripts.renew(this.keys, this.token, lease)).then(([status]) => {
        if (status === 'void') this.cancelRenewal?.();
      }, onError);
    }, lease / 3);
  }

  /** Writes a value, and publishes `announcement` with it. */
  store({ text = '', ttl, tags }: Loaded, announcement = ''): Promise<void> {
    const times = [Math.ceil(ttl), Math.ceil(this.settings.grace)];
    return this.end(scripts.store, announcement, ...this.overtook, text, ...times, ...(tags ? [tagList(tags)] : []));
  }

  /** Lets another process load. */
  release(): Promise<void> {
    return this.end(scripts.release);
  }

  /** For a replacement that got no lease: deletes the old value as soon as Redis can be reached. */
  outdate(announcement: string): void {
    this.link.sendInBackground(forget(this.keys, this.link.keys.channel, announcement));
  }

  private async end(script: typeof scripts.store, ...args: (string | number)[]): Promise<void> {
    this.cancelRenewal?.();
    const released = writeMessage({ type: 'release', name: this.name, id: this.id });
    const command = script(this.keys, this.token, this.link.keys.channel, released, ...args);
    const [status, error] = await this.link.sendWithRetry(command);
    this.isVoid = status === 'void';
    if (status === 'refused') throw new Error(error);
  }
}
