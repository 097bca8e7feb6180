// A rate is one hash, so that the server expires or evicts it whole. Times are in microseconds.
//
//   first, next        The log of turns is in the fields numbered from `first` to `next - 1`.
//   keepTurns, keepUs  The greatest limit and the longest window that any replica has asked for.
//   pausedUntil        The end of the pause.
//   seenAt, behind     The rate's clock at its last use, and how far the server's is behind it.

/** Reads the rate, and defines how to write it back. */
const OPENING = `
local key = KEYS[1]
local names = { "first", "next", "keepTurns", "keepUs", "pausedUntil", "seenAt", "behind" }
local rate = {}
for index, value in ipairs(redis.call("HMGET", key, unpack(names))) do
  rate[names[index]] = tonumber(value) or 0
end

-- When the server's clock steps back, the rate's clock goes on from where it was. Otherwise every
-- turn would seem to lie in the future, and calls would be refused for the length of the step.
local time = redis.call("TIME")
local serverNow = time[1] * 1e6 + time[2]
rate.behind = math.max(rate.behind, rate.seenAt - serverNow)
local now = serverNow + rate.behind
rate.seenAt = now

-- Lua would write a large number with an exponent.
local function digits(number) return string.format("%.0f", number) end

local function turnAt(position)
  if position < rate.first then return -math.huge end
  return tonumber(redis.call("HGET", key, digits(position)))
end

local function save()
  local fields = {}
  for _, name in ipairs(names) do
    table.insert(fields, name)
    table.insert(fields, digits(rate[name]))
  end
  redis.call("HSET", key, unpack(fields))
  local neededUntil = math.max(now, rate.pausedUntil, turnAt(rate.next - 1) + rate.keepUs)
  -- The server may count a key's life from before this script began, so the key gets a second more.
  redis.call("PEXPIRE", key, digits((neededUntil - now) / 1000 + 1000))
end
`;

/** Takes the limit, the window and the longest wait. Gives 1 if it booked, and then the wait. */
export const BOOK = `${OPENING}
local limit, perUs, maxWaitUs = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])

-- During a deploy, a replica with other settings needs more of the log than this one does.
rate.keepTurns = math.max(rate.keepTurns, limit)
rate.keepUs = math.max(rate.keepUs, perUs)

local windowHasRoomAt = turnAt(rate.next - limit) + perUs
local turn = math.max(now, rate.pausedUntil, turnAt(rate.next - 1), windowHasRoomAt)
local booked = turn - now <= maxWaitUs
if booked then
  redis.call("HSET", key, digits(rate.next), digits(turn))
  rate.next = rate.next + 1
  -- Dropping two turns for each new one shrinks the log, and never keeps the server busy for long.
  for _ = 1, 2 do
    local isSurplus = rate.next - rate.first > rate.keepTurns
    if not isSurplus and turnAt(rate.first) + rate.keepUs > turn then break end
    redis.call("HDEL", key, digits(rate.first))
    rate.first = rate.first + 1
  end
end
save()
return { booked and 1 or 0, turn - now }
`;

/** Takes the length of the pause. */
export const PAUSE = `${OPENING}
rate.pausedUntil = math.max(rate.pausedUntil, now + tonumber(ARGV[1]))
save()
`;

/** Gives the time left of the pause. */
export const PAUSED_FOR = `${OPENING}
-- The write records a step of the server's clock. It also fails where a booking would, so a guard
-- that asks this of a store that is away does not take a full server for one that is back.
save()
return math.max(0, rate.pausedUntil - now)
`;
