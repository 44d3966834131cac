/** React Native's engine may have neither. */
export function hasWeakReferences(): boolean {
  return typeof WeakRef === 'function' && typeof FinalizationRegistry === 'function';
}

let isWorkerd: boolean | undefined;

/** On Cloudflare Workers, all that a request has started stops with it: no timer fires, and no `finally` runs. */
export function requestsMayVanish(): boolean {
  isWorkerd ??= globalThis.navigator?.userAgent === 'Cloudflare-Workers';
  return isWorkerd;
}
