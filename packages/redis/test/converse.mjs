/** Lets a parent and its child call each other's functions. Returns the function that calls the other side. */
export function converse(channel, handlers) {
  const pending = new Map();
  let lastId = 0;

  channel.on('message', async ({ id, method, args, value, error }) => {
    if (!method) {
      const { resolve, reject } = pending.get(id);
      pending.delete(id);
      return error ? reject(new Error(error)) : resolve(value);
    }
    const answer = await (async () => ({ value: await handlers[method](...args) }))().catch((failure) => ({
      error: String(failure),
    }));
    // With a callback, since the other side may have been killed a moment ago.
    channel.send({ id, ...answer }, () => {});
  });

  channel.on('disconnect', () => {
    for (const { reject } of pending.values()) reject(new Error('the other process has ended'));
  });

  return (method, ...args) =>
    new Promise((resolve, reject) => {
      pending.set(++lastId, { resolve, reject });
      channel.send({ id: lastId, method, args }, (error) => error && reject(error));
    });
}
