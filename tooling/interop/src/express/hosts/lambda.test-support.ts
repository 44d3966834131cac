import { setImmediate } from 'node:timers/promises';
import { idempotency } from '@retry/express';
import express from 'express';
import { expect, it } from 'vitest';
import { memoryStore } from '../../../../../packages/express/src/idempotency/memory-store.ts';

/** What `idempotency` owes to any Lambda adapter. */
export function testIdempotency(host) {
  async function shop(options, ...parsers) {
    let runs = 0;
    const once = idempotency({ scope: () => 'ann', ...options });
    const send = await host.serve(express().use(...parsers, once, (_req, res) => res.status(201).json(++runs)));
    const headers = { 'idempotency-key': 'k', 'content-type': 'application/json' };
    return (body) => send({ method: 'POST', headers, body }).then(({ status, bytes }) => [status, String(bytes)]);
  }

  it.each([
    ['complete', false],
    ['release', true],
  ])("returns only after the store's %s, since the process is then frozen", async (method, didNoWork) => {
    const store = memoryStore(1);
    let isTold = false;
    async function slowly(...args) {
      for (let turn = 0; turn < 5; turn++) await setImmediate();
      isTold = true;
      return store[method](...args);
    }
    const post = await shop({ store: { ...store, [method]: slowly }, releaseIf: () => didNoWork });
    expect([await post(), isTold]).toEqual([[201, '1'], true]);
  });

  it('still answers if the store fails', async () => {
    const store = memoryStore(1);
    let tries = 0;
    const complete = (...args) => (tries++ ? store.complete(...args) : Promise.reject(new Error('down')));
    const post = await shop({ store: { ...store, complete } });
    expect(await post()).toEqual([201, '1']);
  });

  it.each([
    ['a parser', [express.json()]],
    ['no parser', []],
  ])('compares bodies, with %s', async (_, parsers) => {
    const post = await shop({}, ...parsers);
    expect([await post('{"tea":1}'), await post('{"tea":1}'), (await post('{"tea":2}'))[0]]).toEqual([
      [201, '1'],
      [201, '1'],
      422,
    ]);
  });
}
