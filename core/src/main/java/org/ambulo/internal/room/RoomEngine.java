package org.ambulo.internal.room;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.text.Names;

/** Plays one loaded scene. All its scenarios share a bank, so a change of scenario is only a change of weights. */
final class RoomEngine implements Engine {
    private final RoomControls controls;
    private final String sceneName;
    private final ScenarioPanner[] panners;
    private final ResponseBank bank;
    private final PanningConvolver convolver;
    private final double sampleRateHz;
    private final List<String> warnings;
    private final String[] numbers;
    private final SmoothGain[] inputGains;
    private final SmoothGain outputGain = new SmoothGain(CHUNK_FRAMES);
    private final float[][] scaled;
    private int scenario;

    RoomEngine(
            RoomControls controls,
            String sceneName,
            ScenarioPanner[] panners,
            ResponseBank bank,
            Setup setup,
            List<String> warnings) {
        this.controls = controls;
        this.sceneName = sceneName;
        this.panners = panners;
        this.bank = bank;
        this.warnings = List.copyOf(warnings);
        sampleRateHz = setup.sampleRateHz();
        numbers = IntStream.rangeClosed(1, panners.length)
                .mapToObj(String::valueOf)
                .toArray(String[]::new);
        inputGains = Stream.generate(() -> new SmoothGain(CHUNK_FRAMES))
                .limit(controls.sources.length)
                .toArray(SmoothGain[]::new);
        scaled = new float[inputGains.length][CHUNK_FRAMES];
        int mostWeights = Arrays.stream(panners)
                .mapToInt(ScenarioPanner::mostWeights)
                .max()
                .orElseThrow();
        convolver = new PanningConvolver(bank, inputGains.length, mostWeights, setup.isOffline());
    }

    @Override
    public void readControls() {
        int chosen = find(controls.scenario.text());
        if (chosen >= 0) scenario = chosen;
        int fadeFrames = (int) Math.round(controls.crossfade.value() * sampleRateHz);
        double listenerGain = 0;
        for (int i = 0; i < inputGains.length; i++) {
            listenerGain = Math.max(
                    listenerGain, panners[scenario].pan(controls, controls.sources[i], convolver.edit(i, fadeFrames)));
            inputGains[i].set(controls.sources[i].amplitude(), fadeFrames);
        }
        outputGain.set(listenerGain * Decibels.amplitude(controls.gain.value()), fadeFrames);
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        for (int i = 0; i < inputGains.length; i++) {
            System.arraycopy(input[i], 0, scaled[i], 0, frames);
            inputGains[i].apply(scaled, i, i + 1, frames);
        }
        convolver.process(scaled, output, frames, framesAhead);
        outputGain.apply(output, 0, bank.channels(), frames);
    }

    @Override
    public void reset() {
        convolver.reset();
        for (SmoothGain gain : inputGains) gain.reset();
        outputGain.reset();
    }

    @Override
    public int outputChannels() {
        return bank.channels();
    }

    @Override
    public boolean fadesAtInput() {
        return true;
    }

    @Override
    public int tailFrames() {
        return bank.longestFrames() - 1;
    }

    @Override
    public long overruns() {
        return convolver.overruns();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Optional<String> problem() {
        String wanted = controls.scenario.text();
        if (find(wanted) >= 0) return Optional.empty();
        String names = Arrays.stream(panners).map(panner -> panner.name).collect(Collectors.joining(", "));
        return Optional.of(sceneName + " has no scenario " + Names.quote(wanted) + "; choose from " + names + ".");
    }

    @Override
    public void close() {
        convolver.close();
        bank.close();
    }

    /** A name wins over a number; -1 if neither fits. */
    private int find(String wanted) {
        if (wanted.isEmpty()) return 0;
        for (int i = 0; i < panners.length; i++) {
            if (panners[i].name.equalsIgnoreCase(wanted)) return i;
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i].equals(wanted)) return i;
        }
        return -1;
    }
}
