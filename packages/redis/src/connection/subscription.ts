import { getClock, TimeoutError } from '@retry/core';
import { sleep } from '@retry/core/kit';
import { readMessage } from '../format/messages.ts';
import { announce } from './announce.ts';
import { CommandTimeouts } from './command-timeouts.ts';
import type { Driver, Subscriber } from './driver.ts';
import { Listeners } from './listeners.ts';

const HEARTBEAT = 1000;
const FIRST_DELAY = 100;
// Giving up on the connection costs each local copy, so it gets more time than a command.
const MIN_TIMEOUT = 2000;

/** Keeps a process on the channel, and tells its listeners of each message and each gap. */
export class Subscription {
  readonly listeners = new Listeners();
  /** Pending for a moment at the start. Commands wait for it, so that the first copies need not be dropped. */
  starting: Promise<void> | undefined;
  isJoined = false;
  private readonly started = new AbortController();
  private readonly closing = new AbortController();
  /** Aborting it ends the present connection. */
  private stay = new AbortController();
  private readonly timeouts: CommandTimeouts<AbortController>;
  private readonly running: Promise<void>;

  constructor(
    private readonly driver: Driver,
    private readonly channel: string,
    commandTimeout: number,
    /** Resolves if Redis answers on the connection for commands. */
    private readonly ping: () => Promise<unknown>,
  ) {
    const timeout = Math.max(commandTimeout, MIN_TIMEOUT);
    this.timeouts = new CommandTimeouts(timeout, (stay) => {
      const error = new TimeoutError(timeout);
      announce({ type: 'timeout', error });
      stay.abort(error);
    });
    this.starting = sleep(commandTimeout / 2, this.started.signal, this.closing.signal).then(() => {
      this.starting = undefined;
    });
    this.running = this.run();
  }

  close(): Promise<void> {
    this.closing.abort();
    this.stay.abort();
    return this.running;
  }

  private async run(): Promise<void> {
    for (let attempt = 1; !this.closing.signal.aborted; attempt++) {
      this.stay = new AbortController();
      const error = await this.join(this.stay).catch((failure: unknown) => failure);
      this.stay.abort(error);
      this.started.abort();
      const hadJoined = this.isJoined;
      this.isJoined = false;
      if (hadJoined) this.listeners.onGap();
      if (this.closing.signal.aborted) return;
      announce({ type: 'storeFailed', error });
      if (hadJoined) attempt = 0;
      else await this.backOff(attempt, error);
    }
  }

  /** Rejects when the connection is lost. A hung server or a cut cable closes nothing, so only a ping can tell. */
  private async join(stay: AbortController): Promise<never> {
    const { signal } = stay;
    const making = this.driver.subscriber().then((subscriber) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => subscriber.destroy());
      return this.subscribe(subscriber, stay);
    });
    const subscriber = await this.inTime(making, stay);
    if (!this.starting) this.listeners.onGap();
    this.isJoined = true;
    this.started.abort();
    for (;;) {
      await sleep(HEARTBEAT, signal);
      signal.throwIfAborted();
      if (subscriber.isLeftBehind()) throw new Error('withRedis: the client has moved to another server');
      await this.inTime(subscriber.ping(), stay);
    }
  }

  private async subscribe(subscriber: Subscriber, stay: AbortController): Promise<Subscriber> {
    const deliver = (text: string) => {
      const message = readMessage(text);
      if (message) this.listeners.onMessage(message);
    };
    await subscriber.subscribe(this.channel, deliver, (error) => stay.abort(error));
    return subscriber;
  }

  private inTime<T>(work: Promise<T>, stay: AbortController): Promise<T> {
    const { signal } = stay;
    let end = () => {};
    this.timeouts.begin(stay);
    return new Promise<T>((resolve, reject) => {
      end = () => reject(signal.reason);
      signal.addEventListener('abort', end);
      work.then(resolve, reject);
    }).finally(() => {
      this.timeouts.end(stay);
      signal.removeEventListener('abort', end);
    });
  }

  /** Not through `retry`, which observers would take for a call of whoever first used Redis. */
  private async backOff(attempt: number, error: unknown): Promise<void> {
    const delay = Math.min(FIRST_DELAY * 2 ** (attempt - 1), HEARTBEAT) * (1 - getClock().random() / 2);
    const hurry = new AbortController();
    announce({ type: 'retry', error, attempt, delay, retryNow: () => hurry.abort() });
    await sleep(delay, hurry.signal, this.closing.signal);
    // Only now, or a client that has yet to notice the same loss would keep the ping in its queue.
    if (this.closing.signal.aborted || this.driver.connecting(this.channel)) return;
    // While Redis is away for all, nobody sends messages. If it answers commands, this process is missing them.
    this.ping().then(
      () => this.isJoined || this.listeners.onGap(),
      () => {},
    );
  }
}
