import { tests } from './vitest.ts';

export default tests({
  // Node 20 cannot parse `using`.
  oxc: { target: 'es2022' },
  test: { include: ['{src,compat}/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
