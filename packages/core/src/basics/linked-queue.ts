/** The links that an item carries while it is in a `Queue`. */
export interface Linked<Item> {
  before: Item | undefined;
  after: Item | undefined;
}

/** First in, first out, and any item can leave in constant time. An array or a `Set` takes linear time for one of these. */
export class Queue<Item extends Linked<Item>> {
  size = 0;
  first: Item | undefined;
  last: Item | undefined;

  add(item: Item): void {
    item.before = this.last;
    if (this.last) this.last.after = item;
    else this.first = item;
    this.last = item;
    this.size++;
  }

  /** Says whether the item was still in the queue. */
  remove(item: Item): boolean {
    const { before, after } = item;
    if (!before && this.first !== item) return false;
    if (before) before.after = after;
    else this.first = after;
    if (after) after.before = before;
    else this.last = before;
    item.before = item.after = undefined;
    this.size--;
    return true;
  }
}
