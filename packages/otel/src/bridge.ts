import { createNoopMeter, type MeterProvider, metrics } from '@opentelemetry/api';
import { getClock, observe, type PolicyEvent } from '@retry/core';
import { Instruments } from './instruments.ts';
import { addToActiveSpan } from './span-events.ts';
import { States } from './states.ts';

/** One call of `instrument` that has not been stopped. Without a provider it follows the global one. */
interface User {
  provider: MeterProvider | undefined;
}

const SCOPE = '@retry/otel';
// Far more often than metrics are usually collected, and too seldom to cost anything.
const POLL_MS = 1000;

/** Carries each event once to the active span, and once to each meter provider, however many have asked for it. */
export class Bridge {
  readonly #users = new Set<User>();
  readonly #instruments = new Map<MeterProvider, Instruments>();
  readonly #states = new States();
  /** The global provider as last seen, if any user follows it. */
  #global: MeterProvider | undefined;
  #stopPolling: (() => void) | undefined;
  #stopObserving: (() => void) | undefined;

  open(provider: MeterProvider | undefined): () => void {
    const user = { provider };
    // First, so that a provider which throws leaves nothing behind.
    this.#connect(provider ?? metrics.getMeterProvider());
    this.#users.add(user);
    this.#matchUsers();
    this.#stopObserving ??= observe((event) => this.#report(event), { calls: true });
    return () => this.#close(user);
  }

  #close(user: User): void {
    if (!this.#users.delete(user)) return;
    this.#matchUsers();
    if (this.#users.size) return;
    this.#stopObserving?.();
    this.#stopObserving = undefined;
    this.#states.clear();
  }

  #report(event: PolicyEvent): void {
    this.#followGlobal();
    if (this.#states.note(event)) this.#pollForGlobal();
    for (const instruments of this.#instruments.values()) instruments.record(event);
    addToActiveSpan(event);
  }

  /** Instruments made before the global provider was set stay mute for good, and nothing announces that it has been. */
  #followGlobal(): void {
    if (this.#global && this.#global !== metrics.getMeterProvider()) this.#matchUsers();
  }

  /** A state has to be shown even if no further event comes. So while one waits for a provider, we keep looking. */
  #pollForGlobal(): void {
    this.#stopPolling?.();
    if (this.#states.isEmpty() || this.#global?.getMeter(SCOPE) !== createNoopMeter()) return;
    this.#stopPolling = getClock().timer(() => this.#matchUsers(), POLL_MS, true);
  }

  /** Leaves instruments on the providers that are wanted now, and on no others. */
  #matchUsers(): void {
    const given = [...this.#users].map(({ provider }) => provider);
    const global = metrics.getMeterProvider();
    const wanted = new Set(given.map((provider) => provider ?? global));
    this.#global = given.includes(undefined) ? global : undefined;
    for (const [provider, instruments] of this.#instruments) {
      if (wanted.has(provider)) continue;
      this.#instruments.delete(provider);
      instruments.close();
    }
    for (const provider of wanted) this.#connect(provider);
    this.#pollForGlobal();
  }

  #connect(provider: MeterProvider): void {
    if (this.#instruments.has(provider)) return;
    this.#instruments.set(provider, new Instruments(provider.getMeter(SCOPE), this.#states));
  }
}
