import { requestsMayVanish } from '../basics/platform.ts';
import { getClock, replacement } from '../time/clock.ts';
import { notify } from './events.ts';
import { sleep } from './sleep.ts';

// Where requests may vanish, whatever one holds or waits for is on a lease, which a timer of that request renews.
// The timer also keeps the runtime from ending a request that waits for nothing but another request's promise.

// A waiter is this late at most, if the timer that should have woken it has vanished.
const HEARTBEAT = 50;
// Long enough that a busy isolate does not take a live request for a vanished one.
const LOST_AFTER = 2000;
// After a pause of the whole process every lease looks lost. A live one is renewed within this long.
const SECOND_LOOK = 150;

interface Lease {
  renewedAt: number;
  /** When it was first found overdue. */
  suspectedAt: number | undefined;
  onLost(): void;
}

const leases = /* @__PURE__ */ new Set<Lease>();
let lookedAt = -Infinity;
let isInDoubt = false;

/** Gives back what vanished requests held. Says whether more may be lost, as a second look will show. */
export function reclaimLost(): boolean {
  if (!leases.size) return false;
  const now = getClock().now();
  if (now - lookedAt < HEARTBEAT) return isInDoubt;
  lookedAt = now;
  isInDoubt = false;
  for (const lease of leases) {
    if (now - lease.renewedAt <= LOST_AFTER) continue;
    lease.suspectedAt ??= now;
    if (now - lease.suspectedAt < SECOND_LOOK) isInDoubt = true;
    else if (leases.delete(lease)) notify(lease.onLost, undefined);
  }
  return isInDoubt;
}

/** Lets a call wait for that look, rather than be rejected for a permit that nobody holds. */
export async function afterSecondLook(): Promise<void> {
  await sleep(SECOND_LOOK + HEARTBEAT);
  reclaimLost();
}

/**
 * Takes a lease for the current request, and returns a function that ends it. If the request vanishes first, another
 * calls `onLost`. The request itself calls `onBeat` at each renewal. Where requests cannot vanish, there is no lease.
 */
export function takeLease(onLost: () => void, onBeat?: () => void): (() => void) | undefined {
  // Nor is there under a test's clock, which would find a timer that never ends.
  if (!requestsMayVanish() || replacement().clock) return;
  const clock = getClock();
  const lease: Lease = { renewedAt: clock.now(), suspectedAt: undefined, onLost };
  let stopTimer: () => void;
  function beat() {
    if (!leases.has(lease)) return;
    lease.renewedAt = clock.now();
    lease.suspectedAt = undefined;
    stopTimer = clock.timer(beat, HEARTBEAT);
    reclaimLost();
    onBeat?.();
  }

  try {
    stopTimer = clock.timer(beat, HEARTBEAT);
  } catch {
    // Outside any request there are no timers, and nothing can vanish.
    return;
  }
  leases.add(lease);
  return () => {
    leases.delete(lease);
    stopTimer();
  };
}

/** Makes sure that something is given back once: by the returned function, or for a request that has vanished. */
export function leased(giveBack: () => void): () => void {
  if (!requestsMayVanish()) return giveBack;
  let isHeld = true;
  function once() {
    if (!isHeld) return;
    isHeld = false;
    endLease?.();
    giveBack();
  }
  const endLease = takeLease(once);
  return once;
}
