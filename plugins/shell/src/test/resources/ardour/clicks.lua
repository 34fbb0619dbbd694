ardour { ["type"] = "dsp", name = "Clicks", description = "A click every half second of the timeline, the same in every run." }

function dsp_ioconfig() return { { audio_in = 1, audio_out = 1 } } end

function dsp_options() return { time_info = true } end

function dsp_run(_, outs, frames)
  local samples = outs[1]:array()
  for i = 1, frames do
    samples[i] = time.sample >= 0 and time.sampleEnd > time.sample and (time.sample + i - 1) % 24000 == 12000 and 0.5 or 0
  end
end
