/** A stretch of a rate limit's time, in milliseconds: the spacing of calls, times the tokens. */
export interface Reservation {
  /** When it begins, on this process's clock. */
  dueAt: number;
  length: number;
  /** Its time in Redis and the limit's `due` after it, in microseconds. Missing if Redis was away. */
  inRedis?: { at: number; dueAfter: number } | undefined;
}

/** Lengths that differ by less than this are equal. Their sums do not come out even. */
export const EPSILON = 1e-5;
// About the milliseconds of its own reservations by which a process judges its share.
const MEMORY = 2000;

/** The time that this process has reserved, earliest first. It belongs to no one call, so calls can change places. */
export class Reservations {
  length = 0;
  private readonly held: Reservation[] = [];
  /** Of late, while it held some without a break: their length, and the time that they were spread over. */
  private own = 0;
  private span = 0;

  get last(): Reservation | undefined {
    return this.held.at(-1);
  }

  /** How much longer a queue takes than it would if no other process used the limit. */
  get slowdown(): number {
    return this.own && this.last?.inRedis ? Math.max(1, this.span / this.own) : 1;
  }

  /** When a call of this length may start. If other processes come between its pieces, it ends with the last. */
  startFor(length: number): number {
    let start = -Infinity;
    let before = 0;
    for (const piece of this.held) {
      start = Math.max(start, piece.dueAt - before);
      before += piece.length;
      if (before > length - EPSILON) break;
    }
    return start;
  }

  add(reservation: Reservation): void {
    const { last, held } = this;
    if (!last?.inRedis || !reservation.inRedis) {
      this.own = this.span = 0;
    } else if (reservation.dueAt > last.dueAt) {
      const kept = 1 - Math.min(last.length / MEMORY, 0.25);
      this.own = this.own * kept + last.length;
      this.span = this.span * kept + reservation.dueAt - last.dueAt;
    }
    held.splice(held.findLastIndex(({ dueAt }) => dueAt <= reservation.dueAt) + 1, 0, reservation);
    this.length += reservation.length;
  }

  /** Removes this much from one end, and returns the pieces in that order. */
  take(end: 'first' | 'last', length: number): Reservation[] {
    const taken: Reservation[] = [];
    for (let left = length; left > EPSILON && this.held.length; ) {
      let piece = (end === 'first' ? this.held.shift() : this.held.pop()) as Reservation;
      if (piece.length > left + EPSILON) {
        const [front, back] = split(piece, end === 'first' ? left : piece.length - left);
        piece = end === 'first' ? front : back;
        if (end === 'first') this.held.unshift(back);
        else this.held.push(front);
      }
      taken.push(piece);
      left -= piece.length;
    }
    this.length = this.held.length ? this.length - length : 0;
    return taken;
  }

  move(ms: number): void {
    const micros = Math.round(ms * 1000);
    for (const reservation of this.held) {
      const { inRedis } = reservation;
      if (!inRedis) continue;
      reservation.dueAt += ms;
      reservation.inRedis = { at: inRedis.at + micros, dueAfter: inRedis.dueAfter + micros };
    }
  }

  /** Whether one begins before this time on Redis's clock. */
  anyBefore(at: number): boolean {
    return (this.held.find(({ inRedis }) => inRedis)?.inRedis?.at ?? at) < at;
  }
}

function split({ dueAt, length, inRedis }: Reservation, first: number): [Reservation, Reservation] {
  const rest = length - first;
  const front = inRedis && { ...inRedis, dueAfter: inRedis.dueAfter - Math.ceil(rest * 1000) };
  const back = inRedis && { ...inRedis, at: inRedis.at + Math.ceil(first * 1000) };
  return [
    { dueAt, length: first, inRedis: front },
    { dueAt: dueAt + first, length: rest, inRedis: back },
  ];
}
