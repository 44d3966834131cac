import { once } from 'node:events';
import { Readable } from 'node:stream';
import { installClock } from '@retry/testing';
import { describe, expect, it, vi } from 'vitest';
import { down, flush, listenersOn, never, track, withStatus } from '../../test-support/index.ts';
import { retryStream, TimeoutError } from '../index.ts';

async function toArray(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

/** Each opening yields the items of one script, and throws the errors. */
function scripted(...scripts) {
  return vi.fn(async function* ({ attempt }) {
    for (const step of scripts[Math.min(attempt, scripts.length) - 1]) {
      if (step instanceof Error) throw step;
      yield step;
    }
  });
}

it('reopens after the last item delivered', async () => {
  using clock = installClock();
  const { signal } = new AbortController();
  const open = scripted([1, 2, down], [down], [3]);
  expect(await clock.run(toArray(retryStream(open, { delay: '1s', backoff: 2, signal })))).toEqual([1, 2, 3]);
  expect(open.mock.calls.map(([{ last, attempt }]) => [last, attempt])).toEqual([
    [undefined, 1],
    [2, 2],
    [2, 3],
  ]);
  expect([clock.waits, listenersOn(signal), open.mock.lastCall[0].signal.aborted]).toEqual([[1000, 2000], 0, false]);
});

it('starts the count, the waits and the time afresh after progress', async () => {
  using clock = installClock();
  const open = scripted([1, down], [2, down], [3, down], [down]);
  const stream = retryStream(open, { delay: '1s', backoff: 2, maxElapsed: '3s' });
  await expect(clock.run(toArray(stream))).rejects.toBe(down);
  expect(clock.waits).toEqual([1000, 1000, 1000, 2000]);
});

it('retries a failure to open, takes a promise of a stream, and obeys on', async () => {
  const open = vi
    .fn()
    .mockRejectedValueOnce(down)
    .mockResolvedValue(Readable.from(['a']));
  expect(await toArray(retryStream(open, { delay: 0 }))).toEqual(['a']);
  const gone = scripted([withStatus(404)]);
  await expect(toArray(retryStream(gone))).rejects.toMatchObject({ status: 404 });
  expect(gone).toHaveBeenCalledTimes(1);
});

it('opens nothing until it is read', async () => {
  const open = scripted([1]);
  retryStream(open);
  await expect(toArray(retryStream(open, { signal: AbortSignal.abort('gone') }))).rejects.toBe('gone');
  expect(open).not.toHaveBeenCalled();
});

it("closes the source when the loop is left, and does not retry the loop's own error", async () => {
  const source = Readable.from([1, 2, 3]);
  const open = vi.fn(() => source);
  const read = async () => {
    for await (const _item of retryStream(open)) throw down;
  };
  await expect(read()).rejects.toBe(down);
  expect([source.destroyed, open.mock.calls.length, open.mock.lastCall[0].signal.aborted]).toEqual([true, 1, true]);
});

it.each([
  ['a wait', scripted([down])],
  ['a source that hangs', () => ({ [Symbol.asyncIterator]: () => ({ next: never }) })],
])('rejects at once on an abort in %s', async (_when, open) => {
  using clock = installClock();
  const caller = new AbortController();
  const items = toArray(retryStream(open, { delay: '1m', signal: caller.signal }));
  await flush();
  caller.abort('gone');
  await expect(items).rejects.toBe('gone');
  expect([clock.pending, listenersOn(caller.signal)]).toEqual([0, 0]);
});

it('closes a source that is waiting for its next item when the caller aborts', async () => {
  const caller = new AbortController();
  const close = vi.fn(async () => ({ done: true }));
  const source = { [Symbol.asyncIterator]: () => ({ next: never, return: close }) };
  const items = toArray(retryStream(() => source, { signal: caller.signal }));
  await flush();
  caller.abort('gone');
  await expect(items).rejects.toBe('gone');
  await flush();
  expect(close).toHaveBeenCalledTimes(1);
});

it('refuses a result that is no stream, without retrying', async () => {
  const open = vi.fn(() => 5);
  await expect(toArray(retryStream(open))).rejects.toThrow('return an async iterable');
  expect(open).toHaveBeenCalledTimes(1);
});

it('gives each opening a signal of its own, which aborts when it breaks', async () => {
  const open = scripted([down], [1]);
  await toArray(retryStream(open, { delay: 0 }));
  expect(open.mock.calls.map(([{ signal }]) => signal.reason)).toEqual([down, undefined]);
});

it('stops reopening when its reader goes during a wait', async () => {
  using clock = installClock();
  const open = scripted([down]);
  const reader = Readable.from(retryStream(open, { tries: Infinity })).resume();
  await clock.untilWaiting();
  await once(reader.destroy(), 'close');
  expect([open.mock.calls.length, clock.pending]).toEqual([1, 0]);
});

it('can be left while the clean-up of the source waits for its signal', async () => {
  const log = [];
  async function* open({ signal }) {
    const aborted = once(signal, 'abort');
    try {
      yield 1;
    } finally {
      log.push(await aborted.then(() => 'closed'));
    }
  }
  for await (const _item of retryStream(open)) break;
  expect(log).toEqual(['closed']);
});

describe('idleTimeout', () => {
  /** Yields the count of its opening after each of these waits, and notes that it was closed. */
  const slow = (clock, waits, closed = []) =>
    vi.fn(async function* ({ attempt, signal }) {
      signal.addEventListener('abort', () => closed.push([clock.now(), signal.reason.name]));
      for (const wait of waits[attempt - 1] ?? []) yield clock.sleep(wait).then(() => attempt);
    });

  it('breaks an opening that is silent for too long, before the first item or after one', async () => {
    using clock = installClock();
    const closed = [];
    const stream = retryStream(slow(clock, [['1m'], [900, 900, '1m'], [900]], closed), { idleTimeout: '1s', delay: 0 });
    expect(await clock.run(toArray(stream))).toEqual([2, 2, 3]);
    expect(closed).toEqual([
      [1000, 'TimeoutError'],
      [3800, 'TimeoutError'],
    ]);
  });

  it('covers the opening itself, and ends with TimeoutError', async () => {
    using clock = installClock();
    await expect(clock.run(toArray(retryStream(never, { idleTimeout: '1s', delay: 0 })))).rejects.toThrow(TimeoutError);
    expect([clock.now(), clock.pending]).toEqual([3000, 0]);
  });

  it("does not count the time that the loop's body takes, nor the wait before a retry", async () => {
    using clock = installClock();
    const open = scripted([1, 2, down], [3]);
    async function read() {
      for await (const _ of retryStream(open, { idleTimeout: '1s', delay: '5s' })) await clock.sleep('1m');
    }
    await clock.run(read());
    expect([open.mock.calls.length, clock.now(), clock.pending]).toEqual([2, 185_000, 0]);
  });

  it('closes a source that opens too late', async () => {
    using clock = installClock();
    const late = { next: vi.fn(never), return: vi.fn() };
    const open = () => clock.sleep('2s').then(() => ({ [Symbol.asyncIterator]: () => late }));
    const reading = track(toArray(retryStream(open, { idleTimeout: '1s', tries: 1 })));
    await clock.advance('2s');
    expect(reading.value).toBeInstanceOf(TimeoutError);
    expect([late.next.mock.calls.length, late.return.mock.calls.length]).toEqual([0, 1]);
  });
});

describe('final()', () => {
  it.each([
    ['a break', () => Promise.reject(down), down],
    ['silence', never, new TimeoutError(1000)],
  ])('lets %s end the stream, though one before it was retried', async (_, end, error) => {
    using clock = installClock();
    const open = vi.fn(async function* ({ attempt, final }) {
      if (attempt === 1) throw down;
      final();
      yield 'word';
      await end();
    });
    await expect(clock.run(toArray(retryStream(open, { idleTimeout: '1s' })))).rejects.toEqual(error);
    expect(open).toHaveBeenCalledTimes(2);
  });

  it('means nothing from an opening that was given up', async () => {
    using clock = installClock();
    async function* open({ attempt, final }) {
      if (attempt === 1) await clock.sleep(1500).then(final);
      if (attempt === 2) await clock.sleep(900).then(() => Promise.reject(down));
      yield attempt;
    }
    expect(await clock.run(toArray(retryStream(open, { idleTimeout: '1s', delay: 0 })))).toEqual([3]);
  });

  it('holds for one reading of the stream only', async () => {
    using clock = installClock();
    let readings = 0;
    const stream = retryStream(async function* ({ attempt, final }) {
      if (attempt === 1 && ++readings === 1) final();
      if (attempt === 1) throw down;
      yield 'word';
    });
    await expect(clock.run(toArray(stream))).rejects.toBe(down);
    expect(await clock.run(toArray(stream))).toEqual(['word']);
  });
});
