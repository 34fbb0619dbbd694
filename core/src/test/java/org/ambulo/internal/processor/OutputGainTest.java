package org.ambulo.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputGainTest {
    private static Processor chain(String names, String... settings) {
        Processor chain = Ambulo.chain(names, 4);
        if (names.startsWith("room")) chain.set("scene", "anechoic");
        return Host.ready(chain, Host.OFFLINE.withChannels(4), settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotate", "binaural", "rotate,binaural", "room,rotate,binaural", "foveate,binaural"})
    void countsOnceInEveryChain(String names) {
        float[][] input = Signals.noise(4, 4000, 1);
        try (Processor plain = chain(names);
                Processor quiet = chain(names, "gain", "-20")) {
            float[][] expected = Stream.of(Host.run(plain, input))
                    .map(channel -> Signals.spread(channel, 0.1)[0])
                    .toArray(float[][]::new);
            assertThat(Signals.errorDb(Host.run(quiet, input), expected)).isLessThan(-100);
            assertThat(quiet.settings()).containsEntry("gain", "-20");
            quiet.clear("gain");
            assertThat(quiet.get("gain")).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotate", "binaural"})
    void fadesToSilenceWithoutAClick(String names) {
        try (Processor chain = chain(names)) {
            float[] heard = Host.run(chain, Signals.spread(Signals.tone(200, 12_000), 1, 0, 0, 0), () -> 100, frame -> {
                if (frame == 5000) chain.set("gain", -100);
            })[0];
            assertThat(Signals.clicksDb(heard, 2000)).isLessThan(-80);
            assertThat(Signals.peak(heard, 7500, 12_000)).isZero();
        }
    }
}
