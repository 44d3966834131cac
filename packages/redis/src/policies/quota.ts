import { getClock } from '@retry/core';
import { LONGEST } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import type { Command } from '../connection/script.ts';
import * as scripts from './rate-limit-scripts.ts';
import type { Reservation } from './reservations.ts';

/** What each answer of Redis says of the limit. */
export interface News {
  /** When the next turn is free, on this process's clock. */
  freeAt: number;
  /** The milliseconds by which `adjust` has moved all turns since the last answer. */
  moved: number;
  /** The end of the last pause, on this process's clock, and on Redis's. */
  pausedUntil: number;
  pausedUntilInRedis: number;
}

const micros = (ms: number) => Math.ceil(Math.max(-LONGEST, Math.min(ms, LONGEST)) * 1000);

/** A rate limit as Redis holds it. Lengths and times are in milliseconds. */
export class Quota {
  private readonly keys: string[];
  private readonly headStart: number;
  private seen = { since: '', shift: 0 };

  constructor(
    private readonly link: Link,
    name: string,
    private readonly spacing: number,
    headStart: number,
    private readonly onNews: (news: News) => void,
  ) {
    this.keys = link.keys.rateLimit(name);
    this.headStart = micros(headStart);
  }

  /** Takes the next turn and passes it to `use`, or passes the wait for it if that is over `maxWait`. */
  async take(length: number, maxWait: number, use: (turnOrWait: Reservation | number) => void): Promise<void> {
    const command = this.command(scripts.reserve, micros(length), micros(maxWait), String(length === this.spacing));
    const reply = await this.link.sendIfHealthy(command, (late) => late && this.giveBack(toTurn(late, length)));
    this.read(reply);
    const turn = toTurn(reply, length);
    use(turn.booking ? turn : (Number(reply[5]) - Number(reply[0])) / 1000);
  }

  /** Lets a call of any process have it. */
  async giveBack({ booking, length }: Reservation): Promise<void> {
    if (!booking) return;
    const { at, dueAfter } = booking;
    await this.link.sendOnce(
      this.command(scripts.giveBack, at, dueAfter, micros(length), String(length === this.spacing)),
    );
  }

  async look(): Promise<void> {
    this.read(await this.link.sendIfHealthy(this.command(scripts.look)));
  }

  async adjust(length: number): Promise<void> {
    this.read(await this.link.sendOnce(this.command(scripts.adjust, micros(length))));
  }

  async pause(ms: number): Promise<void> {
    this.read(await this.link.sendOnce(this.command(scripts.pause, micros(ms))));
  }

  private command(script: typeof scripts.look, ...args: (string | number)[]): Command {
    return script(this.keys, this.headStart, ...args);
  }

  private read([time, freeAt, pausedUntil, since = '', total]: string[]): void {
    const here = (at: string | undefined) => getClock().now() + (Number(at) - Number(time)) / 1000;
    const shift = Number(total);
    const moved = (shift - (since === this.seen.since ? this.seen.shift : 0)) / 1000;
    this.seen = { since, shift };
    this.onNews({
      freeAt: here(freeAt),
      moved,
      pausedUntil: here(pausedUntil),
      pausedUntilInRedis: Number(pausedUntil),
    });
  }
}

function toTurn([time, , , , , at, dueAfter]: string[], length: number): Reservation {
  const dueAt = getClock().now() + (Number(at) - Number(time)) / 1000;
  return { dueAt, length, booking: dueAfter ? { at: Number(at), dueAfter: Number(dueAfter) } : undefined };
}
