-- The requests of the load test: wrk ... -- KIND SERIES, on one thread.
--   constant  GET /v1/technologies
--   cached    one three-class policy, again and again
--   uncached  the same with a new budget each time; SERIES keeps one run's budgets apart from another's
--   heavy     as uncached, with so many slots under the paper model that each solve needs the pool
-- Prints: requests, seconds, answers that are 503, and failures (any other status but 200, and socket errors).

local policy = [[{"network": {"deadlineSeconds": 900, "slotSeconds": SLOT, "area": {"radiusMeters": 700}, "classes": [
  {"name": "sensors", "nodes": 10, "technology": "zigbee", "speedMetersPerSecond": 6, "timeoutSeconds": 300},
  {"name": "phones", "nodes": 10, "technology": "bluetooth", "speedMetersPerSecond": 6, "timeoutSeconds": 300},
  {"name": "bikes", "nodes": 10, "technology": "wifi-direct", "speedMetersPerSecond": 6, "timeoutSeconds": 300}]},
  "model": "MODEL", "budgetJoules": 0.7]]

-- The whole request up to the budget's last twelve digits, which keep the length the same.
local function post(slot, model)
  local body = policy:gsub("SLOT", slot):gsub("MODEL", model) .. "000000000000}"
  return wrk.format("POST", "/v1/policies", { ["Content-Type"] = "application/json" }, body):sub(1, -14)
end

local function repeating(text)
  return function() return text end
end

local function numbered(head, series)
  local count = 0
  return function()
    count = count + 1
    return head .. string.format("%04d%08d}", series, count)
  end
end

local next_request
refused = 0

function init(args)
  local kind, series = args[1], tonumber(args[2])
  if kind == "constant" then
    next_request = repeating(wrk.format("GET", "/v1/technologies"))
  elseif kind == "cached" then
    next_request = repeating(post("10", "exact") .. "000000000000}")
  elseif kind == "uncached" then
    next_request = numbered(post("10", "exact"), series)
  else
    next_request = numbered(post("0.01", "paper"), series)
    -- Only here: with this function defined, wrk copies every response into Lua.
    function response(status)
      if status == 503 then refused = refused + 1 end
    end
  end
end

function request()
  return next_request()
end

local worker

function setup(thread)
  worker = thread
end

function done(summary)
  local errors, busy = summary.errors, worker:get("refused")
  local failed = errors.status - busy + errors.connect + errors.read + errors.write + errors.timeout
  print(string.format("%d %.3f %d %d", summary.requests, summary.duration / 1e6, busy, failed))
end
