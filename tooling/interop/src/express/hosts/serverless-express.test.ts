import serverlessExpress from '@codegenie/serverless-express';
import { describe } from 'vitest';
import { compareWithBare } from '../../../../../packages/express/src/wrapped-against-bare.test-support.ts';
import { lambda } from './hosts.test-support.ts';
import { testIdempotency } from './lambda.test-support.ts';

const adapter = lambda((app) => serverlessExpress({ app }));
// Its socket has no events.
const host = { ...adapter, cannot: (habit) => adapter.cannot(habit) || habit.includes('socket') };

describe('under serverless-express, a wrapped route answers as the bare one', () => compareWithBare(host));

describe('under serverless-express, idempotency', () => testIdempotency(host));
