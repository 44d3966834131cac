import { Call } from '../engine/call.ts';
import type { RunOptions } from '../engine/context.ts';
import { runReaders } from '../engine/policy.ts';
import { Scope } from '../engine/scope.ts';
import { listen, reasonOf } from '../engine/signals.ts';
import { abortAfter } from '../engine/time-limit.ts';
import { untilAborted } from '../engine/until-aborted.ts';
import { abortError } from '../errors/abort.ts';
import { readOptions } from '../options/read-options.ts';
import { callback } from '../options/readers.ts';
import { refuse } from '../options/refuse.ts';
import { getClock } from '../time/clock.ts';
import { type Duration, duration } from '../time/duration.ts';
import { type OneCount, type Plan, type RetryOptions, retryReaders, toPlan } from './options.ts';
import { RetryWait } from './retry-wait.ts';
import { begin, Series } from './series.ts';

/** What `retryStream` tells the function that opens the stream. */
export interface StreamAttempt<Item> {
  /** The last item that was delivered, to resume after. */
  readonly last: Item | undefined;
  /** Which opening this is, from 1. */
  readonly attempt: number;
  /** Aborts when this opening breaks, when the caller aborts, or when the loop is left early. */
  readonly signal: AbortSignal;
  /** Says that the stream cannot resume from here on, so that a break ends it. */
  readonly final: () => void;
}

/** The options of `retryStream`: those of `retry` without `until`, and three of `run`'s. */
export interface RetryStreamOptions
  extends Omit<RetryOptions, 'until'>,
    Pick<RunOptions, 'signal' | 'onEvent' | 'beforeRetry'> {
  /**
   * The longest wait for the first item, and for each next one. Then the opening breaks with `TimeoutError`.
   * The time that the loop's body takes does not count. Default: none.
   */
  idleTimeout?: Duration | undefined;
}

type StreamPlan = Plan & { idleTimeout: number };

type Open<Item> = (attempt: StreamAttempt<Item>) => AsyncIterable<Item> | PromiseLike<AsyncIterable<Item>>;

type Iterating<Item> = Promise<AsyncIterator<Item>>;

async function connect<Item>(open: Open<Item>, attempt: StreamAttempt<Item>, scope: Scope): Iterating<Item> {
  const stream = await open(attempt);
  if (stream?.[Symbol.asyncIterator]) return stream[Symbol.asyncIterator]();
  scope.final();
  return refuse("retryStream: the function's result", stream, 'return an async iterable');
}

const close = (source: Iterating<unknown>) => source.then((items) => items.return?.()).catch(() => {});

/** Waits for the source's next step, unless the reader leaves or the source is idle for too long. */
function pull<Item>(source: Iterating<Item>, opening: Scope, { idleTimeout, name }: StreamPlan) {
  const step = source.then((items) => (opening.aborted ? Promise.reject(opening.reason) : items.next()));
  const stopTimer = idleTimeout < Infinity ? abortAfter(opening, { ms: idleTimeout, name }) : undefined;
  return untilAborted(opening, step, stopTimer);
}

/** Delivers items until the stream ends or `reader` aborts, which leaving the loop also does. */
async function* resume<Item>(open: Open<Item>, plan: StreamPlan, reader: Scope): AsyncGenerator<Item, void, undefined> {
  const caller = reader.call.options?.signal;
  if (caller?.aborted) throw reasonOf(caller);
  const stop = caller && listen(caller, (reason) => reader.abort(reason));

  /** The failures since the last item. */
  let series: Series | undefined = new Series(plan, reader, begin(plan, reader));
  let last: Item | undefined;
  try {
    for (let attempt = 1; !reader.aborted; attempt++) {
      const opening = reader.child();
      // An opening that was given up may still run on, and has no say in the next.
      const final = () => void (opening.aborted || reader.final());
      const source = connect(open, { last, attempt, signal: opening.signal, final }, reader);
      let state: 'reading' | 'delivering' | 'over' = 'reading';
      try {
        for (;;) {
          const step = await pull(source, opening, plan);
          state = step.done ? 'over' : 'delivering';
          if (step.done) return;
          series = undefined;
          last = step.value;
          yield last;
          state = 'reading';
        }
      } catch (error) {
        if (reader.aborted) break;
        state = 'over';
        // One that went idle has not ended by itself.
        if (opening.aborted) close(source);
        opening.abort(error);
        series ??= new Series(plan, reader, getClock().now());
        const pause = Promise.resolve(new RetryWait(series).take(error, false));
        await untilAborted(reader, pause).catch((thrown: unknown) => {
          if (!reader.aborted) throw thrown;
        });
      } finally {
        const closing = state !== 'over' && close(source);
        // A source that is still reading may hang, and the reader must not wait for it.
        if (state === 'delivering') await closing;
      }
    }
    if (caller?.aborted) throw reasonOf(caller);
  } finally {
    stop?.();
  }
}

/**
 * Reads a stream, and opens it again when it breaks. Each delivered item resets the count of tries and the time
 * towards `maxElapsed`. Leaving the loop closes the source. The defaults are those of `retry`.
 * Write the type of the items, as below: TypeScript cannot infer it from a function that also receives it.
 *
 * @example
 * async function* countFrom(start: number) {
 *   for (let n = start; n < 10; n++) yield n;
 * }
 * for await (const n of retryStream<number>(({ last = -1 }) => countFrom(last + 1))) console.log(n);
 */
export function retryStream<Item, Tries = unknown, Retries = unknown>(
  open: (attempt: StreamAttempt<Item>) => AsyncIterable<Item> | PromiseLike<AsyncIterable<Item>>,
  options?: RetryStreamOptions & OneCount<Tries, Retries>,
): AsyncIterable<Item> {
  const fn = callback(open, 'retryStream: the function');
  const { until, ...ofRetry } = retryReaders;
  const { signal, onEvent, beforeRetry } = runReaders;
  const readers = { ...ofRetry, signal, onEvent, beforeRetry, idleTimeout: duration };
  const given = readOptions('retryStream', options, readers);
  const plan = { idleTimeout: Infinity, ...toPlan('retryStream', given) };
  return {
    [Symbol.asyncIterator]() {
      const reader = new Scope(new Call(fn, given)).child();
      const items = resume(open, plan, reader);
      return {
        next: () => items.next(),
        // A generator's own `return` would queue behind a pending `next`, and so behind endless retries.
        return() {
          reader.abort(abortError('The reader left the stream'));
          return items.return();
        },
      };
    },
  };
}
