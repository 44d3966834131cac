import { once } from 'node:events';
import { createServer } from 'node:http';
import { BulkheadFullError, CircuitOpenError, ensureOk, RateLimitError, TimeoutError } from '@retry/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorType } from './error-type.ts';

class OutOfStock extends Error {}
class ShopClosed extends CircuitOpenError {}

const unreadable = {
  get status() {
    throw new Error('no');
  },
};

it.each([
  ['503', new Error('wrapped', { cause: { status: 503 } })],
  ['timeout', new TimeoutError(5)],
  ['timeout', new DOMException('late', 'TimeoutError')],
  ['CircuitOpenError', new CircuitOpenError()],
  ['BulkheadFullError', new BulkheadFullError()],
  ['RateLimitError', new RateLimitError(5)],
  ['ShopClosed', new ShopClosed()],
  ['OutOfStock', Object.assign(new OutOfStock(), { status: 200 })],
  ['RangeError', new RangeError('ada@example.com')],
  ['DOMException', new DOMException('no', 'ada@example.com')],
  ['_OTHER', 'ada@example.com'],
  ['_OTHER', undefined],
  ['_OTHER', { name: 'Ada', constructor: { name: 'Ada' } }],
  ['_OTHER', Object.create(null)],
  ['_OTHER', new (class extends Error {})()],
])('is %s for %o', (type, error) => {
  expect(errorType(error)).toBe(type);
});

it('is _OTHER for an error that cannot be read', () => {
  expect(errorType(unreadable)).toBe('_OTHER');
});

it("tells apart what a real fetch meets, though most of it is fetch's TypeError", async () => {
  const server = createServer((req, res) => (req.url === '/cut' ? req.socket.destroy() : res.writeHead(429).end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const typeAt = (path) =>
    fetch(url + path)
      .then(ensureOk)
      .catch(errorType);

  const whileUp = [await typeAt('/busy'), await typeAt('/cut')];
  server.close().closeAllConnections();
  await once(server, 'close');
  expect(whileUp).toEqual(['429', 'UND_ERR_SOCKET']);
});

it('finds a network code on the error, or on a cause', () => {
  const refused = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
  const fetchFailed = new TypeError('fetch failed', { cause: refused });
  expect([refused, fetchFailed, new Error('client', { cause: fetchFailed })].map(errorType)).toEqual(
    Array(3).fill('ECONNREFUSED'),
  );
});

it('takes no text from any field of an error', () => {
  const text = fc.oneof(fc.string(), fc.stringMatching(/^E[A-Z]{8,12}$/), fc.stringMatching(/^[A-Z][a-z]{8,12}Error$/));
  fc.assert(
    fc.property(text, (said) => {
      const fields = { name: said, code: said, type: said, status: said, constructor: { name: said } };
      expect(errorType(Object.assign(new Error(said, { cause: fields }), fields))).toBe('Error');
    }),
  );
});
