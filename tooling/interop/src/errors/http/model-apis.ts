import { lastingReply, transientReply } from '../support/readings.ts';
import { type Fault, faults, reply } from './faults.ts';
import { dropsReason, ignoresNamedWaits, onNodeFetch, retries409, retries501, retriesGarbage } from './quirks.ts';

/** One generator makes the clients of OpenAI and Anthropic, so they meet the same faults in the same way. */
export const modelFaults = {
  ...faults,
  'a wait in retry-after-ms': { serve: reply(429, { 'retry-after-ms': 20 }), reads: transientReply(429, 20) },
  'a 400 that says to retry': { serve: reply(400, { 'x-should-retry': 'true' }), reads: transientReply(400) },
  'a 500 that says not to retry': { serve: reply(500, { 'x-should-retry': 'false' }), reads: lastingReply(500) },
} satisfies Record<string, Fault>;

export const modelQuirks = { ...onNodeFetch, ...dropsReason };
export const modelDifferences = { ...retriesGarbage, ...retries409, ...retries501, ...ignoresNamedWaits };
export const NEEDS_PAYMENT = 'no wait refills a paid quota';

/** A 200 whose stream holds one server-sent event. */
export const streamOf = (event: string, data: unknown) =>
  reply(
    200,
    { 'content-type': 'text/event-stream' },
    `${event && `event: ${event}\n`}data: ${JSON.stringify(data)}\n\n`,
  );

export async function drain(stream: PromiseLike<AsyncIterable<unknown>>): Promise<void> {
  for await (const _ of await stream);
}
