import type { Selector } from './outcome.ts';

/**
 * Old tests that say nothing of today's build, though they touch no private name. Those that do are found as they
 * run. A test that fails because behaviour changed never belongs here.
 */
export const leftOut: (Selector & { why: string })[] = [
  {
    file: 'packages/core/src/index.test.ts',
    tests: ['imports no package', 'imports only from earlier layers'],
    why: "They read the release's source.",
  },
  {
    file: 'packages/react/src/index.test.ts',
    tests: ['exports four hooks', 'exports the client', 'is tested at the floor'],
    why: "They read the release's entry and manifest. The type check finds an export that is gone.",
  },
  {
    file: 'tooling/src/docs.test.ts',
    tests: ['the examples in the doc comments'],
    why: "They read the release's source.",
  },
  {
    file: 'packages/express/src/idempotency/memory-store.test.ts',
    why: 'Its subject is private, and kept as a fixture.',
  },
  {
    file: 'packages/redis/test/cluster.test.ts',
    tests: ['puts each key in the slot'],
    why: 'Its subject is private, and kept as a fixture.',
  },
  {
    release: 'c26a556',
    file: 'packages/redis/test/rolling-deployment.test.ts',
    why: "Today's version runs instead, against every release.",
  },
  {
    release: 'c26a556',
    file: 'packages/redis/test/fault-run/fault-run.test.ts',
    why: "It depends on the machine's speed. Today's version is in test:slow.",
  },
  {
    release: 'c26a556',
    file: 'packages/redis/test/own-load.test.ts',
    why: "It depends on the machine's speed. Today's version is in test:slow.",
  },
];
