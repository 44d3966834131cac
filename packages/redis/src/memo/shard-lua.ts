import { script, TIMES, type Traits } from '../connection/script.ts';

/**
 * A script that may use any key of one shard. Which tags and entries those are, it learns only as it runs, so it cannot
 * declare them. They are all in one slot of a cluster, and it runs only while that slot is whole on one node.
 */
export const shardScript = (body: string, traits?: Traits) => script(body, { ...traits, needsWholeSlot: true });

// `tags` holds the token of the value that it belongs to, since a release without tags writes over the value alone.
export const SHARD = `${TIMES}
local base = KEYS[1]:match('^.*}:')
local shard, loading = base .. 'generation', base .. 'loading'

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
