let arrivals = 0;

/** Spreads consecutive numbers evenly. The clock's chance is not used, or a queue would change a seeded run. */
function scramble(n: number): number {
  const bits = Math.imul(n ^ (n >>> 16), 0x21f0aaad);
  return Math.imul(bits ^ (bits >>> 15), 0x735a2d97) >> 2;
}

/** What a `PriorityQueue` holds. Times are in milliseconds. */
export class QueueItem {
  readonly arrival: number;
  readonly rank = scramble(++arrivals);
  /** Its neighbours in a list, and its children in a tree. */
  before: this | undefined;
  after: this | undefined;
  left: this | undefined;
  right: this | undefined;
  /** The cost of this item and all below it. */
  totalCost = 0;
  /** The latest time at which the first of those can start, so that each starts by its `startBy`. */
  latestStart = 0;

  constructor(
    readonly priority: number,
    /** The time that it takes from those behind it. */
    readonly cost: number,
    /** From this time on, it is too late to start it. */
    readonly startBy: number,
    /** Puts it before the others of its priority, but for those that came the same way. */
    goesAhead = false,
  ) {
    this.arrival = goesAhead ? arrivals - Number.MAX_SAFE_INTEGER : arrivals;
  }
}

export const goesBefore = (a: QueueItem, b: QueueItem) =>
  a.priority > b.priority || (a.priority === b.priority && a.arrival < b.arrival);

const costOf = (tree: QueueItem | undefined) => (tree ? tree.totalCost : 0);

function withTotals<Item extends QueueItem>(item: Item): Item {
  const { left, right, cost } = item;
  const ahead = costOf(left);
  item.totalCost = ahead + cost + costOf(right);
  item.latestStart = Math.min(
    left ? left.latestStart : Infinity,
    item.startBy - ahead,
    right ? right.latestStart - ahead - cost : Infinity,
  );
  return item;
}

function withItem<Item extends QueueItem>(tree: Item | undefined, item: Item): Item {
  if (!tree) return withTotals(item);
  const [near, far] = goesBefore(item, tree) ? (['left', 'right'] as const) : (['right', 'left'] as const);
  const child = withItem(tree[near], item);
  if (child.rank <= tree.rank) {
    tree[near] = child;
    return withTotals(tree);
  }
  tree[near] = child[far];
  child[far] = withTotals(tree);
  return withTotals(child);
}

function joined<Item extends QueueItem>(front: Item | undefined, back: Item | undefined): Item | undefined {
  if (!front || !back) return front ?? back;
  if (front.rank > back.rank) {
    front.right = joined(front.right, back);
    return withTotals(front);
  }
  back.left = joined(front, back.left);
  return withTotals(back);
}

function withoutItem<Item extends QueueItem>(tree: Item, item: Item): Item | undefined {
  if (tree === item) return joined(item.left, item.right);
  if (goesBefore(item, tree)) tree.left = withoutItem(tree.left as Item, item);
  else tree.right = withoutItem(tree.right as Item, item);
  return withTotals(tree);
}

/**
 * A search tree that is kept shallow by a random rank on each item. Each item sums up those below it, so every question
 * of a `PriorityQueue` takes log n steps.
 */
export class Treap<Item extends QueueItem> {
  #root: Item | undefined;

  add(item: Item): void {
    this.#root = withItem(this.#root, item);
  }

  /** The item must be in the queue. */
  remove(item: Item): void {
    this.#root = withoutItem(this.#root as Item, item);
    item.left = item.right = undefined;
  }

  get first(): Item | undefined {
    let item = this.#root;
    while (item?.left) item = item.left;
    return item;
  }

  /** The last of those that have at least this priority. */
  lastFrom(priority: number): Item | undefined {
    let last: Item | undefined;
    for (let item = this.#root; item; item = item === last ? item.right : item.left) {
      if (item.priority >= priority) last = item;
    }
    return last;
  }

  /** The cost of those that a newcomer of this priority would stand behind. */
  costAhead(priority: number): number {
    let cost = 0;
    for (let item = this.#root; item; item = item.priority >= priority ? item.right : item.left) {
      if (item.priority >= priority) cost += costOf(item.left) + item.cost;
    }
    return cost;
  }

  /** The first item that would start too late if the queue began to move at `from`, and when that would be. */
  firstLate(from: number): { item: Item; startsAt: number } | undefined {
    let item = this.#root;
    for (let time = from; item && time >= item.latestStart; ) {
      if (item.left && time >= item.left.latestStart) {
        item = item.left;
        continue;
      }
      time += costOf(item.left);
      if (time >= item.startBy) return { item, startsAt: time };
      time += item.cost;
      item = item.right;
    }
  }

  /** The item that follows `previous`, which need not be in the queue any more. */
  after(previous: Item): Item | undefined {
    let next: Item | undefined;
    for (let item = this.#root; item; item = item === next ? item.left : item.right) {
      if (goesBefore(previous, item)) next = item;
    }
    return next;
  }
}
