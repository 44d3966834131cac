import { describe } from 'vitest';
import { compareWithBare, places } from '../../../../../packages/express/src/wrapped-against-bare.test-support.ts';
import { overHttp2 } from './hosts.test-support.ts';

// A third of the table. A process keeps the memory of its HTTP/2 apps, and the whole would not fit in its heap.
const third = places.filter((_, index) => index % 3 === 1);

describe('over HTTP/2, a wrapped route answers as the bare one', () => compareWithBare(overHttp2, third));
