import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Duration, duration } from '@retry/core';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, vi } from 'vitest';
import { toJavaScript } from '../../../../src/docs/execute.ts';
import { scratch } from '../../../../src/workspace/scratch.ts';
import { coreEntry, interopFolder, recipeOptions, recipes } from './recipes.ts';

let app: string;

// A user's project: core is bundled from its source, and the other packages are found one folder up.
beforeAll(async () => {
  const folder = scratch({
    'app/node_modules/@retry/core/package.json': '{ "type": "module", "exports": "./index.js" }',
  });
  app = join(folder.path, 'app');
  symlinkSync(join(interopFolder, 'node_modules'), join(folder.path, 'node_modules'), 'junction');
  copyFileSync(new URL('held-clock.mjs', import.meta.url), join(app, 'held-clock.mjs'));
  const outDir = join(app, 'node_modules/@retry/core');
  await build({ configFile: false, logLevel: 'error', build: { ssr: coreEntry, outDir, emptyOutDir: false } });
  return () => folder[Symbol.dispose]();
});

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 45_000, interval: 10 });

export interface Setup {
  args?: string[];
  /** The whole environment. */
  env: Record<string, string>;
  files?: Record<string, string>;
  /** Text to replace, to show a trap that the page warns of. */
  change?: [from: string, to: string];
}

function write(name: string, { files = {}, change }: Setup): void {
  const recipe = recipes.find(({ recipe }) => recipe === name) ?? expect.unreachable(`No recipe is named ${name}`);
  if (change) expect(recipe.code).toContain(change[0]);
  const code = change ? recipe.code.replace(...change) : recipe.code;
  const all = { ...files, 'recipe.mjs': toJavaScript({ ...recipe, code }, recipeOptions) };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(app, file), text);
}

/** Runs a recipe of the manual in a process of its own, on the clock of `held-clock.mjs`. */
export function start(name: string, setup: Setup) {
  write(name, setup);
  const execArgv = ['--enable-source-maps', '--import=./held-clock.mjs'];
  const child = fork('recipe.mjs', setup.args ?? [], { cwd: app, env: setup.env, execArgv, silent: true });

  const seen = { stdout: '', stderr: '', waits: [] as number[] };
  child.stdout?.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  child.on('message', ({ waited }: { waited?: number }) =>
    waited === undefined ? child.emit('done') : seen.waits.push(waited),
  );
  const ended = once(child, 'close').then(([code, signal]) => ({ ...seen, code: code ?? signal }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });

  async function tellClock(message: object) {
    child.send(message);
    const early = await Promise.race([once(child, 'done').then(() => undefined), ended]);
    expect(early, 'The recipe ended first').toBeUndefined();
  }

  const prints = (stream: 'stdout' | 'stderr', pattern: RegExp) =>
    eventually(() => pattern.exec(seen[stream])?.[0] ?? expect.unreachable(`No ${pattern} in ${JSON.stringify(seen)}`));

  return {
    /** The exit code, the output, and the length of each timer that fired. */
    ended,
    prints,
    /** The address that a server says it listens on. */
    address: () => prints('stdout', /(?<=Listening on )http:\/\/127\.0\.0\.1:\d+(?=\n)/),
    /** Fires a timer of exactly this length, as soon as there is one. */
    endWait: (time: Duration) => tellClock({ endWait: duration(time) }),
    /** Moves the time on, and fires no timer. */
    skip: (time: Duration) => tellClock({ skip: duration(time) }),
    kill: (signal: NodeJS.Signals) => child.kill(signal),
  };
}
