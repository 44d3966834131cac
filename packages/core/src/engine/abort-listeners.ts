import { notify } from './events.ts';

export type AbortListener = (reason: unknown) => void;

interface Link {
  before: Link;
  after: Link;
  listener?: AbortListener | undefined;
  stop?(): void;
}

/** Those who wait for one abort, in a ring that starts here. A `Set` would cost more than the rest of a timeout. */
export class AbortListeners implements Link {
  before: Link = this;
  after: Link = this;

  /** Returns a function that stops listening. `onStop` runs then, or just before the listener does. */
  listen(listener: AbortListener, onStop: (() => void) | undefined): () => void {
    const stop = () => {
      if (!link.listener) return;
      link.listener = undefined;
      link.before.after = link.after;
      link.after.before = link.before;
      onStop?.();
    };
    const link: Link = { before: this.before, after: this, listener, stop };
    link.before.after = this.before = link;
    return stop;
  }

  fire(reason: unknown): void {
    for (let link = this.after; link.listener; link = this.after) {
      const { listener } = link;
      link.stop?.();
      notify(listener, reason);
    }
  }
}
