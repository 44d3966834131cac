import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { globSync } from 'tinyglobby';

export interface Page {
  /** From the folder that was searched. */
  file: string;
  tree: Root;
}

export function readPage(folder: string, file: string): Page {
  return { file, tree: fromMarkdown(readFileSync(join(folder, file), 'utf8')) };
}

/** Every Markdown file under the folder. */
export function pagesIn(folder: string): Page[] {
  return globSync(['**/*.md', '.changeset/*.md'], {
    cwd: folder,
    ignore: ['**/node_modules/**', '**/dist/**', 'unpacked-*/**'],
  })
    .sort()
    .map((file) => readPage(folder, file));
}
