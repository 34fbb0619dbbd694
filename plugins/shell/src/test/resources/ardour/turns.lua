ardour { ["type"] = "dsp", name = "Clicks in turn", description = "One click on each channel, half a second after the one before." }

function dsp_ioconfig() return { { audio_in = -1, audio_out = -1 } } end

function dsp_run(_, outs, frames)
  local start, rolling = Session:transport_sample(), Session:transport_rolling()
  for channel = 1, #outs do
    local samples = outs[channel]:array()
    for i = 1, frames do
      samples[i] = rolling and start + i - 1 == 24000 * channel - 12000 and 0.5 or 0
    end
  end
end
