import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { fallback, GoogleAuth, googleAuthLibrary, grpc, lro, protobuf, Status } from 'google-gax';
import { reply } from '../http/faults.ts';
import { googleError, RETRY_INFO } from '../http/google-errors.ts';
import { atEnd, HOST, listen } from '../support/loopback.ts';
import { lasting, lastingReply, transient, transientReply } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';
import { serveHttp2 } from './http2-server.ts';

const require = createRequire(import.meta.resolve('google-gax'));
const protos = (name: string) => protobuf.Root.fromJSON(require(`../protos/${name}.json`));

// With a client of its own, it does not look for credentials.
const auth = new GoogleAuth({ authClient: new googleAuthLibrary.PassThroughClient(), projectId: 'dummy' });

/** Calls the service for long-running operations, whose client is part of the library. */
function getOperation(builder, options) {
  const client = builder.operationsClient({ auth, servicePath: HOST, ...options });
  atEnd(async () => (await client.operationsStub).close());
  return client.getOperation({ name: 'operations/hat' }, { retry: null });
}

const overRest = (body, reads) => ({
  async fail() {
    const port = await listen(createServer((_request, response) => reply(body.error.code, {}, body)({ response })));
    return getOperation(fallback.lro({ auth, protoJson: protos('operations') }), { port, protocol: 'http' });
  },
  reads,
});

function withRetryInfo(code: Status, retryDelay: object): string {
  const types = protos('status');
  const encode = (type, fields) => Buffer.from(types.lookupType(`google.rpc.${type}`).encode(fields).finish());
  const detail = { type_url: 'type.googleapis.com/google.rpc.RetryInfo', value: encode('RetryInfo', { retryDelay }) };
  return encode('Status', { code, details: [detail] }).toString('base64');
}

const overGrpc = (code: Status, reads, retryDelay?: object) => ({
  async fail() {
    const headers = {
      ':status': 200,
      'content-type': 'application/grpc',
      'grpc-status': code,
      'grpc-status-details-bin': retryDelay && withRetryInfo(code, retryDelay),
    };
    const port = await serveHttp2((stream) => stream.respond(headers, { endStream: true }));
    return getOperation(lro({ auth }), {
      port,
      sslCreds: grpc.credentials.createInsecure(),
      'grpc.enable_http_proxy': 0,
    });
  },
  reads,
});

testErrors('google-gax, over REST', {
  'a quota with RetryInfo': overRest(RETRY_INFO, transientReply(429, 1500)),
  UNAVAILABLE: overRest(googleError(503, 'UNAVAILABLE'), transientReply(503)),
  DEADLINE_EXCEEDED: overRest(googleError(504, 'DEADLINE_EXCEEDED'), transientReply(504)),
  INVALID_ARGUMENT: overRest(googleError(400, 'INVALID_ARGUMENT'), lastingReply(400)),
});

testErrors('google-gax, over gRPC', {
  'a quota with RetryInfo': overGrpc(
    Status.RESOURCE_EXHAUSTED,
    { ...transient, wait: 1500 },
    { seconds: 1, nanos: 5e8 },
  ),
  'a wait of under a second': overGrpc(Status.UNAVAILABLE, { ...transient, wait: 20 }, { nanos: 2e7 }),
  UNAVAILABLE: overGrpc(Status.UNAVAILABLE, transient),
  INVALID_ARGUMENT: overGrpc(Status.INVALID_ARGUMENT, lasting),
});
