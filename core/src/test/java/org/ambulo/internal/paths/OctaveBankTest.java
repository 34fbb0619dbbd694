package org.ambulo.internal.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.testing.FreeRooms;
import org.ambulo.testing.Signals;

class OctaveBankTest {
    /** The fit is judged by running an impulse through the filters. */
    @Property(tries = 40, seed = "1")
    void eachOctaveGetsItsGain(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        OctaveBank bank = new OctaveBank(Math.sqrt(2), Signals.RATE);
        double[] gains =
                random.doubles(bank.bands(), -3, 3).map(Decibels::amplitude).toArray();
        double[] amounts = new double[gains.length];
        bank.fit(gains, 1, amounts);
        OctaveSplitter splitter = new OctaveSplitter(bank);
        Piece piece = new Piece();
        float[][] bands = new float[gains.length][Piece.BUFFER_FRAMES];
        float[] impulse = Signals.impulse(16_384, 0, 1);
        float[] response = impulse.clone();
        for (int frame = 0; frame < response.length; frame += 128) {
            piece.advance(128);
            splitter.split(Arrays.copyOfRange(impulse, frame, frame + 128), bands, piece);
            for (int band = 0; band < gains.length; band++) {
                for (int i = 0; i < 128; i++) response[frame + i] += (float) (amounts[band] * bands[band][i]);
            }
        }
        assertThat(splitter.ringing()).isFalse();
        for (int band = 0; band < gains.length; band++) {
            double hz = OctaveBank.centreHz(band);
            double gain = FreeRooms.octaveEnergy(response, 0, response.length, hz)
                    / FreeRooms.octaveEnergy(impulse, 0, response.length, hz);
            assertThat(Signals.db(gain)).isCloseTo(20 * Math.log10(gains[band]), within(0.3));
        }
    }
}
