-- usage: ardour7-lua tracks.lua FOLDER CHANNELS
-- A session with one track as Ardour makes it, with strict I/O: a click on each channel in turn, through a new Room.
AudioEngine:set_backend("None (Dummy)", "", "")

local channels = tonumber(arg[2])
local session = assert(create_session(arg[1], "walk", 48000))
local track = session:new_audio_track(channels, channels, nil, 1, "walk", ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true):front()
track:set_strict_io(true)

local room = ARDOUR.LuaAPI.new_plugin(session, "Ambulo Room", ARDOUR.PluginType.VST3, "")
for _, processor in ipairs({ room, ARDOUR.LuaAPI.new_luaproc(session, "Clicks in turn") }) do
  assert(not processor:isnil() and track:add_processor_by_index(processor, 0, nil, true) == 0)
  processor:activate()
end
print("Rooms: " .. room:to_insert():get_count() .. ", outputs: " .. room:output_streams():n_audio())

ARDOUR.LuaAPI.usleep(500000)
session:save_state("", false, false, false, false, false)
close_session()

-- An export takes the session's range, which Lua has no call to set.
local name = arg[1] .. "/walk.ardour"
local range = '<Locations><Location id="99999" name="session" start="0" end="96000" flags="IsSessionRange" locked="0"/>'
local text = io.open(name):read("a"):gsub("<Locations/>", "<Locations></Locations>"):gsub("<Locations>", range)
assert(io.open(name, "w")):write(text):close()
