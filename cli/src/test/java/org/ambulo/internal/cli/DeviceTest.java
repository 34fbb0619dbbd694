package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java Sound on a card of the test's own, and JACK on a server of the test's own with the dummy driver. */
class DeviceTest {
    @TempDir
    Path folder;

    private final String server = "ambulo-test-" + ProcessHandle.current().pid();
    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stopAll() throws InterruptedException {
        FakeCard.plugged = false;
        FakeCard.channels = 4;
        Collections.reverse(started);
        for (Process process : started) stop(process);
    }

    @Test
    void javaSoundCarriesInputToOutputAndOutlivesAnUnplugging() throws Exception {
        Object[] command = {
            "live", "--device", "fake", "--inputs", 4, "--chain", "rotate", "--yaw", 180, "--osc-port", "off"
        };
        assertThat(Commands.run(command).err()).contains("No sound card");
        FakeCard.plugged = true;
        short[] turned = {4096, -8192, 12_288, -16_384};
        try (Running live = new Running(command)) {
            live.await("Fake Card");
            Udp.await("sound", () -> Arrays.equals(FakeCard.played, turned));
            FakeCard.plugged = false;
            live.await("has gone");
            FakeCard.played = new short[0];
            FakeCard.plugged = true;
            live.await("is back");
            Udp.await("sound again", () -> Arrays.equals(FakeCard.played, turned));
        }
    }

    @Test
    void aCardThatOffersOnlyAllItsChannelsIsOpenedWithThoseAndOneWithTooFewSaysWhatToUse() throws Exception {
        Object[] command = {"live", "--device", "fake", "--inputs", 4, "--chain", "rotate", "--osc-port", "off"};
        FakeCard.plugged = true;
        FakeCard.channels = 6;
        try (Running live = new Running(command)) {
            live.await("Fake Card");
            Udp.await("sound", () -> Arrays.equals(FakeCard.played, new short[] {4096, 8192, 12_288, 16_384, 0, 0}));
        }
        FakeCard.channels = 2;
        assertThat(Commands.run(command).err()).contains("has 2 outputs, and 4 are needed");
        String system = System.setProperty("os.name", "Windows 11");
        try {
            assertThat(Commands.run(command).err()).contains("On Windows", "only 2 outputs", "ASIO", "--audio jack");
        } finally {
            System.setProperty("os.name", system);
        }
    }

    @Test
    void jackIsFollowedThroughARestartAndALongerPeriodAndASignalFinishesTheRecording() throws Exception {
        Path sound = folder.resolve("front.wav");
        WavWriter.write(sound, Signals.spread(Signals.of(4410, i -> 0.5), 1, 0, 0, 1), 44_100);
        int port = Udp.freePort();
        Process jackd = jackd();
        Process live = start(
                "live.log",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "live",
                sound,
                "--audio",
                "jack",
                "--chain",
                "rotate",
                "--osc-port",
                port,
                "--record",
                folder.resolve("live.wav"));
        await("Playing rotate for 1 listener on JACK, 48000 Hz, blocks of 512");
        assertThat(connections()).contains("ambulo:out_4\n   system:playback_4");

        stop(jackd);
        await("has gone");
        assertThat(Outside.run(Outside.program("oscsend"), "127.0.0.1", port, "/ambulo/yaw", "i", 90)
                        .status())
                .isZero();
        jackd();
        await("is back");
        assertThat(connections()).contains("ambulo:out_1\n   system:playback_1");
        for (int frames : new int[] {2048, 256, 4096}) {
            assertThat(start("period.log", Outside.program("jack_bufsize"), frames)
                            .waitFor())
                    .isZero();
            await("now has blocks of " + frames);
        }
        // Another client of the server hears the source on the right, at its level although its file has another rate.
        LockSupport.parkNanos(300_000_000);
        assertThat(start(
                                "rec.log",
                                Outside.program("jack_rec"),
                                "-f",
                                folder.resolve("heard.wav"),
                                "-d",
                                1,
                                "-b",
                                24,
                                "ambulo:out_2")
                        .waitFor())
                .isZero();
        float[] heard = SoundReader.readAll(folder.resolve("heard.wav"))[0];
        for (int i = heard.length - 4096; i < heard.length; i += 64)
            assertThat(heard[i]).isCloseTo(-0.5f, within(1e-3f));

        stop(live);
        await("recorded to");
        assertThat(SoundReader.headerOf(folder.resolve("live.wav")).frames()).isGreaterThan(48_000);
        assertThat(Files.readString(folder.resolve("live.log")))
                .doesNotContain("Exception", "Cannot connect")
                .containsOnlyOnce("has gone");
    }

    private Process jackd() throws Exception {
        Process jackd = start(
                "jackd.log",
                Outside.program("jackd"),
                "--no-realtime",
                "-n",
                server,
                "-d",
                "dummy",
                "-r",
                48_000,
                "-p",
                512,
                "-P",
                4);
        assertThat(start("wait.log", Outside.program("jack_wait"), "-w", "-t", 30)
                        .waitFor())
                .isZero();
        return jackd;
    }

    private String connections() throws Exception {
        assertThat(start("ports.log", Outside.program("jack_lsp"), "-c").waitFor())
                .isZero();
        return Files.readString(folder.resolve("ports.log"));
    }

    private void await(String phrase) throws IOException {
        Path log = folder.resolve("live.log");
        try {
            Udp.await(phrase, () -> read(log).contains(phrase));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " in:\n" + Files.readString(log), e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Process start(String log, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment()
                .putAll(Map.of(
                        "JACK_DEFAULT_SERVER", server, "JACK_NO_START_SERVER", "1", "JACK_NO_AUDIO_RESERVATION", "1"));
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static void stop(Process process) throws InterruptedException {
        process.destroy();
        if (!process.waitFor(30, TimeUnit.SECONDS)) process.destroyForcibly().waitFor();
    }
}
