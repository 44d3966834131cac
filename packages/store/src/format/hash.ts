// The 64-bit prime is 2 ** 40 plus this.
const PRIME_LOW = 0x1b3;
const HEX = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

const hex = (word: number) =>
  `${HEX[word >>> 24]}${HEX[(word >>> 16) & 255]}${HEX[(word >>> 8) & 255]}${HEX[word & 255]}`;

/**
 * The 64-bit FNV-1a of a text's UTF-16 units, in hex. A browser has no synchronous SHA-256, and none is needed: an
 * entry holds its whole key, so a collision is only a miss.
 */
export function hash(text: string): string {
  // In two halves, since BigInt is many times slower.
  let high = 0xcbf29ce4;
  let low = 0x84222325;
  for (let index = 0; index < text.length; index++) {
    low = (low ^ text.charCodeAt(index)) >>> 0;
    const carry = Math.floor((low * PRIME_LOW) / 2 ** 32);
    high = (Math.imul(high, PRIME_LOW) + (low << 8) + carry) | 0;
    low = Math.imul(low, PRIME_LOW);
  }
  return hex(high) + hex(low);
}
