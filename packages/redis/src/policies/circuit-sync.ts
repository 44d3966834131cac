import { randomBytes } from 'node:crypto';
import { getClock } from '@retry/core';
import { type Circuit, emit } from '@retry/core/kit';
import { LONGEST } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import type { Listener } from '../connection/listeners.ts';
import type { Command } from '../connection/script.ts';
import { type Message, writeMessage } from '../format/messages.ts';
import * as scripts from './circuit-scripts.ts';

/** A place among the probes of all processes. */
export interface Probe {
  end(outcome: 'passed' | 'ignored'): Promise<unknown>;
}

/** A change of state that was made in this process. */
interface Decision {
  state: 'open' | 'closed';
  /** Made by `open()` or `close()`, and not by counting. */
  byHand: boolean;
  madeAt: number;
  token: string;
  /** The token of the last decision that this process knew of. */
  follows: string;
  isOnItsWay: boolean;
}

// A probe that hangs gives its place up after the cooldown. Were that 0, every call would be a probe.
const DEFAULT_PROBE_TIME = 30_000;
const AFTER_FAILURE = 1000;
// No message tells that Redis has evicted the key.
const WHILE_OPEN = 5000;

// Shorter than other tokens, since a round puts the time before it.
const newToken = () => randomBytes(13).toString('hex');
// Redis holds "until close()" as the longest time, of which a little has gone by when it is read.
const toRedis = (ms: number) => Math.ceil(Math.min(Math.max(0, ms), LONGEST));
const fromRedis = (ms: number) => (ms > LONGEST / 2 ? Infinity : ms);

/** Keeps core's state machine in the state that Redis holds, and tells Redis when it changes here. */
export class CircuitSync implements Listener {
  /** The first reading of the state, while it lasts. */
  starting: Promise<unknown> | undefined;
  /** Whether the last exchange failed, so that this process and Redis may disagree. */
  isBehind = false;
  /** The last change made here, until Redis has heard of it. Meanwhile what Redis says is older. */
  private unconfirmed: Decision | undefined;
  private round = '';
  /** The token of the last decision, made here or adopted. */
  private latest = '';
  /** Redis's time less this process's, once known. */
  private offset: number | undefined;
  private cancelCheck: (() => void) | undefined;
  private readonly key: string[];
  private readonly announcement: [channel: string, message: string];

  constructor(
    private readonly link: Link,
    sharedName: string,
    /** The name in events. */
    private readonly name: string,
    private readonly local: Circuit,
  ) {
    this.key = [link.keys.circuitBreaker(sharedName)];
    this.announcement = [link.keys.channel, writeMessage({ type: 'circuit', name: sharedName })];
    link.subscribe(sharedName, this);
    this.starting = this.catchUp().then(() => {
      this.starting = undefined;
    });
  }

  /** Whether Redis has yet to be told of the present state. */
  get isUnconfirmed(): boolean {
    return this.unconfirmed?.state === this.local.state && !this.link.isClosed;
  }

  onMessage({ type }: Message): void {
    if (type === 'circuit') void this.catchUp();
  }

  onGap(): void {
    void this.catchUp();
  }

  /** Reads the state, or writes it if Redis has missed a change or lost the key. */
  async catchUp(): Promise<void> {
    if (this.link.isClosed) return;
    this.isBehind = false;
    // An opening that has run its time would stop all processes for a failure that is over.
    if (!this.unconfirmed?.isOnItsWay && this.unconfirmed?.state !== this.local.state) this.unconfirmed = undefined;
    const { unconfirmed, round } = this;
    if (unconfirmed && !unconfirmed.isOnItsWay)
      return this.write(unconfirmed, (command) => this.link.sendIfHealthy(command));
    const command =
      !unconfirmed && round && this.local.state === 'open'
        ? scripts.restore(this.key, round, this.openFor(), ...this.announcement)
        : scripts.read(this.key, '');
    await this.exchange(this.link.sendIfHealthy(command));
  }

  /** Tells all that the local breaker has opened or closed. */
  announce(state: Decision['state'], byHand: boolean): Promise<void> {
    const madeAt = getClock().now();
    const follows = this.latest;
    this.latest = newToken();
    this.unconfirmed = { state, byHand, madeAt, token: this.latest, follows, isOnItsWay: false };
    // A call waits for an opening to be told, so that one skips a silent Redis.
    const skips = state === 'open' || this.link.isClosed;
    return this.write(this.unconfirmed, (command) =>
      skips ? this.link.sendIfHealthy(command) : this.link.sendOnce(command),
    );
  }

  /** Asks for a place. With no answer, or if Redis knows of no open circuit, the local breaker decides. */
  async startProbe(): Promise<Probe | 'refused' | undefined> {
    const { probes, cooldown } = this.local;
    const token = newToken();
    const most = Math.min(probes, Number.MAX_SAFE_INTEGER);
    const end = (round: string, outcome: string) =>
      scripts.endProbe(this.key, token, round, outcome, most, ...this.announcement);

    const start = scripts.startProbe(this.key, token, most, toRedis(cooldown || DEFAULT_PROBE_TIME));
    const [verdict, , round = ''] =
      (await this.exchange(this.link.sendIfHealthy(start, () => this.link.sendWithRetry(end('', 'ignored'))))) ?? [];
    if (verdict === 'granted') return { end: (outcome) => this.exchange(this.link.sendOnce(end(round, outcome))) };
    return verdict === 'refused' ? verdict : undefined;
  }

  private openFor(): number {
    return toRedis(this.local.openUntil - getClock().now());
  }

  private async write(decision: Decision, send: (command: Command) => Promise<string[]>): Promise<void> {
    const { token, state, byHand, follows, madeAt } = decision;
    // Its age is wrong if the command is held up on the way, and its time on Redis's clock is not always known.
    const when = [
      Math.floor(getClock().now() - madeAt),
      this.offset === undefined ? '' : Math.floor(madeAt + this.offset),
    ];
    const command = scripts.decide(
      this.key,
      token,
      state,
      this.openFor(),
      String(byHand),
      follows,
      ...when,
      ...this.announcement,
    );
    decision.isOnItsWay = true;
    await this.exchange(send(command), decision);
  }

  private async exchange(sent: Promise<string[]>, decision?: Decision): Promise<string[] | undefined> {
    const reply = await sent.catch(this.report);
    if (decision) decision.isOnItsWay = false;
    if (reply && decision && decision === this.unconfirmed) {
      this.unconfirmed = undefined;
      // If Redis holds another's decision instead, that one is adopted next, even if it was known before.
      this.round = reply[2]?.endsWith(decision.token) ? reply[2] : '';
    }
    if (reply) this.offset = Number(reply[4]) - getClock().now();
    if (reply && !this.unconfirmed) this.adopt(reply);
    this.cancelCheck?.();
    if (this.isBehind || this.local.state === 'open') {
      this.cancelCheck = this.link.timer(catchingUp(new WeakRef(this)), this.isBehind ? AFTER_FAILURE : WHILE_OPEN);
    }
    return reply;
  }

  private adopt([, state, round = '', left]: string[]): void {
    if (state === 'unknown' || round === this.round) return;
    this.round = this.latest = round;
    if (state === 'open') this.local.open(fromRedis(Number(left)));
    else if (this.local.state !== 'closed') this.local.close();
  }

  private readonly report = (error: unknown): undefined => {
    this.isBehind = true;
    emit({ type: 'storeFailed', name: this.name, error });
  };
}

// Made out here, so that the timer does not keep a breaker alive that nobody uses.
const catchingUp = (circuit: WeakRef<CircuitSync>) => () => void circuit.deref()?.catchUp();
