import { tests } from '../../tooling/vitest.ts';

export default tests({ test: { typecheck: { enabled: true, tsconfig: 'test/tsconfig.json' } } });
