import { fork } from 'node:child_process';
import { converse } from './converse.mjs';

/** Starts a script as a process that may call `handlers`, and returns the function that calls it. */
export function startWorker(script: URL, handlers: object) {
  const child = fork(script, { execArgv: [], serialization: 'advanced' });
  return Object.assign(converse(child, handlers), { child });
}

export type Worker = ReturnType<typeof startWorker>;
