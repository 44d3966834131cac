// A route is quick after this many answers in a row within this many milliseconds.
export const QUICK = { answers: 8, ms: 20 };
// Clients choose the paths, so what is kept of them is bounded.
const MOST_ROUTES = 1000;
const LONGEST_ROUTE = 100;

const ID_SEGMENT = /\/[^/\d]*\d[^/]*/g;

/** Stands for the route, which Express has not chosen yet: the method and path, without the segments that hold a digit. */
export function routeOf(method: string, url: string): string {
  const queryAt = url.indexOf('?');
  const path = url.slice(0, queryAt < 0 ? LONGEST_ROUTE : Math.min(queryAt, LONGEST_ROUTE));
  return method + path.replace(ID_SEGMENT, '/:id');
}

/** The routes that answer so quickly that they cannot be waiting for a pool, such as a health check or a cached page. */
export class QuickRoutes {
  readonly #streaks = new Map<string, number>();

  has(route: string): boolean {
    return this.#streaks.get(route) === QUICK.answers;
  }

  record(route: string, latency: number): void {
    const streak = this.#streaks.get(route) ?? 0;
    if (latency > QUICK.ms) this.#streaks.delete(route);
    else if (streak < QUICK.answers) this.#streaks.set(route, streak + 1);
    // Those in use are soon learned again.
    if (this.#streaks.size > MOST_ROUTES) this.#streaks.clear();
  }
}
