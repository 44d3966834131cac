import { getClock } from './clock.ts';

/** One timer that serves many calls. Any of them can ring it, should it have vanished with the request that set it. */
export class Alarm {
  readonly #ring: () => void;
  #pending: { at: number; stop(): void } | undefined;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  set(ms: number, now: number): void {
    this.clear();
    // Another request cannot stop this timer, so it checks that it is still wanted.
    const pending = { at: now + ms, stop: getClock().timer(() => this.#pending === pending && this.#fire(), ms) };
    this.#pending = pending;
  }

  clear(): void {
    this.#pending?.stop();
    this.#pending = undefined;
  }

  readonly ringIfOverdue = (): void => {
    if (this.#pending && getClock().now() >= this.#pending.at) this.#fire();
  };

  #fire(): void {
    this.clear();
    this.#ring();
  }
}
