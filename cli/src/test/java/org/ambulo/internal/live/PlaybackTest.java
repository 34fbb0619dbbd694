package org.ambulo.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Reading;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.playback.Playback;
import org.ambulo.internal.playback.Sound;
import org.ambulo.internal.playback.Streamer;
import org.ambulo.internal.zones.Presence;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What two visitors get of one source, sample by sample, against closed forms. */
class PlaybackTest {
    private static final int RATE = 8000;
    private static final int LENGTH = 12_345;
    private static final int FRAMES = 48_000;
    /** A start sounds 50 ms later, and a cut takes 10 ms. */
    private static final int CUE = 400;

    private static final int CUT = 80;
    private static final int FADE = 1600;

    @TempDir
    Path folder;

    private final float[] sound = Signals.noise(1, LENGTH, 1)[0];
    private final List<Presence> visitors = List.of(new Presence(), new Presence());
    private final List<Remote> remotes = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final NavigableMap<Integer, Runnable> events = new TreeMap<>();

    @Test
    void eachWhoEntersHearsItOnceFromItsBeginning() {
        cross(1000, 0, true);
        cross(5003, 1, true);
        cross(20_000, 0, false);
        cross(30_000, 0, true);
        assertHeard(
                playback(true, false, false, false),
                i -> once(i - 1000 - CUE) + once(i - 30_000 - CUE),
                i -> once(i - 5003 - CUE));
    }

    @Test
    void leavingFadesItOut() {
        cross(0, 0, true);
        cross(4000, 0, false);
        cross(9000, 0, true);
        assertHeard(
                playback(true, true, false, false),
                i -> i < 9000 ? looped(i - CUE) * (1 - fade(i - 4000, FADE)) : looped(i - 9000 - CUE),
                i -> 0);
    }

    @Test
    void aLoopThatFinishesEndsWithItsRoundUnlessTheVisitorReturns() {
        cross(0, 0, true);
        cross(1, 1, true);
        cross(15_000, 0, false);
        cross(15_001, 1, false);
        cross(16_000, 1, true);
        assertHeard(
                playback(true, true, false, true),
                i -> looped(i - CUE) * (1 - fade(i - (CUE + 2 * LENGTH - CUT), CUT)),
                i -> looped(i - 1 - CUE));
    }

    @Test
    void aLoopInStepIsJoinedWhereItIs() {
        cross(3000, 0, true);
        cross(20_000, 1, true);
        cross(30_000, 0, false);
        assertHeard(
                playback(true, true, true, false),
                i -> looped(i) * (fade(i - 3000, RATE / 2) - fade(i - 30_000, FADE)),
                i -> looped(i) * fade(i - 20_000, RATE / 2));
    }

    @Test
    void theFirstStartsASoundInStepAndOneWhoFinishesDoesNotHearItsNextStart() {
        cross(1000, 0, true);
        cross(3000, 1, true);
        cross(4000, 0, false);
        cross(20_000, 1, false);
        cross(30_000, 1, true);
        assertHeard(
                playback(true, false, true, true),
                i -> once(i - 1000 - CUE),
                i -> once(i - 1000 - CUE) * fade(i - 3000, RATE / 2) + once(i - 30_000 - CUE));
    }

    @Test
    void oneWhoWasAwayStartsAfresh() {
        events.put(5000, () -> visitors.get(0).setAway(true));
        events.put(8000, () -> visitors.get(0).setAway(false));
        assertHeard(
                playback(false, true, false, true),
                i -> i < 8000 ? looped(i - CUE) * (1 - fade(i - 5000, FADE)) : looped(i - 8000 - CUE),
                i -> looped(i - CUE));
    }

    @Test
    void messagesStopSeekAndPlayForAll() {
        send(4000, "/ambulo/source/old-bells/stop");
        send(8000, "/ambulo/source/1/seek", 0.5f);
        send(9000, "/ambulo/source/Old*/play", 1);
        send(9500, "/ambulo/source/1/stop", 0);
        send(10_000, "/ambulo/source/*/play");
        send(20_000, "/ambulo/source/1/seek", 1);
        send(25_000, "/ambulo/red/source/1/stop");
        send(26_000, "/ambulo/source/old-bels/stop");
        IntToDoubleFunction expected = i -> i < 9000
                ? looped(i) * (1 - fade(i - 4000, FADE))
                : i < 20_000 + CUE
                        ? looped(i - 9000 - CUE + RATE / 2) * (fade(i - 9000 - CUE, CUT) - fade(i - 20_000, CUE))
                        : looped(i - 20_000 - CUE + RATE) * fade(i - 20_000 - CUE, CUT);
        assertHeard(playback(false, true, true, false), expected, expected);
        assertThat(readings.stream()
                        .filter(Reading::isRefused)
                        .map(Reading::outcome)
                        .distinct())
                .containsExactly(
                        "source 1 is in step for all; leave the listener's name out, or give it in-step = off",
                        "there is no source \"old-bels\"; did you mean old-bells?");
    }

    @Test
    void aMessageWithAVisitorsNamePlaysForThemAlone() {
        send(2000, "/ambulo/blue/source/old-bells/play");
        assertHeard(playback(true, false, false, false), i -> 0, i -> once(i - 2000 - CUE));
    }

    private static Playback playback(boolean zoned, boolean loops, boolean inStep, boolean finishes) {
        return new Playback(
                Optional.of("altar").filter(zone -> zoned),
                loops,
                inStep,
                finishes,
                true,
                OptionalDouble.empty(),
                OptionalDouble.of((double) FADE / RATE));
    }

    private double once(int frame) {
        return frame < LENGTH ? looped(frame) : 0;
    }

    private double looped(int frame) {
        return frame < 0 ? 0 : sound[frame % LENGTH];
    }

    private static double fade(int frame, int length) {
        return Math.pow(Math.sin(Math.PI / 2 * Math.max(0, Math.min(1, (frame + 1.0) / length))), 2);
    }

    private void cross(int frame, int visitor, boolean inside) {
        events.put(frame, () -> visitors.get(visitor).in("altar").set(inside));
    }

    private void send(int frame, String address, Object... arguments) {
        events.put(
                frame,
                () -> remotes.forEach(
                        remote -> readings.add(remote.receive(Message.of(address, arguments), reply -> {}))));
    }

    /** At a short block and at the longest. */
    private void assertHeard(Playback playback, IntToDoubleFunction red, IntToDoubleFunction blue) {
        Path file = folder.resolve("sound.wav");
        WavWriter.write(file, new float[][] {sound}, RATE);
        Feed feed = new Feed("Old bells", Optional.of(new Sound(file, 1, playback.loops())), List.of(0), playback, "");
        for (int blockFrames : new int[] {37, Show.MOST_FRAMES}) {
            float[][] heard = play(feed, blockFrames);
            for (int i = 0; i < FRAMES; i++) {
                if (Math.abs(heard[0][i] - red.applyAsDouble(i)) + Math.abs(heard[1][i] - blue.applyAsDouble(i)) < 1e-5)
                    continue;
                assertThat(new float[] {heard[0][i], heard[1][i]})
                        .as("frame %d in blocks of %d", i, blockFrames)
                        .containsExactly((float) red.applyAsDouble(i), (float) blue.applyAsDouble(i));
            }
        }
    }

    private float[][] play(Feed feed, int blockFrames) {
        float[][] heard = new float[2][FRAMES];
        SourceRequests requests = new SourceRequests();
        try (Streamer streamer = new Streamer(RATE, Show.MOST_FRAMES, notice -> {})) {
            Inputs inputs = new Inputs(List.of(feed), visitors, ChannelMix.sources(1), streamer, 0, null);
            streamer.serve(List.of(inputs.playheads));
            remotes.clear();
            for (Presence visitor : visitors) {
                visitor.in("altar").set(false);
                Remote remote = Processors.remote(Processors.chain("room", 1, KernelPath.PORTABLE), () -> {});
                remote.set(OscSettings.NAME, remotes.isEmpty() ? "red" : "blue");
                remote.attach(requests.transport(inputs, visitor, false));
                remotes.add(remote);
            }
            for (int frame = 0; frame < FRAMES; ) {
                int frames = Math.min(blockFrames, Objects.requireNonNullElse(events.higherKey(frame), FRAMES) - frame);
                events.getOrDefault(frame, () -> {}).run();
                visitors.forEach(Presence::latch);
                streamer.advanceTo(frame);
                requests.act(frame);
                assertThat(inputs.gather(new float[0][], 0, frame, frames, true))
                        .isTrue();
                for (int v = 0; v < 2; v++) System.arraycopy(inputs.sources(v, frames)[0], 0, heard[v], frame, frames);
                frame += frames;
            }
        }
        return heard;
    }
}
