/** React Native's engine may have neither. */
export function hasWeakReferences(): boolean {
  return typeof WeakRef === 'function' && typeof FinalizationRegistry === 'function';
}
