/** A stretch of a rate limit's time, in milliseconds: the spacing of calls, times a call's cost. */
export interface Reservation {
  /** When it begins, on this process's clock. */
  dueAt: number;
  length: number;
  /** Its time in Redis and the limit's `due` after it, in microseconds. Missing if Redis was away. */
  booking?: { at: number; dueAfter: number } | undefined;
}

// Sums of fractions of a millisecond do not come out even.
export const ROUNDING = 1e-3;
const CRUMB = 1e-7;
// About the milliseconds of its own turns by which a process judges its share.
const MEMORY = 2000;

/** The turns that this process holds, earliest first. A turn belongs to no one call, so calls start in order. */
export class Reservations {
  private readonly turns: Reservation[] = [];
  /** Of late, while it held turns without a break: the length of its own, and the time that they were spread over. */
  private own = 0;
  private span = 0;

  get first(): Reservation | undefined {
    return this.turns[0];
  }

  get last(): Reservation | undefined {
    return this.turns.at(-1);
  }

  /** How much longer a line takes than it would if no other process took turns. */
  get stretch(): number {
    return this.own && this.last?.booking ? Math.max(1, this.span / this.own) : 1;
  }

  add(turn: Reservation): void {
    const { last } = this;
    if (!last?.booking || !turn.booking) {
      this.own = this.span = 0;
    } else if (turn.dueAt > last.dueAt) {
      const kept = 1 - Math.min(last.length / MEMORY, 0.25);
      this.own = this.own * kept + last.length;
      this.span = this.span * kept + turn.dueAt - last.dueAt;
    }
    this.turns.splice(this.turns.findLastIndex(({ dueAt }) => dueAt <= turn.dueAt) + 1, 0, turn);
  }

  /** Uses up this much from the start. */
  use(length: number): void {
    for (let left = length, turn = this.first; turn; turn = this.first) {
      if (turn.length > left + CRUMB) return void this.turns.splice(0, 1, split(turn, left)[1]);
      this.turns.shift();
      left -= turn.length;
      if (left < CRUMB) return;
    }
  }

  /** Takes this much off the end, and returns it, last first. */
  cut(length: number): Reservation[] {
    const cut: Reservation[] = [];
    for (let left = length, turn = this.turns.pop(); turn; turn = left < CRUMB ? undefined : this.turns.pop()) {
      const [kept, given] = turn.length > left + CRUMB ? split(turn, turn.length - left) : [undefined, turn];
      if (kept) this.turns.push(kept);
      cut.push(given);
      left -= given.length;
    }
    return cut;
  }

  move(ms: number): void {
    const micros = Math.round(ms * 1000);
    for (const turn of this.turns) {
      const { booking } = turn;
      if (!booking) continue;
      turn.dueAt += ms;
      turn.booking = { at: booking.at + micros, dueAfter: booking.dueAfter + micros };
    }
  }

  /** Whether one begins before this time on Redis's clock. */
  anyBefore(at: number): boolean {
    return (this.turns.find(({ booking }) => booking)?.booking?.at ?? at) < at;
  }
}

function split({ dueAt, length, booking }: Reservation, first: number): [Reservation, Reservation] {
  const rest = length - first;
  return [
    { dueAt, length: first, booking: booking && { ...booking, dueAfter: booking.dueAfter - Math.ceil(rest * 1000) } },
    {
      dueAt: dueAt + first,
      length: rest,
      booking: booking && { ...booking, at: booking.at + Math.ceil(first * 1000) },
    },
  ];
}
