import { LONGEST } from '@retry/two-tier';
import { script, TIMES } from '../connection/script.ts';

// Times are in microseconds, since calls may be spaced by less than a millisecond.
// Each script answers with the time, when the next token is free, the end of any pause, and how far all reservations have moved.
const QUOTA = `${TIMES}
local dueKey, returned, moved = KEYS[1], KEYS[2], KEYS[3]
local headStart = tonumber(ARGV[1])
local due = math.max(tonumber(callOverJunk('GET', dueKey)) or 0, micros)
local since, shift, pausedUntil = unpack(callOverJunk('HMGET', moved, 'since', 'shift', 'pausedUntil'))
shift, pausedUntil = tonumber(shift) or 0, tonumber(pausedUntil) or 0

local function lifeUntil(at) return math.ceil((at - micros) / 1000) + 1 end
local function setDue(at)
  due = math.min(math.max(at, micros), micros + ${3 * LONGEST * 1000})
  redis.call('SET', dueKey, whole(due), 'PX', whole(lifeUntil(due)))
  if since then keepFor(moved, lifeUntil(due)) end
end
local function move(to)
  since = since or whole(micros)
  redis.call('HSET', moved, 'since', since, 'shift', whole(shift), 'pausedUntil', whole(pausedUntil))
  keepFor(moved, lifeUntil(due))
  setDue(to)
end
local function answer(...)
  return { whole(micros), whole(math.max(due - headStart, pausedUntil)), whole(pausedUntil), since or '', whole(shift), ... }
end
`;

// The keys are tiny, and a limit that gave way when Redis is full would add to the trouble.
const traits = { whenFull: true, needsWholeSlot: true };

/** Also answers with the next start time and, if it is near enough to be taken, with where `due` then stands. */
export const reserve = script(
  `${QUOTA}
local length, maxWait, isSingle = tonumber(ARGV[2]), tonumber(ARGV[3]), ARGV[4] == 'true'
local earliest = math.max(micros, pausedUntil)
callOverJunk('ZREMRANGEBYSCORE', returned, '-inf', whole(earliest))
local spare = isSingle and redis.call('ZRANGE', returned, 0, 0)[1]
local startAt = tonumber(spare) or math.max(due - headStart, earliest)
if startAt - micros > maxWait then return answer(whole(startAt)) end

if spare then redis.call('ZREM', returned, spare) else setDue(due + length) end
return answer(whole(startAt), spare and '0' or whole(due))
`,
  { ...traits, mayBeOvertaken: true },
);

/** A reservation of one token fits any other call. One of another length can only come off the end, or it would leave a gap. */
export const giveBack = script(
  `${QUOTA}
local startAt, dueAfter, length, isSingle = tonumber(ARGV[2]), tonumber(ARGV[3]), tonumber(ARGV[4]), ARGV[5] == 'true'
if isSingle and startAt > micros then
  callOverJunk('ZADD', returned, ARGV[2], ARGV[2])
  keepFor(returned, lifeUntil(startAt))
elseif not isSingle and dueAfter == due then
  setDue(math.max(due - length, pausedUntil > micros and pausedUntil + headStart or 0))
end
return answer()
`,
  traits,
);

export const read = script(`${QUOTA} return answer()`, { ...traits, mayBeOvertaken: true });

/** Moves all reservations that are yet to come, also those that processes hold. */
export const adjust = script(
  `${QUOTA}
local to = math.max(due + ARGV[2], micros, pausedUntil > micros and pausedUntil + headStart or 0)
shift = shift + to - due
redis.call('DEL', returned)
move(to)
return answer()
`,
  traits,
);

export const pause = script(
  `${QUOTA}
pausedUntil = math.max(pausedUntil, micros + ARGV[2])
move(math.max(due, pausedUntil + headStart))
return answer()
`,
  traits,
);
