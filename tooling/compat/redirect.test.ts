import { expect, it } from 'vitest';
import { redirect } from './redirect.ts';

const redirected = redirect(
  new Map([
    ['src/index.ts', "export { type Options, brew } from './tea/brew.ts';"],
    ['src/http.ts', 'export function serve() {}'],
    ['src/coffee.ts', 'export const brew = () => {};'],
    [
      'src/tea/brew.ts',
      `export interface Options {}
       export type Leaf = string;
       export function brew(): void;
       export function brew(options?: Options) {}
       export class Kettle {}`,
    ],
  ]),
  new Map([
    ['src/index.ts', '/today/index.js'],
    ['src/http.ts', '/today/http.js'],
  ]),
);
const linesOf = (path) => redirected.get(path).split('\n').slice(1);

it("takes each entry's names from today's build of that entry", () => {
  expect([...linesOf('src/index.ts'), ...linesOf('src/http.ts')]).toEqual([
    'export type { Options } from "/today/index.js";',
    'export { brew } from "/today/index.js";',
    'export * from "/today/index.js";',
    'export { serve } from "/today/http.js";',
    'export * from "/today/http.js";',
  ]);
});

it("takes a private module's public names from there too, and keeps none of its code", () => {
  expect(linesOf('src/tea/brew.ts')).toEqual([
    'export type { Options } from "/today/index.js";',
    'export { brew } from "/today/index.js";',
    "export const Kettle = privateName('Kettle');",
  ]);
});

it('does not take a private name for the public one that is spelled the same', () => {
  expect(linesOf('src/coffee.ts')).toEqual(["export const brew = privateName('brew');"]);
});
