package org.ambulo.internal.binaural;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatableDesignTest {
    /** With that option a JVM on x86-64 rounds its sines, logarithms and powers as one without code of its own for them. */
    @Test
    void anotherMathsLibraryGivesTheSameDecoder(@TempDir Path folder) {
        Path file = folder.resolve("taps.wav");
        Outside.Result result = Outside.java(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-UseLibmIntrinsic",
                Elsewhere.class.getName(),
                file);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Signals.errorDb(SoundReader.readAll(file), taps())).isLessThan(-100);
    }

    private static float[][] taps() {
        return Stream.of(DecoderDesign.design(
                        SofaHrtf.builtIn(), 3, DecoderDesign.Method.MAGLS, DecoderDesign.Diffuse.FLAT, Progress.NONE))
                .flatMap(Stream::of)
                .toArray(float[][]::new);
    }

    static final class Elsewhere {
        public static void main(String[] args) {
            WavWriter.write(Path.of(args[0]), taps(), 48_000);
        }
    }
}
