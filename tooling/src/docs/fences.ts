import { visit } from 'unist-util-visit';
import type { Example } from './example.ts';
import type { Page } from './pages.ts';

interface Fence extends Example {
  /** Whether its language is followed by `run`. */
  runs: boolean;
  /** The name after `recipe=`. The interop suite has the packages that such an example needs, and tests it. */
  recipe: string | undefined;
}

const LANGUAGES: Record<string, Example['language']> = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

/** The TypeScript examples of a page. */
export function fencesIn({ file, tree }: Page): Fence[] {
  const fences: Fence[] = [];
  visit(tree, 'code', ({ lang, meta, value, position }) => {
    const language = LANGUAGES[lang ?? ''];
    const line = (position?.start.line ?? 0) + 1;
    const marks = meta?.split(' ') ?? [];
    const recipe = marks.find((mark) => mark.startsWith('recipe='))?.slice('recipe='.length);
    if (language) fences.push({ file, line, language, code: value, runs: marks.includes('run'), recipe });
  });
  return fences;
}
