import { script } from '../connection/script.ts';

// Each script answers with a verdict, then the state, its round, how long it stays open, and the time.
// A round is one stay in a state. A probe counts only in the round in which it began.
// A round's token begins with the time of the decision, unless an earlier release wrote it.
const CIRCUIT = `
local key, token = KEYS[1], ARGV[1]
local DAY = 86400000
local state, round, openUntil = unpack(callOverJunk('HMGET', key, 'state', 'round', 'openUntil'))
openUntil = tonumber(openUntil)
if not (round and openUntil and (state == 'open' or state == 'closed')) then state, round, openUntil = 'unknown', '', 0 end

local function timeOf(token) return tonumber(token:match('^(%d%d%d%d%d%d%d%d%d+)%-')) end
local decidedAt = timeOf(round)
local function newRound(at) return math.max(at, decidedAt or 0) .. '-' .. token end
local function enter(nextState, nextRound, length, channel, message)
  state, round, openUntil = nextState, nextRound, now + length
  redis.call('HSET', key, 'state', state, 'round', round, 'openUntil', openUntil)
  -- Not DEL first: a node that is giving the slot away lets no script write a key that is not there.
  for _, field in ipairs(redis.call('HKEYS', key)) do
    if field ~= 'state' and field ~= 'round' and field ~= 'openUntil' then redis.call('HDEL', key, field) end
  end
  redis.call('PEXPIRE', key, length + DAY)
  redis.call('PUBLISH', channel, message)
end
local function answer(verdict) return { verdict, state, round, math.max(0, openUntil - now), now } end
`;

// A breaker's key is tiny, and matters most when things go wrong.
const circuitScript = (body: string) => script(CIRCUIT + body, { whenFull: true });

export const read = circuitScript(`
return answer('')
`);

/** Reads the state, and first puts back an open round that Redis has lost, or has traded for an older one. */
export const restore = circuitScript(`
local isOlder = decidedAt and decidedAt < (timeOf(token) or 0)
if state == 'unknown' or isOlder then enter('open', token, tonumber(ARGV[2]), ARGV[3], ARGV[4]) end
return answer('')
`);

/** Writes a decision, which may come late, unless it would undo one that its process had not heard of. */
export const decide = circuitScript(`
local next, length, byHand, follows = ARGV[2], tonumber(ARGV[3]), ARGV[4] == 'true', ARGV[5]
local at = math.min(now - ARGV[6], tonumber(ARGV[7]) or now)
local function roundIs(token) return token ~= '' and round:sub(-#token) == token end
if roundIs(token) then return answer('') end

local isLatest = at >= (decidedAt or now - 1000)
-- Only a person may shorten or end what another process has decided.
local mayReplace = byHand or next == 'open' and openUntil <= now
if state == 'unknown' or roundIs(follows) or isLatest and mayReplace then
  enter(next, newRound(at), math.max(0, length - (now - ARGV[6] - at)), ARGV[8], ARGV[9])
end
return answer('')
`);

export const startProbe = circuitScript(`
local probes, probeTime = tonumber(ARGV[2]), tonumber(ARGV[3])
if state ~= 'open' then return answer('') end
if openUntil > now then return answer('refused') end

local taken = tonumber(redis.call('HGET', key, 'passed')) or 0
for _, field in ipairs(redis.call('HKEYS', key)) do
  if field:sub(1, 6) == 'probe:' and field ~= 'probe:' .. token then
    local hung = (tonumber(redis.call('HGET', key, field)) or 0) < now
    if hung then redis.call('HDEL', key, field) else taken = taken + 1 end
  end
end
if taken >= probes then return answer('refused') end
redis.call('HSET', key, 'probe:' .. token, now + probeTime)
redis.call('PEXPIRE', key, probeTime + DAY)
return answer('granted')
`);

export const endProbe = circuitScript(`
local began, passed, probes = ARGV[2], ARGV[3] == 'passed', tonumber(ARGV[4])
redis.call('HDEL', key, 'probe:' .. token)
if round ~= began then return answer('') end
if passed and redis.call('HINCRBY', key, 'passed', 1) >= probes then enter('closed', newRound(now), 0, ARGV[5], ARGV[6]) end
return answer('')
`);
