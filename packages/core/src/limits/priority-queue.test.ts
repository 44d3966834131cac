import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PriorityQueue, QueueItem } from './priority-queue.ts';

const step = fc.oneof(
  { weight: 2, arbitrary: fc.record({ priority: fc.integer({ min: -2, max: 2 }), cost: fc.nat(9), by: fc.nat(150) }) },
  fc.record({ remove: fc.nat() }),
);

it('answers as a sorted list does, through any comings and goings', () => {
  const property = fc.property(fc.array(step, { size: 'large' }), fc.nat(60), (steps, from) => {
    const [queue, list] = [new PriorityQueue(), []];
    for (const { remove, priority = 0, cost, by } of steps) {
      if (remove === undefined) {
        list.push(new QueueItem(priority, cost, by));
        queue.add(list.at(-1));
        list.sort((a, b) => b.priority - a.priority);
      } else if (list.length) queue.remove(list.splice(remove % list.length, 1)[0]);

      const total = (items) => items.reduce((sum, item) => sum + item.cost, 0);
      const ahead = list.filter((item) => item.priority >= priority);
      const late = list.find((item, index) => from + total(list.slice(0, index)) >= item.startBy);
      const found = [
        queue.first,
        queue.lastFrom(priority),
        queue.firstLate(from)?.item,
        list[0] && queue.after(list[0]),
      ];
      expect(found.map((item) => item?.arrival)).toEqual([list[0], ahead.at(-1), late, list[1]].map((i) => i?.arrival));
      expect([queue.size, queue.costAhead(priority)]).toEqual([list.length, total(ahead)]);
    }
  });
  fc.assert(property, { numRuns: 40 });
});

it.each([
  ['equal', () => 0],
  ['rising', (index) => index],
  ['falling', (index) => -index],
])('stays shallow under %s priorities, so that each step is cheap', (_, priorityOf) => {
  const queue = new PriorityQueue();
  const items = Array.from({ length: 20_000 }, (_, index) => new QueueItem(priorityOf(index), 1, Infinity));
  for (const item of items) queue.add(item);
  const depthOf = (item) => (item ? 1 + Math.max(depthOf(item.left), depthOf(item.right)) : 0);
  expect(depthOf(items.find(({ totalCost }) => totalCost === items.length))).toBeLessThan(60);
});
