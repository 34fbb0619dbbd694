package org.ambulo.internal.speakers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.processor.Viewable;
import org.ambulo.internal.processor.WarmUp;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows the decoder, and the processor's contract. */
class SpeakersTest {
    private static final int RATE = Signals.RATE;
    private static final String EVEN = "channel,azimuth,distance\n1,40,4\n2,-50,4\n5,130,4\n4,-140,4\n";
    private static final String UNEVEN = "channel,azimuth,distance\n1,40,4\n2,-50,0.57\n5,130,2.285\n4,-140,4\n";
    private static final String WITH_SUBWOOFERS =
            "channel,azimuth,distance,kind\n1,40,4\n2,-50,0.57\n5,130,2.285\n4,-140,4\n7,0,2.285,sub\n6,,,sub\n";

    @TempDir
    Path folder;

    @Test
    void nearerLoudspeakersArriveAtTheCentreWithTheFarthestAndAsLoud() throws IOException {
        float[][] burst = from(75, 0, Signals.of(2000, i -> i < 1500 ? Math.cos(i * i) : 0));
        float[][] even = play(burst, "layout", table(EVEN));

        float[][] uneven = play(burst, "layout", table(UNEVEN));

        assertThat(Signals.errorDb(atCentre(uneven, 4, 0.57, 1, 4, 2.285), atCentre(even, 4, 4, 1, 4, 4)))
                .isLessThan(-120);
        assertThat(IntStream.range(0, 2000).filter(i -> uneven[1][i] != 0).min())
                .hasValue(480);
        assertThat(uneven[2]).containsOnly(0);
        assertThat(Signals.errorDb(play(burst, "layout", table(UNEVEN), "distances", "off"), even))
                .isLessThan(-120);
    }

    @Test
    void subwoofersTakeTheBassAndLeaveTheSumAtTheCentreFlat() throws IOException {
        float[][] click = from(75, 20, Signals.impulse(RATE / 4, 0, 1));
        float[][] plain = play(click, "layout", table(UNEVEN));
        double[] metres = {4, 0.57, 1, 4, 2.285, 4, 2.285};

        float[][] split = play(click, "layout", table(WITH_SUBWOOFERS), "crossover", "100 Hz");

        float[] before = sum(atCentre(plain, metres));
        float[] bass = sum(Arrays.copyOfRange(atCentre(split, metres), 5, 7));
        for (double hz : new double[] {25, 50, 100, 200, 400}) {
            double ratio = Math.pow(hz / 100, 4);
            double wholeDb = Signals.gainDb(before, hz, RATE);
            assertThat(Signals.gainDb(sum(atCentre(split, metres)), hz, RATE)).isCloseTo(wholeDb, within(0.01));
            assertThat(Signals.gainDb(bass, hz, RATE) - wholeDb).isCloseTo(-20 * Math.log10(1 + ratio), within(0.05));
            assertThat(Signals.gainDb(split[0], hz, RATE) - Signals.gainDb(plain[0], hz, RATE))
                    .isCloseTo(-20 * Math.log10(1 + 1 / ratio), within(0.05));
        }
        float[][] louder = play(click, "layout", table(WITH_SUBWOOFERS), "crossover", "100", "subwoofer-gain", "6");
        assertThat(Signals.db(Signals.energy(louder[6]) / Signals.energy(split[6])))
                .isCloseTo(6, within(1e-3));
        assertThat(louder[0]).isEqualTo(split[0]);
        assertThat(play(click, "layout", table(WITH_SUBWOOFERS), "subwoofers", "off"))
                .isDeepEqualTo(Stream.concat(Arrays.stream(plain), Arrays.stream(new float[2][RATE / 4]))
                        .toArray(float[][]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "on"})
    void anyBlocksGiveTheSameSoundWhichEndsWithinTheTail(String audition) throws IOException {
        float[][] noise = Signals.noise(16, RATE / 2, 1);
        for (float[] channel : noise) Arrays.fill(channel, RATE / 4, RATE / 2, 0);
        try (Processor speakers = ready("layout", table(WITH_SUBWOOFERS), "audition", audition)) {
            float[][] regular = Host.run(speakers, noise);
            speakers.reset();

            assertThat(Signals.errorDb(Host.run(speakers, noise, Host.raggedBlocks(1), frame -> {}), regular))
                    .isLessThan(-110);
            for (float[] channel : regular)
                assertThat(Signals.peak(channel, RATE / 4 + speakers.tailFrames(), RATE / 2))
                        .isLessThan(1e-5);
        }
    }

    @Test
    void theTestSignalWalksTheChannelsInPinkNoiseInPlaceOfTheInput() throws IOException {
        try (Processor speakers = ready("layout", table(EVEN), "test", "on", "test-level", "-20")) {
            List<Integer> shown = new ArrayList<>();
            float[][] out = Host.run(speakers, Signals.noise(4, 5 * RATE, 1), () -> RATE / 2, frame -> {
                if (frame % RATE != 0) shown.add(view(speakers).testChannel());
            });

            assertThat(shown).containsExactly(1, 2, 4, 5, 1);
            for (int step = 0; step < 5; step++) {
                for (int c = 0; c < out.length; c++) {
                    double energy = Signals.energy(out[c], step * RATE, (step + 1) * RATE);
                    if (c + 1 != shown.get(step)) assertThat(energy).isZero();
                    else assertThat(Signals.db(energy / (0.75 * RATE))).isCloseTo(-20, within(0.3));
                }
            }
            float[] burst = Arrays.copyOf(out[0], RATE);
            assertThat(Signals.db(Signals.energy(Signals.band(burst, 500, 1000, 400))
                            / Signals.energy(Signals.band(burst, 4000, 8000, 400))))
                    .isCloseTo(0, within(1.0));
        }
    }

    @Test
    void oscHoldsTheTestSignalOnOneChannelAndBringsTheInputBackSmoothly() {
        try (Processor speakers = ready("layout", "ring-6")) {
            var remote = Processors.remote(speakers, () -> {});
            float[][] tone = from(0, 0, Signals.tone(200, 2 * RATE));
            float[][] plain = Host.run(speakers, tone);
            remote.receive(Message.of("/ambulo/test-channel", 3), reply -> {});
            remote.receive(Message.of("/ambulo/test", 1), reply -> {});

            float[][] tested = Host.run(speakers, tone);
            remote.receive(Message.of("/ambulo/test", 0), reply -> {});
            float[][] after = Host.run(speakers, tone);

            assertThat(IntStream.range(0, 6).filter(c -> Signals.energy(tested[c], RATE / 10, 2 * RATE) > 0))
                    .containsExactly(2);
            float[] across = Signals.of(4 * RATE, i -> i < 2 * RATE ? tested[0][i] : after[0][i - 2 * RATE]);
            assertThat(Signals.clicksDb(across, 500)).isLessThan(-80);
            assertThat(Arrays.copyOfRange(after[0], RATE, 2 * RATE))
                    .isEqualTo(Arrays.copyOfRange(plain[0], RATE, 2 * RATE));
            speakers.set("test-channel", 7);
            speakers.set("test", 1);
            assertThat(speakers.status().warnings())
                    .singleElement()
                    .asString()
                    .contains("No loudspeaker of ring-6 plays on channel 7");
        }
    }

    /** The reference takes the loudspeakers' own signals through the air, and then through Binaural as plane waves. */
    @Test
    void theAuditionIsTheLoudspeakersHeardAtTheCentre() throws IOException {
        float[][] noise = Signals.noise(16, 6000, 2);
        float[][] arriving = atCentre(play(noise, "layout", table(UNEVEN), "distances", "off"), 4, 0.57, 1, 4, 2.285);
        double[] azimuthsDeg = {40, -50, 0, -140, 130};
        int nearestFrames = (int) Math.round(0.57 / 343 * RATE);
        float[][] field = new float[64][6000];
        for (int k = 0; k < arriving.length; k++) {
            double[] gains = Harmonics.of(7, Vec3.polar(azimuthsDeg[k], 0, 1));
            for (int c = 0; c < 64; c++) {
                for (int i = 0; i < 6000; i++) field[c][i] += (float) (4 * gains[c] * arriving[k][i + nearestFrames]);
            }
        }

        float[][] ears = play(noise, "layout", table(UNEVEN), "distances", "off", "audition", "on");

        try (Processor binaural = Host.ready(Ambulo.binaural(), Host.OFFLINE.withChannels(64))) {
            assertThat(Signals.errorDb(ears, Host.run(binaural, field))).isLessThan(-100);
        }
    }

    @Test
    void liveANewLayoutFadesInAndAFaultyOneChangesNothing() throws IOException {
        try (Processor speakers = Host.ready(Ambulo.speakers(), Setup.live(RATE), "layout", "ring-8")) {
            float[][] tone = from(-45, 0, Signals.tone(200, RATE));
            float[][] out = new float[8][RATE];
            speakers.process(tone, out, 0, RATE / 4);
            speakers.set("layout", "ring-9");
            assertThatThrownBy(speakers::awaitReady).hasMessageContaining("ring-9 does not exist");
            speakers.process(tone, out, RATE / 4, RATE / 4);
            assertThat(speakers.outputChannels()).isEqualTo(8);

            speakers.set("layout", table(UNEVEN));
            speakers.awaitReady();
            speakers.process(tone, out, RATE / 2, RATE / 2);

            assertThat(speakers.outputChannels()).isEqualTo(5);
            assertThat(Signals.peak(out[7], RATE / 4, RATE / 2))
                    .isEqualTo(Signals.peak(out[7], 0, RATE / 4), within(1e-6))
                    .isPositive();
            assertThat(Signals.peak(out[7], 3 * RATE / 4, RATE)).isZero();
            assertThat(Signals.clicksDb(out[1], 2000)).isLessThan(-80);
        }
    }

    @Test
    void liveProcessingAllocatesNothing() throws IOException {
        var threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        try (Processor speakers = Host.ready(Ambulo.speakers(), Setup.live(RATE), "layout", table(WITH_SUBWOOFERS))) {
            float[][] noise = Signals.noise(16, 300, 1);
            float[][] out = new float[7][300];
            WarmUp.await();
            long fewest = Long.MAX_VALUE;
            // The JVM allocates a little as it first meets the code.
            for (int round = 0; round < 5; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int block = 0; block < 500; block++) {
                    speakers.set("test", block % 100 < 50 ? 1 : 0);
                    speakers.set("subwoofer-gain", block % 7);
                    speakers.process(noise, out, 0, block % 300);
                }
                fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(fewest).isZero();
        }
    }

    @Test
    void whatHasNoEffectOrDoesNotFitIsTold() {
        try (Processor speakers = ready("layout", "dome", "crossover", "60", "hrtf", "mine.sofa")) {
            Host.run(speakers, Signals.noise(4, 3 * RATE, 1));
            ((EngineProcessor) speakers).connectOutputs(24);

            assertThat(String.join("\n", speakers.status().warnings()))
                    .contains(
                            "crossover has no effect",
                            "hrtf has no effect",
                            "of order 1 so far, but is decoded as order 3");
            assertThat(Problem.of(speakers.status()).orElseThrow().kind()).isEqualTo(Problem.Kind.TOO_FEW_CHANNELS);
            Host.run(speakers, Signals.noise(16, 256, 1));
            assertThat(speakers.status().warnings()).hasSize(2);
        }
    }

    @Test
    void inAChainItTakesTheOrderOfTheMemberBefore() {
        try (Processor chain = Ambulo.chain("foveate,speakers", 1)) {
            Host.ready(chain, Host.OFFLINE.withChannels(9), "layout", "dome", "source1.azimuth", "90");
            float[][] out = Host.run(chain, Signals.noise(1, 4000, 1));

            assertThat(out).hasNumberOfRows(25);
            assertThat(IntStream.range(0, 12).boxed().max(Comparator.comparingDouble(c -> Signals.energy(out[c]))))
                    .contains(9);
            assertThat(view(((Chain) chain).last()).order()).isEqualTo(2);
        }
    }

    private static View.Loudspeakers view(Processor speakers) {
        return (View.Loudspeakers) ((Viewable) speakers).view();
    }

    private String table(String text) throws IOException {
        return Files.writeString(folder.resolve(text.hashCode() + ".csv"), text).toString();
    }

    private static Processor ready(String... settings) {
        return Host.ready(Ambulo.speakers(), Host.OFFLINE, settings);
    }

    private static float[][] play(float[][] field, String... settings) {
        try (Processor speakers = ready(settings)) {
            return Host.run(speakers, field);
        }
    }

    private static float[][] from(double azimuthDeg, double elevationDeg, float[] signal) {
        return Signals.spread(signal, Harmonics.of(3, Vec3.polar(azimuthDeg, elevationDeg, 1)));
    }

    /** Each channel after its flight through the air. */
    private static float[][] atCentre(float[][] channels, double... metres) {
        return IntStream.range(0, channels.length)
                .mapToObj(c -> {
                    int flight = (int) Math.round(metres[c] / 343 * RATE);
                    return Signals.of(
                            channels[c].length + 600,
                            i -> i < flight || i - flight >= channels[c].length
                                    ? 0
                                    : channels[c][i - flight] / metres[c]);
                })
                .toArray(float[][]::new);
    }

    private static float[] sum(float[][] channels) {
        return Signals.of(
                channels[0].length,
                i -> Arrays.stream(channels).mapToDouble(channel -> channel[i]).sum());
    }
}
