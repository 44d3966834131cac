import { TIMES } from '../connection/script.ts';

// Each script gets the generation of a shard as its last key. All keys of a shard are in one slot of a cluster.
// `tags` holds the token of the value that it belongs to, since a release without tags writes over the value alone.
export const SHARD = `${TIMES}
local shard = KEYS[#KEYS]
local base = shard:sub(1, -#'generation' - 1)
local loading = base .. 'loading'

local function untag(entry)
  local tags = callOverJunk('HGET', entry, 'tags')
  for tag in (tags or ''):gmatch(' (%S+)') do callOverJunk('ZREM', base .. tag, entry:sub(#base + 1)) end
end
local function dropValue(entry)
  untag(entry)
  redis.call('HDEL', entry, 'value', 'staleAt', 'loadedBy', 'tags', 'began')
end
local function dropEntry(entry)
  untag(entry)
  redis.call('DEL', entry)
  callOverJunk('ZREM', loading, entry:sub(#base + 1))
end
`;
