package org.ambulo.internal.speakers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.OutputGain;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** One layout's signal path: decoder or test signal, crossover, delays, the audition if there is one, and the gain. */
final class SpeakersEngine implements Engine {
    private final SpeakersControls controls;
    private final FeedLine[] lines;
    private final int mains;
    private final int outputChannels;
    private final int[] unusedOutputs;
    /** Each line's signal. Without an audition these are the output's own arrays, found again in each chunk. */
    private final float[][] signals;

    private final InputOrder inputOrder;
    private final TestSignal test;
    private final SmoothGain subwooferGain = new SmoothGain(BUFFER_FRAMES);
    private final @Nullable Audition audition;
    private final OutputGain gain;
    private final int fadeFrames;
    private final int tailFrames;
    private final List<String> warnings;
    private final IntSupplier connectedOutputs;
    private final View.Loudspeakers view;

    /** {@code feeds} has the main loudspeakers first, and has a crossover if it has any subwoofer. */
    SpeakersEngine(
            SpeakersControls controls,
            List<Feed> feeds,
            @Nullable Audition audition,
            View.Loudspeakers view,
            List<String> warnings,
            IntSupplier connectedOutputs,
            double sampleRateHz) {
        this.connectedOutputs = connectedOutputs;
        this.controls = controls;
        this.audition = audition;
        this.view = view;
        this.warnings = List.copyOf(warnings);
        mains = (int) feeds.stream().filter(feed -> !feed.isSubwoofer()).count();
        boolean splits = mains < feeds.size();
        double hz = controls.crossover.requested();
        lines = feeds.stream()
                .map(feed -> new FeedLine(
                        feed, splits ? new Crossover(feed.isSubwoofer(), hz, sampleRateHz) : null, sampleRateHz))
                .toArray(FeedLine[]::new);
        unusedOutputs = IntStream.range(0, view.channels())
                .filter(c -> Arrays.stream(lines).noneMatch(line -> line.channel == c + 1))
                .toArray();
        signals = new float[lines.length][audition == null ? 0 : BUFFER_FRAMES];
        inputOrder = new InputOrder(view.order(), sampleRateHz);
        test = new TestSignal(lines, sampleRateHz);
        gain = new OutputGain(controls.gain, sampleRateHz);
        fadeFrames = (int) Math.round(EngineProcessor.FADE_SECONDS * sampleRateHz);
        tailFrames =
                Arrays.stream(lines).mapToInt(line -> line.delayFrames).max().orElseThrow()
                        + (splits ? (int) (Crossover.ringSeconds(hz) * sampleRateHz) : 0)
                        + (audition == null ? 0 : audition.tailFrames);
        outputChannels = audition == null ? view.channels() : 2;
    }

    @Override
    public void watch(float[] inputEnergies) {
        inputOrder.watch(inputEnergies);
    }

    @Override
    public void readControls() {
        test.set(
                controls.test.index() == 1,
                controls.testChannel.index(),
                Decibels.amplitude(controls.testLevel.value()));
        subwooferGain.set(Decibels.amplitude(controls.subwooferGain.value()), fadeFrames);
        gain.readControls();
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        inputOrder.observe(frames);
        if (audition == null) {
            for (int k = 0; k < lines.length; k++) signals[k] = output[lines[k].channel - 1];
            for (int unused : unusedOutputs) Arrays.fill(output[unused], 0, frames, 0);
        }
        for (int k = 0; k < lines.length; k++) lines[k].decode(input, signals[k], frames);
        test.apply(signals, frames);
        for (int k = 0; k < lines.length; k++) lines[k].filterAndDelay(signals[k], frames);
        subwooferGain.apply(signals, mains, lines.length, frames);
        if (audition != null) audition.process(signals, output, frames);
        gain.apply(output, outputChannels, frames);
    }

    @Override
    public void reset() {
        for (FeedLine line : lines) line.reset();
        test.reset();
        subwooferGain.reset();
        if (audition != null) audition.reset();
        gain.reset();
    }

    /** A delayed loudspeaker would otherwise start abruptly, when the fade is partly over. */
    @Override
    public boolean fadesAtInput() {
        return true;
    }

    @Override
    public int outputChannels() {
        return outputChannels;
    }

    @Override
    public int latencyFrames() {
        return audition == null ? 0 : audition.latencyFrames;
    }

    @Override
    public int tailFrames() {
        return tailFrames;
    }

    @Override
    public View view() {
        return view.withTestChannel(test.soundingChannel());
    }

    @Override
    public List<String> warnings() {
        return Stream.of(warnings.stream(), inputOrder.warning().stream(), unheardTest().stream())
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public Optional<Problem> problem() {
        int connected = connectedOutputs.getAsInt();
        if (outputChannels <= connected) return Optional.empty();
        return Optional.of(new Problem(
                Problem.Kind.TOO_FEW_CHANNELS,
                view.name() + " needs " + outputChannels + " channels, but Speakers has "
                        + Names.count(connected, "output") + "; give it more, or switch audition on."));
    }

    private Optional<String> unheardTest() {
        int held = controls.testChannel.requestedOr(0);
        if (held == 0
                || !SpeakersControls.isOn(controls.test)
                || Arrays.stream(lines).anyMatch(line -> line.channel == held)) return Optional.empty();
        return Optional.of("No loudspeaker of " + view.name() + " plays on channel " + held
                + "; set test-channel to one that does, or to 0 for all in turn.");
    }
}
