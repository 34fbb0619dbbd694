package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.testing.Fingerprint;
import org.ambulo.testing.Host;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program gets from the released API. japicmp holds the signatures, and StoredFormatsTest the ranges. */
class ReleasedApiTest {
    /** With three sources, a new parameter of each source cannot pass for an appended one. */
    @ParameterizedTest
    @ValueSource(strings = {"room", "rotate", "binaural", "foveate", "room,rotate,binaural", "foveate,rotate,binaural"})
    void parametersAreOnlyAppended(String names) throws IOException {
        try (Processor chain = Ambulo.chain(names, 3)) {
            List<String> now = new ArrayList<>();
            for (Parameter parameter : chain.parameters())
                now.add(parameter.id() + (parameter.automatable() ? "" : " fixed"));
            Released.assertOnlyAppended(names.replace(',', '-') + ".order", now);
        }
    }

    @Test
    void aChainWithNothingSetKeepsItsSound() throws IOException {
        try (Processor chain = Host.ready(Ambulo.chain("room,rotate,binaural", 1), Host.OFFLINE.withChannels(4))) {
            Released.assertSound("java", Host.run(chain, Signals.noise(1, 96_000, 1)));
        }
    }

    @Test
    void fingerprintsEstimateTheTrueDifference() {
        float[][] sound = Signals.noise(4, 100_000, 1);
        float[][] changed = Signals.noise(4, 100_000, 2);
        for (int c = 0; c < sound.length; c++) {
            for (int i = 0; i < sound[c].length; i++) changed[c][i] = sound[c][i] + 0.001f * changed[c][i];
        }
        Fingerprint stored = Fingerprint.parse(Fingerprint.of(sound).lines());

        assertThat(Fingerprint.of(changed).differenceDb(stored)).isCloseTo(-60, within(2.0));
    }
}
