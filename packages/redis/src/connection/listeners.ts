import type { Message } from '../format/messages.ts';

/** A memo or breaker that follows what other processes do. */
export interface Listener {
  onMessage(message: Message): void;
  /** Messages may have been lost, or may be from now on. */
  onGap(): void;
}

/** Listeners by name. They are held weakly, so that a breaker made for each host can be collected. */
export class Listeners {
  private readonly byName = new Map<string, Set<WeakRef<Listener>>>();
  private readonly collected = new FinalizationRegistry<{ name: string; ref: WeakRef<Listener> }>(({ name, ref }) => {
    const refs = this.byName.get(name);
    refs?.delete(ref);
    if (!refs?.size) this.byName.delete(name);
  });

  add(name: string, listener: Listener): void {
    const ref = new WeakRef(listener);
    this.byName.set(name, (this.byName.get(name) ?? new Set<WeakRef<Listener>>()).add(ref));
    this.collected.register(listener, { name, ref });
  }

  onMessage(message: Message): void {
    for (const ref of this.byName.get(message.name) ?? []) ref.deref()?.onMessage(message);
  }

  onGap(): void {
    for (const refs of this.byName.values()) for (const ref of refs) ref.deref()?.onGap();
  }
}
