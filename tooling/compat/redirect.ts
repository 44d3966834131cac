import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PRIVATE_NAME = fileURLToPath(new URL('private-name.ts', import.meta.url));

interface Export {
  name: string;
  isType: boolean;
  /** The module that it is passed on from, as written. */
  from?: string;
}

function exportsOfStatement(statement: ts.Statement): Export[] {
  if (ts.isExportDeclaration(statement)) {
    const { exportClause, moduleSpecifier, isTypeOnly } = statement;
    if (!exportClause || !ts.isNamedExports(exportClause)) throw new Error('Cannot redirect an `export *`');
    const from = (moduleSpecifier as ts.StringLiteral | undefined)?.text;
    return exportClause.elements.map((each) => ({ name: each.name.text, isType: isTypeOnly || each.isTypeOnly, from }));
  }
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : [];
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declarations.map((each) => ({ name: ((each as ts.NamedDeclaration).name as ts.Identifier).text, isType }));
}

/** Each name once, though overloads repeat it. A name that is both a type and a value counts as a value. */
function exportsOf(source: string): Export[] {
  const all = ts.createSourceFile('module.ts', source, ts.ScriptTarget.Latest).statements.flatMap(exportsOfStatement);
  const valuesLast = all.sort((a, b) => Number(b.isType) - Number(a.isType));
  return [...new Map(valuesLast.map((each) => [each.name, each])).values()];
}

/**
 * New text for each of a release's modules, in which none of its code is left. A public name comes from today's build,
 * whichever module a test takes it from. `builds` maps the release's entry modules to today's built files.
 */
export function redirect(sources: Map<string, string>, builds: Map<string, string>): Map<string, string> {
  const buildOf = new Map<string, string>();
  for (const [entry, build] of builds) {
    for (const { name, from } of exportsOf(sources.get(entry) ?? '')) {
      buildOf.set(`${entry}#${name}`, build);
      if (from) buildOf.set(`${posix.join(entry, '..', from)}#${name}`, build);
    }
  }

  function rewrite(path: string, source: string): string {
    const lines = exportsOf(source).flatMap(({ name, isType }) => {
      const build = buildOf.get(`${path}#${name}`);
      if (build) return `export ${isType ? 'type ' : ''}{ ${name} } from ${JSON.stringify(build)};`;
      return isType ? [] : `export const ${name} = privateName('${name}');`;
    });
    const hasPrivateName = lines.some((line) => line.startsWith('export const'));
    const header = hasPrivateName ? `import { privateName } from ${JSON.stringify(PRIVATE_NAME)};` : 'export {};';
    // The release's settings also lead today's adapters to this entry, and they need the names that are new.
    if (builds.has(path)) lines.push(`export * from ${JSON.stringify(builds.get(path))};`);
    return [header, ...lines].join('\n');
  }

  return new Map([...sources].map(([path, source]) => [path, rewrite(path, source)]));
}
