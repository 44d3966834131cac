export type Method = (...args: unknown[]) => unknown;

/** Has `listener` hear of each call of an object's method, before it runs. */
export function beforeEachCall<T extends object>(target: T, key: keyof T, listener: Method): void {
  const method = target[key] as Method;
  (target[key] as Method) = function (this: unknown, ...args) {
    listener(...args);
    return method.apply(this, args);
  };
}
