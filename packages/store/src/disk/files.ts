export const OWNER_ONLY = { file: 0o600, folder: 0o700 };

/** For `catch`. Another process may remove a file at any moment, and the user may remove the folder. */
export function unlessMissing(error: unknown): undefined {
  if (Object(error).code !== 'ENOENT') throw error;
}
