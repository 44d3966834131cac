import { createRequire } from 'node:module';
import type { RequestHandler } from 'express';
import type { Contestant } from '../harness/row.ts';

// Neither peer has types.
const require = createRequire(import.meta.url);

export const PRIORITY_HEADER = 'x-priority';

/** The middleware that goes before the route. */
export const guards: Contestant<RequestHandler[]>[] = [
  {
    name: 'retry',
    role: 'ours',
    setup: '`shedLoad({ priority })`',
    packages: ['@retry/express', 'express'],
    async load() {
      const { shedLoad } = await import('@retry/express');
      return [shedLoad({ priority: (request) => (request.headers[PRIORITY_HEADER] ? 1 : 0) })];
    },
  },
  { name: 'bare', role: 'peer', setup: 'the route alone', packages: ['express'], load: async () => [] },
  {
    name: 'overload-protection',
    role: 'peer',
    setup: 'its defaults',
    packages: ['overload-protection'],
    load: async () => [require('overload-protection')('express')],
  },
  {
    name: 'toobusy-js',
    role: 'peer',
    setup: 'its defaults, and the middleware of its README',
    packages: ['toobusy-js'],
    async load() {
      const isTooBusy: () => boolean = require('toobusy-js');
      return [(_request, response, next) => (isTooBusy() ? response.sendStatus(503) : next())];
    },
  },
];
