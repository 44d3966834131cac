/** First in, first out, at a cost that does not grow with its length, as that of `shift` and of a `Set` does. */
export class Queue<Item> {
  private incoming: Item[] = [];
  private outgoing: Item[] = [];

  get size(): number {
    return this.incoming.length + this.outgoing.length;
  }

  get first(): Item | undefined {
    return this.outgoing.length ? this.outgoing.at(-1) : this.incoming[0];
  }

  push(item: Item): void {
    this.incoming.push(item);
  }

  shift(): Item | undefined {
    if (!this.outgoing.length) [this.outgoing, this.incoming] = [this.incoming.reverse(), this.outgoing];
    return this.outgoing.pop();
  }
}
