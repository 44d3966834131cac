import ts from 'typescript';
import type { Api } from './exports.ts';

/** Each export needs a doc comment, and each exported value an `@example` in it, unless its use is discouraged. */
export function undocumented({ checker, exports }: Api): string[] {
  return exports.flatMap(({ specifier, name, isValue, symbol }) => {
    const summary = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    if (!summary.trim()) return `${specifier}: ${name} has no doc comment`;
    const has = (wanted: string) => symbol.getJsDocTags(checker).some((tag) => tag.name === wanted && tag.text);
    return isValue && !has('example') && !has('deprecated') ? `${specifier}: ${name} has no @example` : [];
  });
}
