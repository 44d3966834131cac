import { describe } from 'vitest';
import { compareWithBare } from '../../../../../packages/express/src/wrapped-against-bare.test-support.ts';
import { lightMyRequest } from './hosts.test-support.ts';

const host = lightMyRequest;

describe('under light-my-request, a wrapped route answers as the bare one', () => compareWithBare(host));
