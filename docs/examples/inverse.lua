-- libsugar from LuaJIT, with no glue code. Run it with: luajit inverse.lua
local ffi = require("ffi")
ffi.cdef([[
  typedef struct sugar_algebra sugar_algebra;
  typedef struct sugar_mv sugar_mv;
  const char* sugar_last_error(void);
  int32_t sugar_algebra_create(int32_t p, int32_t q, int32_t r, sugar_algebra** out);
  void sugar_algebra_free(sugar_algebra* algebra);
  int32_t sugar_mv_parse(const sugar_algebra* algebra, const char* text, sugar_mv** out);
  int32_t sugar_mv_inv(const sugar_mv* a, sugar_mv** out);
  int32_t sugar_mv_str(const sugar_mv* a, char** out);
  void sugar_mv_free(sugar_mv* a);
  void sugar_string_free(char* text);
]])
local sugar = ffi.load(os.getenv("SUGAR_LIBRARY") or "libsugar.so.1")

-- Makes one call, raises its error, and leaves its output for the collector to free.
local function made(type, free, call)
  local out = ffi.new(type .. "*[1]")
  if call(out) ~= 0 then error(ffi.string(sugar.sugar_last_error()), 0) end
  return ffi.gc(out[0], free)
end

local function inverse(algebra, formula)
  local a = made("sugar_mv", sugar.sugar_mv_free, function(out) return sugar.sugar_mv_parse(algebra, formula, out) end)
  local b = made("sugar_mv", sugar.sugar_mv_free, function(out) return sugar.sugar_mv_inv(a, out) end)
  return ffi.string(made("char", sugar.sugar_string_free, function(out) return sugar.sugar_mv_str(b, out) end))
end

local space = made("sugar_algebra", sugar.sugar_algebra_free, function(out)
  return sugar.sugar_algebra_create(3, 0, 1, out)
end)
print(inverse(space, "2 + e14"))
print(pcall(inverse, space, "1 + e1"))
