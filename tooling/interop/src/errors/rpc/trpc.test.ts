import { createTRPCClient, httpBatchLink, httpLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { retryableRpcCodes } from '@trpc/server/unstable-core-do-not-import';
import { testHttpClient } from '../http/client.ts';
import { aborts, connectionFaults, cutBodies, redirects, replies } from '../http/faults.ts';
import { dropsReason, onNodeFetch, retries501 } from '../http/quirks.ts';
import { HOST, listen } from '../support/loopback.ts';
import { lasting, lastingReply, transientReply } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';

testHttpClient('tRPC, with no answer from its server', {
  send: ({ url, signal }) => createTRPCClient({ links: [httpLink({ url })] }).price.query(undefined, { signal }),
  faults: { ...connectionFaults, ...cutBodies, ...aborts, ...redirects, ...replies },
  except: {
    ...onNodeFetch,
    ...dropsReason,
    'its own timeout': null,
    // Its error for a body that is not JSON keeps nothing of the reply.
    "a proxy's 502 in HTML": lasting,
  },
});

const trpc = initTRPC.create();
const router = trpc.router({
  work: trpc.procedure.query(() => 'ok'),
  fail: trpc.procedure.input(String).query(({ input }) => {
    throw new TRPCError({ code: input });
  }),
});

/** In a batch with a call that works, the reply's status is 207, and only the body has the failure's. */
async function fail(link, code: string, headers = {}) {
  const port = await listen(createHTTPServer({ router, responseMeta: () => ({ headers: new Headers(headers) }) }));
  const client = createTRPCClient({ links: [link({ url: `http://${HOST}:${port}` })] });
  await Promise.all([client.work.query(), client.fail.query(code)]);
}

for (const [name, link] of Object.entries({ httpLink, httpBatchLink })) {
  const row = (code, reads, { headers = {}, differs = undefined } = {}) => ({
    fail: () => fail(link, code, headers),
    reads,
    // What it resumes a subscription after.
    clientRetries: ({ shape }) => retryableRpcCodes.includes(shape.code),
    differs,
  });
  const differs = 'a 408 or a 429 is transient over any protocol';
  testErrors(`tRPC's ${name}`, {
    UNAUTHORIZED: row('UNAUTHORIZED', lastingReply(401)),
    NOT_FOUND: row('NOT_FOUND', lastingReply(404)),
    NOT_IMPLEMENTED: row('NOT_IMPLEMENTED', lastingReply(501), { differs: retries501['a 501'] }),
    INTERNAL_SERVER_ERROR: row('INTERNAL_SERVER_ERROR', transientReply(500)),
    SERVICE_UNAVAILABLE: row('SERVICE_UNAVAILABLE', transientReply(503)),
    TIMEOUT: row('TIMEOUT', transientReply(408), { differs }),
    TOO_MANY_REQUESTS: row('TOO_MANY_REQUESTS', transientReply(429, 1000), {
      headers: { 'retry-after': '1' },
      differs,
    }),
  });
}
