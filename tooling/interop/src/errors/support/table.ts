import { installClock } from '@retry/testing';
import { beforeAll, describe, test } from 'vitest';
import { NOW, type Reading, read } from './readings.ts';

export interface Row {
  /** Makes the real client throw. */
  fail(): PromiseLike<unknown>;
  reads: Reading;
  /** Whether the client's own retries take this failure. */
  clientRetries?: ((error: unknown) => boolean | Promise<boolean>) | undefined;
  /** Why `isTransient` says otherwise than the client does. */
  differs?: string | undefined;
}

beforeAll(() => installClock({ now: NOW }).restore);

function thrownBy(fail: () => PromiseLike<unknown>): Promise<unknown> {
  return Promise.resolve(fail()).then(
    () => Promise.reject(new Error('The client did not fail')),
    (error) => error,
  );
}

/** One test for each row: how core reads the error, bare and as a cause, and whether the client agrees. */
export function testErrors(client: string, rows: Record<string, Row>): void {
  describe.concurrent(client, () => {
    for (const [failure, { fail, reads, clientRetries, differs }] of Object.entries(rows)) {
      test(differs ? `${failure} (unlike the client: ${differs})` : failure, async ({ expect }) => {
        const error = await thrownBy(fail);
        if (clientRetries) {
          expect
            .soft(await clientRetries(error), 'the client retries')
            .toBe(differs ? !reads.transient : reads.transient);
        }
        expect(await read(error), String(error)).toEqual(reads);
        expect(await read(new Error('x', { cause: error })), 'as a cause').toEqual(reads);
      });
    }
  });
}
