import { script } from '../connection/script.ts';
import { SHARD, shardScript } from './shard-lua.ts';

/** Deletes an entry and says so in one step, so that no crash can come between. */
export const forget = shardScript(`${SHARD}
dropEntry(KEYS[1])
redis.call('PUBLISH', ARGV[1], ARGV[2])
return {}
`);

/** It uses one key, and so works on whichever node has that. */
export const clear = script(`
redis.call('DEL', KEYS[1])
redis.call('PUBLISH', ARGV[1], ARGV[2])
return {}
`);

/**
 * Drops a shard's values that have one of the tags, and notes the tags beside each load in flight, whose own are not
 * yet known. It answers `more` after 1,000 entries, so that a common tag does not hold Redis up.
 */
export const forgetTags = shardScript(
  `${SHARD}
local tags, room = ARGV[3], 1000
local life = redis.call('PTTL', shard)
if life > 0 then
  redis.call('SET', base .. 'forgotten', 1, 'NX')
  keepFor(base .. 'forgotten', life)
end

for _, id in ipairs(callOverJunk('ZRANGE', loading, 0, -1)) do
  local lease, forgotten = unpack(callOverJunk('HMGET', base .. id, 'lease', 'forgotten'))
  if lease then
    local noted = (forgotten or '') .. tags
    redis.call('HSET', base .. id, 'forgotten', (forgotten == 'all' or #noted > 65536) and 'all' or noted)
    redis.call('HDEL', base .. id, 'since')
  end
end

for tag in tags:gmatch('%S+') do
  if room == 0 then break end
  for _, id in ipairs(callOverJunk('ZRANGE', base .. tag, 0, room - 1)) do
    room = room - 1
    redis.call('ZREM', base .. tag, id)
    if redis.call('ZSCORE', loading, id) then dropValue(base .. id) else dropEntry(base .. id) end
  end
end
redis.call('PUBLISH', ARGV[1], ARGV[2])
return { room == 0 and 'more' or 'done' }
`,
  { whenFull: true },
);
