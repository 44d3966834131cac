import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PriorityQueue } from './priority-queue.ts';
import { QueueItem, Treap } from './treap.ts';

const step = fc.oneof(
  { weight: 2, arbitrary: fc.record({ priority: fc.integer({ min: -2, max: 2 }), cost: fc.nat(9), by: fc.nat(150) }) },
  fc.record({ remove: fc.nat() }),
);

it('answers as a sorted list does, through any comings and goings', () => {
  const property = fc.property(fc.array(step, { size: 'large' }), fc.nat(60), fc.boolean(), (steps, from, areEqual) => {
    const [queue, list] = [new PriorityQueue(), []];
    for (const { remove, priority: drawn = 0, cost, by } of steps) {
      const priority = areEqual ? 0 : drawn;
      if (remove === undefined) {
        list.push(new QueueItem(priority, cost, by));
        queue.add(list.at(-1));
        list.sort((a, b) => b.priority - a.priority);
      } else if (list.length) queue.remove(list.splice(remove % list.length, 1)[0]);

      const total = (items) => items.reduce((sum, item) => sum + item.cost, 0);
      const ahead = list.filter((item) => item.priority >= priority);
      const late = list.find((item, index) => from + total(list.slice(0, index)) >= item.startBy);
      const ids = (...items) => items.map((item) => item?.arrival);
      expect(ids(queue.first, queue.lastFrom(priority))).toEqual(ids(list[0], ahead.at(-1)));
      expect([queue.size, queue.costAhead(priority)]).toEqual([list.length, total(ahead)]);
      // These two turn a list into a tree, so not each step asks.
      if (cost === 0) expect(ids(queue.firstLate(from)?.item, queue.after(list[0]))).toEqual(ids(late, list[1]));
    }
  });
  fc.assert(property, { numRuns: 40 });
});

it.each([
  ['equal', () => 0],
  ['rising', (index) => index],
  ['falling', (index) => -index],
])('stays shallow under %s priorities, so that each step is cheap', (_, priorityOf) => {
  const queue = new Treap();
  const items = Array.from({ length: 20_000 }, (_, index) => new QueueItem(priorityOf(index), 1, Infinity));
  for (const item of items) queue.add(item);
  const depthOf = (item) => (item ? 1 + Math.max(depthOf(item.left), depthOf(item.right)) : 0);
  expect(depthOf(items.find(({ totalCost }) => totalCost === items.length))).toBeLessThan(60);
});
