import type { Response } from 'express';
import { acknowledge } from '../http/dropped-write.ts';
import { HEADER_METHODS } from '../http/headers.ts';
import type { Method } from '../http/method.ts';

/** What Node's and Express's methods read of a response, beside its headers. */
const STATE = ['statusCode', 'statusMessage', '_header', 'finished'];

/**
 * A handler that calls `next` before its head leaves the answer to others, who write on the real response. Middleware
 * inside the handler, such as a router's own compression, has by then wrapped the buffered response's methods. Call
 * this before it can. It returns a function that moves those wrappers to the real response, and leads the buffered one
 * there.
 */
export function prepareHandOver(buffered: Response, res: Response): () => void {
  const own = Object.keys(buffered).filter((key) => typeof Reflect.get(buffered, key) === 'function');
  const real = new Map<string, Method>();
  const methods = [...new Set([...own, ...HEADER_METHODS])].filter((key) => key in res);
  for (const key of methods) {
    function apply(method: Method, self: unknown, args: unknown[]) {
      if (!real.has(key)) return method.apply(self, args);
      if (!res.writableEnded || /^(get|has)/.test(key)) return real.get(key)?.apply(res, args);
      acknowledge(args);
      return buffered;
    }
    Reflect.set(buffered, key, new Proxy(Reflect.get(buffered, key), { apply }));
  }
  const before = new Map(Object.entries(buffered));

  return () => {
    for (const key of methods) real.set(key, Reflect.get(res, key));
    for (const [key, member] of Object.entries(buffered)) {
      const isWrapper = typeof member === 'function' && member !== before.get(key);
      if (isWrapper || !(before.has(key) || key.startsWith('_'))) Reflect.set(res, key, member);
    }
    for (const key of STATE) {
      Object.defineProperty(buffered, key, {
        get: () => Reflect.get(res, key),
        set: (to) => Reflect.set(res, key, to),
      });
    }
    // Not `on`, which compression has changed for `drain`.
    for (const event of ['drain', 'finish']) res.addListener(event, () => buffered.emit(event));
  };
}
