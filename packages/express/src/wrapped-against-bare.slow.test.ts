import { describe } from 'vitest';
import { versions } from './app.test-support.ts';
import { compareWithBare, http1, places } from './wrapped-against-bare.test-support.ts';

describe.each(versions)('on %s, a wrapped route answers as the bare one', (_, express) => {
  compareWithBare(http1(express), places.slice(1));
});
