package org.ambulo.internal.measure.localisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.DecoderScore;
import org.ambulo.testing.Decoders;
import org.ambulo.testing.Iem;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderAgainstIemTest {
    private static final int TAPS = Decoders.TAPS;
    private static final String KU100 = "hrtf/FHK_HRIR_L2354.sofa";

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 7})
    void isCloserToTheKu100ThanIemsDecoder(int order) throws IOException {
        Path file = Outside.data(KU100);
        Hrtf head = SofaHrtf.read(file);
        List<Hrir> truth = head.hrirs();
        float[][][] ourFilters = Decoders.filters(order, Signals.RATE, "hrtf", file.toString());
        float[][][] theirFilters = Decoders.cut(
                Iem.run("BinauralDecoder", Decoders.impulses(Harmonics.channels(order), TAPS), Map.of()), TAPS);
        DecoderScore ours = DecoderScore.of(ourFilters, truth);
        DecoderScore theirs = DecoderScore.of(theirFilters, truth);
        System.out.println("Order " + order + ": Ambulo " + ours + ", IEM " + theirs);
        assertThat(ours.spectralDb()).isLessThan(0.8 * theirs.spectralDb());
        assertThat(ours.delayMicros()).isLessThan(theirs.delayMicros());
        if (order <= 5)
            assertLocatesBetter(
                    Spatialiser.decoder("Ambulo", ourFilters, Signals.RATE),
                    Spatialiser.decoder("IEM", theirFilters, Signals.RATE),
                    head);
    }

    /** By the navigation study's interaural delay, and by the four spectral scores. */
    private static void assertLocatesBetter(Spatialiser ours, Spatialiser theirs, Hrtf head) {
        ReferenceRing ring = new ReferenceRing(SofaHrtf.read(Outside.data("hrtf/KU100_circle_360.sofa")));
        DelayCurve ourDelays = DelayCurve.of(ours, ring);
        DelayCurve theirDelays = DelayCurve.of(theirs, ring);
        assertThat(ourDelays.errorMicros()).isLessThan(theirDelays.errorMicros());
        for (double withinDeg : new double[] {55, 180})
            assertThat(Math.abs(ourDelays.compressionPercent(withinDeg)))
                    .isLessThan(theirDelays.compressionPercent(withinDeg));
        SpectralJudge judge = new SpectralJudge(head);
        List<double[]> scores = Stream.of(ours, theirs)
                .map(decoder -> decoder.render(Directions.spread(head, 30)))
                .map(heard -> SpectralScore.mean(judge.judge(heard, judge.colourDb(heard), Progress.NONE)
                                .scores())
                        .values())
                .toList();
        for (int i = 0; i < 4; i++)
            assertThat(scores.get(0)[i]).as("MOS-%d", i + 1).isLessThan(scores.get(1)[i]);
    }
}
