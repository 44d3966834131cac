import { setTimeout as sleep } from 'node:timers/promises';
import { LIBRARIES } from '../setup.ts';
import { startWorker, type Worker } from '../start-worker.ts';
import type { Deployment } from './deployments.ts';
import { RunningTime } from './running-time.ts';

export const LIMIT = 20;
export const ROWS = 8;

export interface Member {
  call: Worker;
  url: string;
  /** When its rate limit started each call: the process's own `Date.now()`, and the running time as we heard of it. */
  starts: { date: number; at: number }[];
  diedAt?: number;
}

/** Processes that share one Redis, the database behind them, and the record of what they did. */
export class Fleet {
  readonly members: Member[] = [];
  /** Also those that have been killed. */
  readonly everyone: Member[] = [];
  /** Each row's version. */
  readonly rows: number[] = Array(ROWS).fill(0);
  /** The runs of each idempotency key. */
  readonly payments = new Map<string, { at: number; by: Member }[]>();
  /** All times in the record are on this clock. */
  readonly time = new RunningTime(() => Promise.allSettled(this.members.map(({ call }) => call('ping'))));

  constructor(
    private readonly deployment: Deployment,
    private readonly random: () => number,
  ) {}

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  /** Starts the process in this place, and kills the one that was there. */
  async start(place: number): Promise<void> {
    const former = this.members[place];
    if (former) former.diedAt = this.time.now();
    former?.call.child.kill('SIGKILL');

    const call = startWorker(new URL('service.mjs', import.meta.url), {
      read: (id: number) => sleep(this.random() * 40, this.rows[id] ?? this.random()),
      started: (date: number) => void member.starts.push({ date, at: this.time.now() }),
      pay: (key: string) => {
        this.payments.set(key, [...(this.payments.get(key) ?? []), { at: this.time.now(), by: member }]);
        return sleep(this.random() * 400, key);
      },
    });
    const member: Member = { call, url: '', starts: [] };
    this.everyone.push(member);
    const library = LIBRARIES[this.everyone.length % 2];
    member.url = await call('start', { library, ports: this.deployment.ports, limit: LIMIT });
    this.members[place] = member;
  }

  each(method: string, ...args: unknown[]): Promise<unknown[]> {
    return Promise.all(this.members.map(({ call }) => call(method, ...args)));
  }

  /** Resolves with the response's status. */
  async pay({ url }: Member, key: string): Promise<number> {
    // A connection that is kept open could be closed as idle just as a starved process reads from it.
    const headers = { 'Idempotency-Key': key, Connection: 'close' };
    const response = await fetch(url, { method: 'POST', headers });
    await response.arrayBuffer();
    return response.status;
  }

  stop(): void {
    this.time.stop();
    for (const { call } of this.everyone) call.child.kill('SIGKILL');
  }
}
