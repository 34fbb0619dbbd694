-- usage: ardour7-lua session.lua create|resave FOLDER
-- create: a track of clicks through Room, Rotate and Binaural, with the listener's Y automated from left to right.
-- resave: opens that session and saves it again.
AudioEngine:set_backend("None (Dummy)", "", "")

if arg[1] == "resave" then
  assert(load_session(arg[2], "walk")):save_state("", false, false, false, false, false)
  close_session()
  return
end

local session = assert(create_session(arg[2], "walk", 48000))
local track = session:new_audio_track(1, 2, nil, 1, "walk", ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true):front()
track:set_strict_io(false)

local function add(processor)
  assert(not processor:isnil() and track:add_processor_by_index(processor, 0, nil, true) == 0)
  processor:activate()
  return processor
end

local function parameter(processor, name)
  local plugin = processor:to_insert():plugin(0)
  for i = 0, plugin:parameter_count() - 1 do
    if plugin:parameter_label(i) == name then return i end
  end
  error(name)
end

local function plugin(name) return add(ARDOUR.LuaAPI.new_plugin(session, "Ambulo " .. name, ARDOUR.PluginType.VST3, "")) end

-- Each goes in front of the one before, so that the track's output stays stereo.
plugin("Binaural")
local rotate = plugin("Rotate")
local room = plugin("Room")
add(ARDOUR.LuaAPI.new_luaproc(session, "Clicks"))
assert(not ARDOUR.LuaAPI.new_plugin(session, "Ambulo Foveate", ARDOUR.PluginType.VST3, ""):isnil())

-- Ardour's values run from 0 to 1: X is 7.2 m, the pitch 9 degrees, and Y goes from 7.2 to 3.2 m.
ARDOUR.LuaAPI.set_processor_param(room, parameter(room, "X"), 0.572)
ARDOUR.LuaAPI.set_processor_param(rotate, parameter(rotate, "Pitch"), 0.525)
local lane, points = ARDOUR.LuaAPI.plugin_automation(room, parameter(room, "Y"))
points:add(Temporal.timepos_t(0), 0.572, false, false)
points:add(Temporal.timepos_t(144000), 0.532, false, false)
assert(not lane:isnil())
room:to_automatable():automation_control(Evoral.Parameter(ARDOUR.AutomationType.PluginAutomation, 0, parameter(room, "Y")), false)
  :set_automation_state(ARDOUR.AutoState.Play)

ARDOUR.LuaAPI.usleep(500000)
session:save_state("", false, false, false, false, false)
close_session()

-- An export takes the session's range, which Lua has no call to set.
local name = arg[2] .. "/walk.ardour"
local range = '<Locations><Location id="99999" name="session" start="0" end="144000" flags="IsSessionRange" locked="0"/>'
local text = io.open(name):read("a"):gsub("<Locations/>", "<Locations></Locations>"):gsub("<Locations>", range)
assert(io.open(name, "w")):write(text):close()
