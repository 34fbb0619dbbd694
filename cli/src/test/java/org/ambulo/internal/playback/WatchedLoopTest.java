package org.ambulo.internal.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A looped file that sox saves again while it plays. Each file is a whole number of cycles of a low tone. */
class WatchedLoopTest {
    private static final int RATE = 48_000;
    private static final double LEVEL = 0.25;

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private Path file = Path.of("");
    private long frame;
    private float last;
    private double steepest;
    private double quietest = 1;
    private float[] piece = {};

    @BeforeEach
    void writeTone() {
        file = tone("loop.wav", "-r 48000 -b 16 -c 1", 1, 50);
    }

    private Path tone(String name, String format, double seconds, int hz) {
        List<Object> command = new ArrayList<>(List.of(Outside.program("sox"), "-D", "-n"));
        command.addAll(List.of(format.split(" ")));
        command.addAll(List.of(folder.resolve(name), "synth", seconds, "sine", hz, "vol", LEVEL));
        assertThat(Outside.run(command.toArray()).status()).isZero();
        return folder.resolve(name);
    }

    private void playUntil(WatchedLoop loop, BooleanSupplier done) {
        Udp.await("the loop", () -> {
            piece = loop.next()[0];
            double peak = 0;
            for (float sample : piece) {
                steepest = Math.max(steepest, Math.abs(sample - last));
                peak = Math.max(peak, Math.abs(sample));
                last = sample;
            }
            quietest = Math.min(quietest, peak);
            frame += piece.length;
            return done.getAsBoolean();
        });
    }

    private boolean hasSaid(String phrase) {
        return notices.stream().anyMatch(line -> line.contains(phrase));
    }

    /** It is where it would be had it played from the start, and nothing on the way was steeper than the tone. */
    private void assertFadesTo(WatchedLoop loop, int hz) {
        playUntil(loop, () -> hasSaid("now plays"));
        playUntil(loop, () -> true);
        for (int i = 0; i < piece.length; i += 7)
            assertThat((double) piece[i])
                    .isCloseTo(LEVEL * Math.sin(2 * Math.PI * hz * (frame - piece.length + i) / RATE), within(2e-3));
        assertThat(steepest).isLessThan(1.5 * LEVEL * 2 * Math.PI * hz / RATE);
    }

    @ParameterizedTest
    @CsvSource({
        "-r 48000 -b 32 -e float -c 1, 2",
        "-r 44100 -b 24 -c 2, 0.1",
        "-r 48000 -b 16 -c 1, 1",
        "-t flac -r 44100 -b 24 -c 1, 0.1",
        "-t aiff -r 48000 -b 16 -c 1, 1"
    })
    void aFileThatIsWrittenOverFadesOutAndBackIn(String format, double seconds) {
        try (WatchedLoop loop = new WatchedLoop(new Sound(file, 1, true), RATE, 0, notices::add)) {
            playUntil(loop, () -> frame > 10_000);
            tone("loop.wav", format, seconds, 70);
            assertFadesTo(loop, 70);
        }
        assertThat(hasSaid("2 channels in place of 1")).isEqualTo(format.endsWith("2"));
    }

    @Test
    void aFileThatIsReplacedByRenamingPlaysOnUntilItFades() throws IOException {
        try (WatchedLoop loop = new WatchedLoop(new Sound(file, 1, true), RATE, 0, notices::add)) {
            Files.delete(file);
            playUntil(loop, () -> hasSaid("The old sound goes on"));
            Files.move(tone("new.wav", "-r 96000 -b 24 -c 1", 1, 70), file, StandardCopyOption.ATOMIC_MOVE);
            assertFadesTo(loop, 70);
        }
        assertThat(quietest).isGreaterThan(LEVEL / 2);
    }

    @Test
    void aFileThatCannotBePlayedIsSilentAndSaysWhyOnceUntilItIsMended() throws IOException {
        try (WatchedLoop loop = new WatchedLoop(new Sound(file, 1, true), RATE, 0, notices::add)) {
            Files.write(file, Files.readAllBytes(tone("other.au", "-r 48000 -b 16 -c 1", 2, 70)));
            playUntil(loop, () -> hasSaid("convert it with"));
            assertThat(piece).containsOnly(0);
            tone("loop.wav", "-r 48000 -b 24 -c 1", 1, 70);
            assertFadesTo(loop, 70);
        }
        assertThat(notices).hasSize(3);
    }
}
