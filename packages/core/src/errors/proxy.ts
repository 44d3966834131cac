import type { ErrorShape } from './causes.ts';

/** The status with which a proxy refused undici's `CONNECT`. undici calls that an abort. It is not the origin's. */
export function tunnelStatusIn({ code, message }: ErrorShape): number | undefined {
  if (code !== 'UND_ERR_ABORTED') return;
  const status = /^Proxy response \((\d{3})\) !== 200/.exec(String(message))?.[1];
  return status === undefined ? undefined : Number(status);
}
