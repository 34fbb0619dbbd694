package org.ambulo.internal.binaural;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a change to the design, {@code -Dambulo.ship} writes the shipped decoders afresh. */
class ShippedDesignTest {
    private static final Hrtf HEAD = SofaHrtf.builtIn();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void isWhatTheBuiltInHeadGivesToday(int order) throws IOException {
        Design fresh = Design.of(HEAD, order, Design.SHIPPED_METHOD, Design.SHIPPED_DIFFUSE, Progress.NONE);
        if (System.getProperty("ambulo.ship") != null) {
            Path file = Path.of("src/main/resources/org/ambulo", Design.resource(order));
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
                fresh.write(out);
            }
            return;
        }
        Design shipped = Design.shipped(order);
        assertThat(shipped)
                .usingRecursiveComparison()
                .ignoringFields("taps")
                .withEqualsForType((a, b) -> a.doubleValue() == b.doubleValue(), Double.class)
                .isEqualTo(fresh);
        double[][] expected = Stream.of(fresh.taps())
                .flatMap(Stream::of)
                .map(ear ->
                        IntStream.range(0, ear.length).mapToDouble(i -> ear[i]).toArray())
                .toArray(double[][]::new);
        assertThat(Signals.errorDb(Stream.of(shipped.taps()).flatMap(Stream::of).toArray(float[][]::new), expected))
                .isLessThan(Released.MOST_DIFFERENCE_DB);
    }
}
