ardour { ["type"] = "dsp", name = "Clicks", description = "A click every half second of the timeline, the same in every run." }

function dsp_ioconfig() return { { audio_in = 1, audio_out = 1 } } end

function dsp_run(_, outs, frames)
  local samples, start, rolling = outs[1]:array(), Session:transport_sample(), Session:transport_rolling()
  for i = 1, frames do
    samples[i] = rolling and (start + i - 1) % 24000 == 12000 and 0.5 or 0
  end
end
