import serverless from 'serverless-http';
import { describe } from 'vitest';
import { compareWithBare } from '../../../../../packages/express/src/wrapped-against-bare.test-support.ts';
import { lambda } from './hosts.test-support.ts';
import { testIdempotency } from './lambda.test-support.ts';

const host = lambda((app) => serverless(app, { binary: true }));

describe('under serverless-http, a wrapped route answers as the bare one', () => compareWithBare(host));

describe('under serverless-http, idempotency', () => testIdempotency(host));
