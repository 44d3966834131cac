import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../workspace/compiler.ts';
import { toolingFolder } from '../workspace/root.ts';
import { run } from '../workspace/run.ts';
import { scratch } from '../workspace/scratch.ts';
import type { Example } from './example.ts';

/** Lowers decorators and `using` for Node 20. The source map makes a stack trace give the page's line. */
export function toJavaScript({ file, line, language, code }: Example, options = compilerOptions): string {
  return ts.transpileModule('\n'.repeat(line - 1) + code, {
    fileName: `${file}.${language}`,
    compilerOptions: { ...options, module: ts.ModuleKind.ESNext, inlineSourceMap: true },
  }).outputText;
}

/** Runs the example in Node, in an empty folder. It rejects unless the process ends by itself with 0. */
export async function execute(example: Example, timeout = 240_000): Promise<string> {
  using folder = scratch({ 'example.mjs': toJavaScript(example) });
  symlinkSync(join(toolingFolder, 'node_modules'), join(folder.path, 'node_modules'), 'junction');
  return await run(process.execPath, ['--enable-source-maps', 'example.mjs'], { cwd: folder.path, timeout });
}
