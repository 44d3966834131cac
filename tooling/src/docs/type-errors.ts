import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../workspace/compiler.ts';
import { toolingFolder } from '../workspace/root.ts';
import type { Example } from './example.ts';

/** Checks each example as a module of its own in `folder`. They share one program, so libraries are read once. */
export function typeErrors(
  examples: Example[],
  folder = toolingFolder,
  options = compilerOptions,
): Map<Example, string[]> {
  const modules = new Map(
    examples.map((example, index) => [join(folder, `example-${index}.${example.language}`), example]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => modules.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...modules.keys()], options, host);

  const errorsIn = (path: string, example: Example) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const line = example.line + (file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0);
      return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  };
  return new Map([...modules].map(([path, example]) => [example, errorsIn(path, example)]));
}
