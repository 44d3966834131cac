import { Queue } from '../basics/linked-queue.ts';
import { goesBefore, type QueueItem, Treap } from './treap.ts';

/**
 * Items by priority, the highest first, and equals in their order of arrival. While they are all equals they stand in
 * a list, where each step is constant. The first thing that a list cannot do moves them to a tree, until it is empty.
 */
export class PriorityQueue<Item extends QueueItem> {
  size = 0;
  readonly #list = new Queue<Item>();
  #costOfList = 0;
  #tree: Treap<Item> | undefined;

  add(item: Item): void {
    const { last } = this.#list;
    this.size++;
    if (this.#tree || (last && (last.priority !== item.priority || goesBefore(item, last)))) {
      this.#asTree().add(item);
    } else {
      this.#list.add(item);
      this.#costOfList += item.cost;
    }
  }

  /** The item must be in the queue. */
  remove(item: Item): void {
    if (this.#tree) this.#tree.remove(item);
    else if (this.#list.remove(item)) this.#costOfList -= item.cost;
    if (--this.size) return;
    this.#tree = undefined;
    // Sums of fractions do not come out even.
    this.#costOfList = 0;
  }

  get first(): Item | undefined {
    return this.#tree ? this.#tree.first : this.#list.first;
  }

  /** The last of those that have at least this priority. */
  lastFrom(priority: number): Item | undefined {
    if (this.#tree) return this.#tree.lastFrom(priority);
    const { last } = this.#list;
    return last && last.priority >= priority ? last : undefined;
  }

  /** The cost of those that a newcomer of this priority would stand behind. */
  costAhead(priority: number): number {
    if (this.#tree) return this.#tree.costAhead(priority);
    return this.lastFrom(priority) ? this.#costOfList : 0;
  }

  /** The first item that would start too late if the queue began to move at `from`, and when that would be. */
  firstLate(from: number): { item: Item; startsAt: number } | undefined {
    return this.size ? this.#asTree().firstLate(from) : undefined;
  }

  /** The item that follows `previous`, which need not be in the queue any more. */
  after(previous: Item): Item | undefined {
    return this.size ? this.#asTree().after(previous) : undefined;
  }

  #asTree(): Treap<Item> {
    this.#tree ??= new Treap();
    for (let item = this.#list.first; item; item = this.#list.first) {
      this.#list.remove(item);
      this.#tree.add(item);
    }
    return this.#tree;
  }
}
