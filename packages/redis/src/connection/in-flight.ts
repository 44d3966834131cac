import { getClock } from '@retry/core';
import type { Request } from './request.ts';

// A client queues without limit, and cannot take a command back. So it gets only this many at a time.
const MAX_IN_FLIGHT = 1000;
const TRIAL_AFTER = 1000;

/** The requests that are with the client, oldest first. */
export class InFlight {
  private readonly requests = new Set<Request>();
  private unattended = 0;
  private lastTimeout = -Infinity;

  get size(): number {
    return this.requests.size;
  }

  /** Commands that a client never settles would keep all places, so after a quiet second one more caller may try. */
  hasRoom(callerWaits: boolean): boolean {
    if (this.size < MAX_IN_FLIGHT) return true;
    return callerWaits && this.unattended === this.size && getClock().now() >= this.lastTimeout + TRIAL_AFTER;
  }

  add(request: Request): void {
    request.state = request.caller ? 'sent' : 'unattended';
    if (!request.caller) this.unattended++;
    this.requests.add(request);
  }

  timeOut(request: Request): void {
    request.state = 'unattended';
    this.unattended++;
    this.lastTimeout = getClock().now();
  }

  end(request: Request): void {
    if (request.state === 'unattended') this.unattended--;
    request.state = 'ended';
    this.requests.delete(request);
  }

  /** A server answers in order, so an unattended request that is older than an answered one has been lost. */
  lostBefore(answered: Request): Request[] {
    const lost: Request[] = [];
    if (!this.unattended || answered.state === 'ended') return lost;
    for (const request of this.requests) {
      if (request === answered) break;
      if (request.state === 'unattended') lost.push(request);
    }
    return lost;
  }
}
