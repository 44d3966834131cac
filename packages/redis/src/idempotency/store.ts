import { emit } from '@retry/core/kit';
import { LONGEST } from '@retry/two-tier';
import type { Link } from '../connection/link.ts';
import { script } from '../connection/script.ts';
import { readResponse, type StoredResponse, writeResponse } from '../format/responses.ts';

interface Claim {
  readonly key: string;
  readonly owner: string;
  readonly fingerprint: string;
}

type ClaimResult =
  | { readonly state: 'claimed' }
  | { readonly state: 'running'; readonly fingerprint: string }
  | { readonly state: 'completed'; readonly fingerprint: string; readonly response: StoredResponse | undefined };

/** The store that `@retry/express` asks for. It is spelled out here so that this package does not need that one. */
export interface IdempotencyStore {
  claim(claim: Claim, lease: number): Promise<ClaimResult>;
  renew(claim: Claim, lease: number): Promise<boolean>;
  complete(claim: Claim, response: StoredResponse | undefined, ttl: number): Promise<boolean>;
  release(claim: Claim): Promise<void>;
}

// Unlike a memo's entry, a record that cannot be read is never discarded: its request may have run.
const RECORD = `
local key, owner = KEYS[1], ARGV[1]
local state, holder, fingerprint, response = unpack(redis.call('HMGET', key, 'state', 'owner', 'fingerprint', 'response'))
local free = redis.call('EXISTS', key) == 0
if not (free or holder and fingerprint and (state == 'running' or state == 'completed' and response)) then
  return redis.error_reply('ERR the idempotency record cannot be read')
end
local mine = state == 'running' and holder == owner
`;

/** Writes a record if the key is free or this owner's, and otherwise answers with the one that is there. */
const WRITE = `${RECORD}
if not (free or mine) then return { state, fingerprint, response or '' } end
local next, life = ARGV[2], ARGV[4]
redis.call('HSET', key, 'state', next, 'owner', owner, 'fingerprint', ARGV[3])
if next == 'completed' then redis.call('HSET', key, 'response', ARGV[5]) end
redis.call('PEXPIRE', key, life)
return { 'written' }
`;

// Behind a flood of a memo's misses, a request would get 503, or lose its key.
const isUrgent = true;

// A full Redis takes no new request. One that runs must keep its key and store its response, or it would run again.
const begin = script(WRITE, { isUrgent });
const carryOn = script(WRITE, { isUrgent, whenFull: true });

const remove = script(
  `${RECORD}
if mine then redis.call('DEL', key) end
return {}
`,
  { isUrgent },
);

// The middleware marks its claims so. It reports what fails in any store, and a second event would count it twice.
const CALLER_REPORTS = Symbol.for('@retry/express/reports-failures');

const reportFor =
  (claim: Claim) =>
  (error: unknown): never => {
    if (!(CALLER_REPORTS in claim)) emit({ type: 'storeFailed', name: 'idempotency', error });
    throw error;
  };

function toResult([state, fingerprint = '', response = '']: string[]): ClaimResult {
  if (state === 'written') return { state: 'claimed' };
  if (state === 'running') return { state, fingerprint };
  return { state: 'completed', fingerprint, response: readResponse(response) };
}

const wasWritten = ([state]: string[]) => state === 'written';

export function idempotencyStore(link: Link): IdempotencyStore {
  const record = (
    write: typeof begin,
    { key, owner, fingerprint }: Claim,
    state: string,
    life: number,
    response = '',
  ) => write([link.keys.idempotency(key)], owner, state, fingerprint, Math.ceil(Math.min(life, LONGEST)), response);
  const release = ({ key, owner }: Claim) => link.sendWithRetry(remove([link.keys.idempotency(key)], owner));

  return {
    claim: (claim, lease) =>
      link
        .sendIfHealthy(record(begin, claim, 'running', lease), () => release(claim))
        .then(toResult)
        .catch(reportFor(claim)),
    renew: (claim, lease) => link.sendOnce(record(carryOn, claim, 'running', lease)).then(wasWritten, reportFor(claim)),
    complete: (claim, response, ttl) =>
      link
        .sendWithRetry(record(carryOn, claim, 'completed', ttl, writeResponse(response)))
        .then(wasWritten, reportFor(claim)),
    release: (claim) => release(claim).then(() => {}, reportFor(claim)),
  };
}
