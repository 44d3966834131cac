import { installClock } from '@retry/testing';

/** Draws numbers, the same ones for the same seed and `purpose`. */
export function chance(seed, purpose) {
  const mixed = [...purpose].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, seed);
  const { random, restore } = installClock({ seed: mixed });
  restore();
  const exponential = () => -Math.log(1 - random());

  return {
    happens: (rate) => rate > 0 && random() < rate,
    oneOf: (list) => list[Math.floor(random() * list.length)],
    between: (low, high) => low + random() * (high - low),
    /** Each order of magnitude is as likely as the next. */
    ofMagnitude: (low, high) => low * (high / low) ** random(),
    /** With a mean of 1. */
    exponential,
    /** With a mean of 1. */
    logNormal(sigma) {
      const normal = Math.sqrt(2 * exponential()) * Math.sin(2 * Math.PI * random());
      return Math.exp(sigma * (normal - sigma / 2));
    },
  };
}
