import type { Readable } from 'node:stream';
import type { Request } from 'express';

/** What routers rewrite as a request passes through them. */
export type Routing = Partial<Pick<Request, 'url' | 'baseUrl' | 'params'>>;

const isRouting = (key: PropertyKey) => key === 'url' || key === 'baseUrl' || key === 'params';

/**
 * The same request, but for `members` and `routing`, which take the writes to their keys. All others go through.
 * Given a `stream`, it has that one's body, state and events.
 */
export function requestView(req: Request, members: object, routing: Routing, stream?: Readable): Request {
  function ownerOf(key: PropertyKey): object {
    if (stream && key in stream && !(key in Object.prototype)) return stream;
    return Object.hasOwn(members, key) ? members : req;
  }

  return new Proxy(req, {
    get(_, key, view) {
      if (Object.hasOwn(routing, key)) return Reflect.get(routing, key);
      const owner = ownerOf(key);
      const member = Reflect.get(owner, key, view);
      // Node's iterator tells its stream by identity, so it must not be given the view.
      return key === Symbol.asyncIterator || key === 'iterator' ? member.bind(owner) : member;
    },
    set: (_, key, value) => Reflect.set(isRouting(key) ? routing : ownerOf(key), key, value),
  });
}
