import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, it } from 'vitest';
import { fencesIn } from './fences.ts';

it('finds TypeScript fences, also in lists, with their lines', () => {
  const text = '```ts\na\n```\n```sh\nb\n```\n- item\n  ```tsx\n  c\n  ```\n```typescript run\nd\n```';
  expect(fencesIn({ file: 'page.md', tree: fromMarkdown(text) })).toEqual([
    { file: 'page.md', line: 2, language: 'ts', code: 'a', runs: false },
    { file: 'page.md', line: 9, language: 'tsx', code: 'c', runs: false },
    { file: 'page.md', line: 12, language: 'ts', code: 'd', runs: true },
  ]);
});

it('reads the name of a recipe', () => {
  const tree = fromMarkdown('```ts recipe=dry-run\na\n```');
  expect(fencesIn({ file: 'page.md', tree })).toMatchObject([{ recipe: 'dry-run', runs: false }]);
});
