import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['basics', 'options', 'time', 'errors', 'engine', 'retry', 'limits', 'policies', 'memo', 'http'];

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const layerOf = (path) => path.split('/')[0];

const imports = readdirSync(new URL('.', import.meta.url), { recursive: true })
  .filter((file) => /^[^.]+\/[^.]+\.ts$/.test(file))
  .flatMap((file) => [...read(file).matchAll(/ from '(.+)';$/gm)].map(([, path]) => ({ file, path })));

it('imports no package and nothing of Node', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ path }) => !path.startsWith('.'))).toEqual([]);
  expect(JSON.parse(read('../package.json')).dependencies).toBeUndefined();
});

it('imports only from earlier layers, and memo not from retrying', () => {
  const wrong = imports.filter(({ file, path }) => {
    const [from, to] = [layerOf(file), layerOf(posix.join(file, '..', path))];
    return (
      LAYERS.indexOf(to) > LAYERS.indexOf(from) || (from === 'memo' && ['retry', 'limits', 'policies'].includes(to))
    );
  });
  expect(wrong).toEqual([]);
});

it('has no circle of imports', () => {
  let left = imports.map(({ file, path }) => ({ file, needs: posix.join(file, '..', path) }));
  // What needs only files that need nothing is in no circle.
  for (let before; before !== left.length; ) {
    before = left.length;
    left = left.filter(({ needs }, _, all) => all.some(({ file }) => file === needs));
  }
  expect(left).toEqual([]);
});

it('leaves no trace on import', async () => {
  const before = Reflect.ownKeys(globalThis);
  const { getClock } = await import('./index.ts');
  const added = () => Reflect.ownKeys(globalThis).filter((key) => !before.includes(key));
  expect(added()).toEqual([]);
  getClock();
  expect(added()).toEqual([Symbol.for('@retry/core/clock')]);
});
