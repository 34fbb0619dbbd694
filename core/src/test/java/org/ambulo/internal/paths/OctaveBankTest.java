package org.ambulo.internal.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.testing.FreeRooms;
import org.ambulo.testing.Signals;

class OctaveBankTest {
    /** Each octave's error in dB, from an impulse that is run through the filters. */
    private static double[] errorsDb(double[] gainsDb) {
        OctaveBank bank = new OctaveBank(Math.sqrt(2), Signals.RATE);
        double[] amounts = new double[bank.bands()];
        bank.fit(Arrays.stream(gainsDb).map(Decibels::amplitude).toArray(), 1, amounts);
        OctaveSplitter splitter = new OctaveSplitter(bank);
        Piece piece = new Piece();
        float[][] bands = new float[amounts.length][Piece.BUFFER_FRAMES];
        float[] impulse = Signals.impulse(16_384, 0, 1);
        float[] response = impulse.clone();
        for (int frame = 0; frame < response.length; frame += 128) {
            piece.advance(128);
            splitter.split(Arrays.copyOfRange(impulse, frame, frame + 128), bands, piece);
            for (int band = 0; band < amounts.length; band++) {
                for (int i = 0; i < 128; i++) response[frame + i] += (float) (amounts[band] * bands[band][i]);
            }
        }
        assertThat(splitter.ringing()).isFalse();
        return IntStream.range(0, amounts.length)
                .mapToDouble(band -> Signals.db(FreeRooms.octaveEnergy(
                                        response, 0, response.length, OctaveBank.centreHz(band))
                                / FreeRooms.octaveEnergy(impulse, 0, response.length, OctaveBank.centreHz(band)))
                        - gainsDb[band])
                .toArray();
    }

    @Property(tries = 40, seed = "1")
    void octavesWithinThreeDecibelsOfEachOtherGetTheirGains(@ForAll long seed) {
        double[] errors =
                errorsDb(new SplittableRandom(seed).doubles(8, -1.5, 1.5).toArray());
        assertThat(errors).containsExactly(new double[8], within(0.1));
    }

    @Property(tries = 40, seed = "1")
    void gainsOutOfReachAreStillApproached(@ForAll long seed) {
        double[] gainsDb = new SplittableRandom(seed).doubles(8, -9, 9).toArray();
        ToDoubleFunction<double[]> size =
                values -> Arrays.stream(values).map(value -> value * value).sum();
        assertThat(size.applyAsDouble(errorsDb(gainsDb))).isLessThan(size.applyAsDouble(gainsDb));
    }
}
