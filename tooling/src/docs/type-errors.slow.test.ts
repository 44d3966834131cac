import { beforeAll, expect, it } from 'vitest';
import { withInScope } from './scope.ts';
import { typeErrors } from './type-errors.ts';

const example = (code, language = 'ts') => ({ file: 'page.md', line: 10, language, code });
const inScope = (code) => withInScope(example(code), [{ name: 'retry', specifier: '@retry/core' }]);

const cases = [
  ['passes a sound example', example("import { retry } from '@retry/core';\nconst shared = retry({ tries: 2 });"), []],
  ['passes JSX', example('const title = <h1>Tea</h1>;', 'tsx'), []],
  ['keeps examples apart', example('shared;'), ["page.md:10: Cannot find name 'shared'."]],
  ['is strict', example('\n(id) => id;'), ["page.md:11: Parameter 'id' implicitly has an 'any' type."]],
  ['reports bad syntax', example('const a = ;'), ['page.md:10: Expression expected.']],
  [
    'holds an example to the built types',
    example("import { retry } from '@retry/core';\n\nretry({ tries: 'two' });"),
    ["page.md:12: Type 'string' is not assignable to type 'number'."],
  ],
  [
    'checks the use of an export that is in scope',
    inScope("\nretry({ tries: 'two' });"),
    ["page.md:11: Type 'string' is not assignable to type 'number'."],
  ],
  ['lets an example take the name of an export', inScope('const { retry } = { retry: 1 };'), []],
  ['keeps an export in scope beside an inner name', inScope('retry();\n() => { const retry = 1; };'), []],
];

let errors;
beforeAll(() => {
  errors = typeErrors(cases.map(([, given]) => given));
});

it.each(cases)('%s', (_name, given, expected) => {
  expect(errors.get(given)).toEqual(expected);
});
