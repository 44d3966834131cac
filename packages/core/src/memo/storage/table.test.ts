import fc from 'fast-check';
import { it } from 'vitest';
import { Entry } from './entry.ts';
import { Table } from './table.ts';

it('tells apart keys whose hashes collide, under any order of adding and removing', () => {
  const keyFor = (id) => [id % 2, id];
  const property = fc.property(fc.array(fc.nat(7), { size: 'medium' }), (toggles) => {
    const [table, model] = [new Table(), new Map()];
    return toggles.every((id) => {
      if (model.has(id)) table.remove(model.get(id));
      if (!model.delete(id)) table.add(model.set(id, new Entry(keyFor(id))).get(id));
      const ids = [0, 1, 2, 3, 4, 5, 6, 7];
      return table.all().length === model.size && ids.every((each) => table.get(keyFor(each)) === model.get(each));
    });
  });
  fc.assert(property);
});
