import type { IncomingMessage } from 'node:http';

// Whole words of a header's name, as in X-API-Key, PRIVATE-TOKEN, Cf-Access-Jwt-Assertion and X-Forwarded-User.
const WORDS = [
  ...['auth(orization|entication)?', 'cookie', 'session(id)?', 'password', 'credentials?', 'signature'],
  ...['[a-z]*(key|token|secret)', 'jwt', 'oidc', 'principal', 'cert(ificate)?'],
  ...['user-?(id|name)', '(forwarded|remote)-(user|email)'],
];
const CREDENTIAL = new RegExp(`(^|[-_])(${WORDS.join('|')})([-_]|$)`);

/** Whether a request says who it is from, so that its response may be for that sender alone. */
export function hasCredentials({ headers }: IncomingMessage): boolean {
  return Object.keys(headers).some((name) => CREDENTIAL.test(name) && !name.endsWith('idempotency-key'));
}
