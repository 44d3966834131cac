import { setTimeout as sleep } from 'node:timers/promises';
import { type Fleet, type Member, ROWS } from './fleet.ts';

const IDS = [...Array(ROWS).keys()];

/** Reads, writes and payments at random, without a break, and the record of their outcomes. */
export class Traffic {
  readonly reads: { id: number; version: number; began: number; by: Member; mayUseCopy: boolean }[] = [];
  /** Each forget that resolved: no version below this one may be read after `at`. */
  readonly forgets: { id: number; version: number; began: number; at: number; by: Member }[] = [];
  /** Calls that failed though the manual says that they go on, and statuses that it does not name. */
  readonly surprises: string[] = [];
  readonly pending = new Set<{ name: string }>();
  private readonly keys: string[] = [];
  private isRunning = true;

  constructor(private readonly fleet: Fleet) {
    void this.repeat('read', 10, (member) => this.read(member));
    void this.repeat('write', 80, (member) => this.write(member));
    void this.repeat('payment', 30, (member) => this.pay(member));
  }

  stop(): void {
    this.isRunning = false;
  }

  private async repeat(name: string, every: number, work: (member: Member) => Promise<void>): Promise<void> {
    for (; this.isRunning; await sleep(every)) {
      const [member, call] = [this.fleet.pick(this.fleet.members), { name }];
      if (member.diedAt) continue;
      this.pending.add(call);
      work(member)
        .catch((error) => member.diedAt ?? this.surprises.push(`${name}: ${error}`))
        .finally(() => this.pending.delete(call));
    }
  }

  async read(by: Member, id = this.fleet.pick(IDS), mayUseCopy = this.fleet.pick([true, true, false])): Promise<void> {
    const began = this.fleet.time.now();
    const version = await by.call(mayUseCopy ? 'get' : 'getWithoutCopies', id);
    this.reads.push({ id, version, began, by, mayUseCopy });
  }

  private async write(by: Member): Promise<void> {
    const [id, began] = [this.fleet.pick(IDS), this.fleet.time.now()];
    const version = ++this.fleet.rows[id];
    const control = this.fleet.pick(['forget', 'forget', 'forget', 'forgetTag', 'forgetTag', 'forgetTag', 'clear']);
    // One that rejects has promised nothing.
    await by.call(control, id).then(
      () => this.forgets.push({ id, version, began, at: this.fleet.time.now(), by }),
      () => {},
    );
  }

  private async pay(member: Member): Promise<void> {
    const { keys, fleet } = this;
    const kind = keys.length ? fleet.pick(['new', 'recent', 'any']) : 'new';
    if (kind === 'new') keys.push(`order-${keys.length}`);
    const key = fleet.pick(kind === 'any' ? keys : keys.slice(kind === 'new' ? -1 : -5));
    const status = await fleet.pay(member, key);
    if (![201, 409, 503].includes(status)) throw new Error(`status ${status}`);
  }
}
