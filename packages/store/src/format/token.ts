const TOKEN = /^t\d{1,16}-[0-9a-f]{16}$/;

/** Text that no other process makes. It tells when it expires, which a plain store does not. */
export function newToken(expiresAt: number): string {
  const random = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0'));
  return `t${Math.ceil(expiresAt)}-${random.join('')}`;
}

export const isToken = (text: unknown): text is string => typeof text === 'string' && TOKEN.test(text);

export const expiryOf = (token: string): number => Number.parseInt(token.slice(1), 10);
