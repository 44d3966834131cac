import { devNull } from 'node:os';
import { DynamoDB } from '@aws-sdk/client-dynamodb';
import { S3 } from '@aws-sdk/client-s3';
import { vi } from 'vitest';
import { lastingReply, transient, transientReply } from '../support/readings.ts';
import { type Call, each, testHttpClient } from './client.ts';
import { aborts, connectionFaults, crash, cutBodies, replies, reply } from './faults.ts';
import { ignoresNamedWaits, stopsAtHeaders } from './quirks.ts';

// With these and the settings below, the SDK reads nothing of the machine's and talks only to the endpoint.
vi.stubEnv('AWS_CONFIG_FILE', devNull);
vi.stubEnv('AWS_SHARED_CREDENTIALS_FILE', devNull);
vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true');

const settings = ({ url, timeout, retries }: Call) => ({
  endpoint: url,
  region: 'us-east-1',
  defaultsMode: 'standard' as const,
  credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
  maxAttempts: retries + 1,
  requestHandler: { requestTimeout: timeout, throwOnRequestTimeout: true },
});

const named = (name, reads, headers = {}) => ({
  serve: reply(reads.status, headers, { __type: `com.amazonaws.dynamodb.v20120810#${name}`, message: 'no' }),
  reads,
});
const THROTTLES = [
  'BandwidthLimitExceeded',
  'EC2ThrottledException',
  'LimitExceededException',
  'PriorRequestNotComplete',
  'ProvisionedThroughputExceededException',
  'RequestLimitExceeded',
  'RequestThrottled',
  'RequestThrottledException',
  'SlowDown',
  'ThrottledException',
  'Throttling',
  'ThrottlingException',
  'TooManyRequestsException',
  'TransactionInProgressException',
];

testHttpClient('DynamoDB', {
  send: (call) =>
    new DynamoDB(settings(call)).putItem({ TableName: 't', Item: { id: { S: '1' } } }, { abortSignal: call.signal }),
  faults: {
    ...connectionFaults,
    ...cutBodies,
    ...aborts,
    ...replies,
    ...Object.fromEntries(THROTTLES.map((name) => [name, named(name, transientReply(400))])),
    'a refused connection after its own retry': { serve: crash, retries: 1, countable: false, reads: transient },
    'a wait in X-Amz-Retry-After': named('ThrottlingException', transientReply(400, 20), { 'x-amz-retry-after': 20 }),
    'an error that is marked $retryable': named('ReplicatedWriteConflictException', transientReply(409)),
    'a skewed clock, which it has corrected': named('InvalidSignatureException', transientReply(400), {
      date: new Date(0).toUTCString(),
    }),
    'a bad signature': named('InvalidSignatureException', lastingReply(400)),
    'a failed condition': named('ConditionalCheckFailedException', lastingReply(400)),
    'an exhausted quota': named('ServiceQuotaExceededException', lastingReply(400)),
  },
  except: {
    ...each(cutBodies, { status: 200 }),
    // It reports this as a reset.
    "the caller's abort within the body": null,
  },
  // It retries that one after all, since the reply's `Date` tells it that its clock is wrong.
  differs: { ...ignoresNamedWaits, 'a 403 with an exhausted rate limit': undefined },
});

const xml = (code, reads) => ({
  serve: reply(reads.status, { 'content-type': 'application/xml' }, `<Error><Code>${code}</Code></Error>`),
  reads,
});
const s3 = (call: Call) => new S3({ ...settings(call), forcePathStyle: true });

testHttpClient('S3', {
  send: async (call) => (await s3(call).getObject({ Bucket: 'b', Key: 'k' })).Body.transformToString(),
  faults: {
    ...cutBodies,
    SlowDown: xml('SlowDown', transientReply(503)),
    RequestTimeout: xml('RequestTimeout', transientReply(400)),
    NoSuchKey: xml('NoSuchKey', lastingReply(404)),
  },
  differs: stopsAtHeaders,
});

testHttpClient("S3's copy", {
  send: (call) => s3(call).copyObject({ Bucket: 'b', Key: 'k', CopySource: 'b/j' }),
  faults: { 'an error inside a 200': { ...xml('InternalError', { status: 200 }), reads: transientReply(503) } },
  differs: {},
});
