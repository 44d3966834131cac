interface AsyncHooks {
  AsyncResource: new (type: string) => { runInAsyncScope(callback: () => void): void };
}

interface Runtime {
  process?: { getBuiltinModule?(name: string): unknown };
}

let hooks: AsyncHooks | false | undefined;

/** Makes a callback run in the async context of this moment, as `setTimeout` does. Browsers have no such context. */
export function inThisContext(callback: () => void): () => void {
  // Not an import, which a browser's bundler would refuse.
  hooks ??= ((globalThis as Runtime).process?.getBuiltinModule?.('node:async_hooks') ?? false) as AsyncHooks | false;
  if (!hooks) return callback;
  const resource = new hooks.AsyncResource('FakeTimer');
  return () => resource.runInAsyncScope(callback);
}
