package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Free rendering through {@code render} and {@code live}. */
class FreeCommandsTest {
    private static final int RATE = Signals.RATE;
    private static final int WINDOW = 256;
    private static final int SPAN = 4096;

    @TempDir
    Path folder;

    private Path wav(String name, float[]... samples) {
        WavWriter.write(folder.resolve(name), samples, RATE);
        return folder.resolve(name);
    }

    private Path text(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines);
    }

    private float[][] render(Path input, Object... options) {
        Outside.Result result =
                Commands.run(Stream.concat(Stream.of("render", input, folder.resolve("out.wav")), Stream.of(options))
                        .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).doesNotContain("warning", "advice");
        return SoundReader.readAll(folder.resolve("out.wav"));
    }

    private static float[][] first(float[][] sound, int frames) {
        return Stream.of(sound).map(channel -> Arrays.copyOf(channel, frames)).toArray(float[][]::new);
    }

    /** What first-order channels point to at a frame. */
    private static Vec3 direction(float[][] field, int frame) {
        return new Vec3(field[3][frame], field[1][frame], field[2][frame]).times(1 / field[0][frame]);
    }

    /**
     * The response that leads from one dry track to a stretch of an output channel, by least squares in each narrow band
     * of each short span. A band counts as far as the track stands out in it, since the other tracks and the reverberation are noise to it.
     */
    private static float[] response(float[] dry, float[] heard, float[] mixture, int from, int to) {
        RealFft fft = new RealFft(SPAN);
        double[][] re = new double[3][fft.bins()];
        double[][] im = new double[3][fft.bins()];
        double[] sumRe = new double[fft.bins()];
        double[] sumIm = new double[fft.bins()];
        for (int start = from; start + SPAN <= to; start += SPAN / 4) {
            int at = start;
            for (int s = 0; s < 3; s++) {
                float[] signal = List.of(dry, heard, mixture).get(s);
                fft.forward(Signals.of(SPAN, i -> signal[at + i] * Math.sin(Math.PI * i / SPAN)), re[s], im[s]);
            }
            for (int k = 16; k < SPAN / 3; k++) {
                double power =
                        re[0][k] * re[0][k] + im[0][k] * im[0][k] + re[2][k] * re[2][k] + im[2][k] * im[2][k] + 1e-9;
                sumRe[k] += (re[1][k] * re[0][k] + im[1][k] * im[0][k]) / power;
                sumIm[k] += (im[1][k] * re[0][k] - re[1][k] * im[0][k]) / power;
            }
        }
        return Arrays.copyOf(fft.inverse(sumRe, sumIm), WINDOW);
    }

    /** The ears' responses to plane waves from all round, one after another. */
    private float[][] ring() {
        float[][] waves = new float[16][72 * WINDOW];
        for (int step = 0; step < 72; step++) {
            double[] gains = Harmonics.of(3, Vec3.polar(5 * step, 0, 1));
            for (int c = 0; c < 16; c++) waves[c][step * WINDOW] = (float) (0.1 * gains[c]);
        }
        return render(wav("ring.wav", waves));
    }

    /** The azimuth in the ring whose pair of responses is most like this one. */
    private static double azimuthDeg(float[][] pair, float[][] ring) {
        IntToDoubleFunction likeness = step -> {
            double product = 0;
            double energy = 0;
            for (int ear = 0; ear < 2; ear++) {
                for (int i = 0; i < WINDOW; i++) product += pair[ear][i] * ring[ear][step * WINDOW + i];
                energy += Signals.energy(ring[ear], step * WINDOW, (step + 1) * WINDOW);
            }
            return product / Math.sqrt(energy);
        };
        return 5.0
                * IntStream.range(0, 72)
                        .boxed()
                        .max(Comparator.comparingDouble(likeness::applyAsDouble))
                        .orElseThrow();
    }

    /** The listener stands, walks across the gallery while turning, and stands again. All three tracks play throughout. */
    @Test
    void threeTracksAreEachFoundInTheirPlace() throws IOException {
        float[][] tracks = Stream.of("singing", "castanets_dry", "xmas")
                .map(name -> Outside.data("dry/" + name + ".wav"))
                .map(file -> Resampler.convert(
                        SoundReader.readAll(file), SoundReader.headerOf(file).sampleRateHz(), RATE, 0)[0])
                .map(track -> Signals.of(9 * RATE, i -> 0.3 * track[i % track.length]))
                .toArray(float[][]::new);
        List<Vec3> places = List.of(new Vec3(10, 7.5, 1.6), new Vec3(11, 4.5, 1.6), new Vec3(7.5, 3.5, 1.6));
        Object[] options = {
            "--scene", Outside.ROOT.resolve("presets/rooms/gallery.txt"),
            "--rendering", "free",
            "--sources", text("places.csv", "name,x,y,z\nsinger,10,7.5,1.6\ncastanets,11,4.5,1.6\ncarol,7.5,3.5,1.6\n"),
            "--path", text("walk.csv", "time,x,y,yaw\n0,8,5.5,0\n4,8,5.5,0\n5,9.5,4,90\n")
        };
        Path in = wav("three-tracks.wav", tracks);
        assertThat(Commands.succeed(
                        Stream.concat(Stream.of("render", in, folder.resolve("ears.wav")), Stream.of(options))
                                .toArray()))
                .contains("on the vector path");
        float[][] ears = SoundReader.readAll(folder.resolve("ears.wav"));
        float[][] field = render(
                in,
                Stream.concat(Stream.of(options), Stream.of("--chain", "room,rotate"))
                        .toArray());
        float[][] ring = ring();

        for (int stop = 0; stop < 2; stop++) {
            int from = stop * (5 * RATE + RATE / 4);
            int to = from + 3 * RATE + RATE / 2;
            for (int track = 0; track < 3; track++) {
                float[] dry = tracks[track];
                Vec3 offset = places.get(track).minus(stop == 0 ? new Vec3(8, 5.5, 1.6) : new Vec3(9.5, 4, 1.6));
                Vec3 expected = Vec3.polar(offset.azimuthDeg() - 90 * stop, 0, 1);
                float[][] responses = Stream.of(field)
                        .limit(4)
                        .map(channel -> response(dry, channel, field[0], from, to))
                        .toArray(float[][]::new);
                Vec3 found =
                        direction(responses, Signals.peakFrame(responses[0])).unit();
                double errorDeg = Math.toDegrees(Math.acos(Math.min(1, found.dot(expected))));
                double heardDeg = azimuthDeg(
                        Stream.of(ears)
                                .map(ear -> response(dry, ear, field[0], from, to))
                                .toArray(float[][]::new),
                        ring);
                System.out.printf(
                        Locale.ROOT,
                        "Track %d from stop %d is at %.0f degrees: %.1f off in the field, and at %.0f in the ears%n",
                        track + 1,
                        stop + 1,
                        expected.azimuthDeg(),
                        errorDeg,
                        heardDeg);
                // The places are 60 degrees apart or more, and the reverberation blurs each estimate by a few.
                assertThat(errorDeg).isLessThan(6);
                assertThat(Math.IEEEremainder(heardDeg - expected.azimuthDeg(), 360))
                        .isCloseTo(0, within(12.5));
            }
        }
    }

    @Test
    void drySoundWithNoScenePlaysTheSmallHallAndAStereoPairStandsApart() {
        Path in = wav("in.wav", Signals.impulse(200, 0, 0.5), Signals.impulse(200, 100, 0.5));
        assertThat(render(in)).isDeepEqualTo(render(in, "--scene", "small-hall", "--preset", "recommended"));
        float[][] field = render(in, "--chain", "room");
        int first = Signals.peakFrame(Arrays.copyOf(field[0], 100));
        assertThat(direction(field, first).azimuthDeg()).isCloseTo(30, within(1.0));
        assertThat(direction(field, first + 100).azimuthDeg()).isCloseTo(-30, within(1.0));
        assertThat(render(in, "--output", "room", "--chain", "foveate").length).isEqualTo(16);
    }

    @Test
    void aListTurnsACardioidAndOptionsShapeTheRoom() throws IOException {
        Path in = wav("in.wav", new float[] {1});
        double[] direct = new double[3];
        for (int i = 0; i < 3; i++) {
            Path list = text("list.csv", "x;y;z;Directivity;Facing (deg)\n5,7;3,2;1,5;0,5;" + (180 - 90 * i) + "\n");
            float[] omni = render(in, "--scene", "studio", "--chain", "room", "--sources", list)[0];
            direct[i] = Signals.gainDb(Arrays.copyOf(omni, 64), 1000, RATE);
        }
        // From 2 m, a cardioid that faces the listener, then the side, then away.
        assertThat(direct[0]).isCloseTo(-6, within(0.5));
        assertThat(direct[1]).isCloseTo(-12, within(0.5));
        assertThat(direct[2]).isLessThan(-40);

        float[] late = Signals.band(
                render(in, "--scene", "studio", "--chain", "room", "--reverb-time", 1.2, "--room-length", 20)[0],
                700,
                1400,
                400);
        assertThat(Signals.db(Signals.energy(late, 9600, 19_200) / Signals.energy(late, 28_800, 38_400)))
                .as("the fall in 0.4 s")
                .isCloseTo(20, within(2.5));
    }

    @Test
    void aWarningThatAPathRaisesIsPrintedOnce() throws IOException {
        Path path = text("moves.csv", "time,source1.directivity\n0,0\n0.1,0\n0.3,1\n");
        Outside.Result result = Commands.run(
                "render",
                wav("in.wav", new float[RATE / 2]),
                folder.resolve("out.wav"),
                "--scene",
                wav("ir.wav", new float[] {1}),
                "--path",
                path);
        assertThat(result.err().lines().filter(line -> line.contains("warning")))
                .singleElement()
                .asString()
                .contains("source1.directivity has no effect");
    }

    @Test
    void eachVisitorOfAnInstallationHearsWhatABounceGives() throws IOException {
        Path in = wav("pair.wav", Signals.noise(2, RATE / 2, 1));
        Path show = text("show.txt", """
                version = 2
                scene = living-room
                room-width = 6
                reverb-time = 0.5
                gain = -20
                [source 1]
                file = pair.wav
                channel = 1
                x = 1
                y = 5
                directivity = 0.5
                facing = -60
                [source 2]
                file = pair.wav
                channel = 2
                x = 5
                y = 1
                [listener a]
                x = 2
                y = 4
                [listener b]
                x = 4
                y = 2
                yaw = 90
                """);
        Outside.Result result = Commands.run(
                "live",
                show,
                "--audio",
                "none",
                "--osc-port",
                "off",
                "--seconds",
                0.5,
                "--record",
                folder.resolve("live.wav"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).doesNotContain("warning");
        float[][] live = SoundReader.readAll(folder.resolve("live.wav"));
        Path list = text("list.csv", "x,y,directivity,facing\n1,5,0.5,-60\n5,1,,\n");
        for (int visitor = 0; visitor < 2; visitor++) {
            float[][] bounce = first(
                    render(
                            in,
                            "--preset",
                            "recommended",
                            "--scene",
                            "living-room",
                            "--room-width",
                            6,
                            "--reverb-time",
                            0.5,
                            "--gain",
                            -20,
                            "--sources",
                            list,
                            "--x",
                            2 + 2 * visitor,
                            "--y",
                            4 - 2 * visitor,
                            "--yaw",
                            90 * visitor),
                    RATE / 2);
            float[][] ears = Arrays.copyOfRange(live, 2 * visitor, 2 * visitor + 2);
            // Visitors share one tail, whose onset cannot follow each one's distance; what comes before it is the same.
            assertThat(Signals.errorDb(ears, bounce)).isLessThan(-15);
            assertThat(Signals.errorDb(first(ears, 150), first(bounce, 150))).isLessThan(-60);
        }
    }

    /** A cardioid is 6 dB down at its side. */
    @Test
    void oscTurnsASourceAwayWhileItPlays() throws Exception {
        int port = Udp.freePort();
        Path record = folder.resolve("live.wav");
        try (Udp udp = new Udp();
                Running live = new Running(
                        "live",
                        wav("click.wav", Signals.impulse(RATE / 10, 0, 1)),
                        "--audio",
                        "none",
                        "--osc-port",
                        port,
                        "--osc-reply-port",
                        udp.port(),
                        "--scene",
                        "anechoic",
                        "--preset",
                        "recommended",
                        "--chain",
                        "room,rotate",
                        "--record",
                        record)) {
            live.await("Playing");
            udp.send(port, Udp.message("/ambulo/yaw", 0f));
            live.await("is silent");
            udp.send(
                    port,
                    Udp.bundle(
                            Udp.message("/ambulo/source/1/directivity", 0.5f),
                            Udp.message("/ambulo/source/1/facing", 90f)));
            udp.send(port, Udp.message("/ambulo/source/1/facing"));
            assertThat(udp.receive()).isEqualTo(Udp.message("/ambulo/source/1/facing", 90f));
            udp.send(port, Udp.message("/ambulo/max-error", 1f));
            live.await("max-error has no effect");
            LockSupport.parkNanos(500_000_000);
        }
        float[] omni = SoundReader.readAll(record)[0];
        assertThat(Signals.db(Signals.energy(omni, omni.length - RATE / 10, omni.length)
                        / Signals.energy(omni, RATE / 20, 3 * RATE / 20)))
                .isCloseTo(-6, within(0.3));
    }
}
