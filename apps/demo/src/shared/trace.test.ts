import { TimeoutError } from '@retry/core';
import { expect, it } from 'vitest';
import { afterEvent } from './trace.ts';

const stepsOf = (events) => events.reduce((steps, [time, event]) => afterEvent(steps, event, time), []);

it('ends a wait when the next request leaves, not when it was due', () => {
  const steps = stepsOf([
    [0, { type: 'request' }],
    [100, { type: 'timeout' }],
    [101, { type: 'retry', error: new TimeoutError(100), delay: 5000 }],
    [300, { type: 'request' }],
    [310, { type: 'reply', status: 200 }],
  ]);
  expect(steps).toEqual([
    { kind: 'failed', note: 'timeout', from: 0, to: 101 },
    { kind: 'wait', note: 'wait', from: 101, to: 300 },
    { kind: 'succeeded', note: '200', from: 300, to: 310 },
  ]);
});

it.each([
  [{ type: 'giveUp', error: new TypeError('Failed to fetch') }, 'failed', 'no reply'],
  [{ type: 'giveUp', error: { status: 503 } }, 'failed', '503'],
  [{ type: 'call', outcome: 'success' }, 'succeeded', '200'],
  [{ type: 'call', outcome: 'failure', error: { status: 404 } }, 'failed', '404'],
  [{ type: 'call', outcome: 'abort' }, 'cancelled', 'cancelled'],
  [{ type: 'cancel' }, 'cancelled', 'cancelled'],
])('ends a running attempt on %j', (event, kind, note) => {
  expect(afterEvent(stepsOf([[0, { type: 'request' }]]), event, 9)).toEqual([{ kind, note, from: 0, to: 9 }]);
});
