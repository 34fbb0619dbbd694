package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.Series;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;

/** What an object keeps through other releases, bypass and a change of vector size. */
class StateTest extends InMax {
    private static List<String> saved(Mxj object) {
        return object.save().stream().map(Message::toString).toList();
    }

    @Test
    void aLaterReleasesStateIsAppliedWhereKnownSaidOnceAndSavedWhole() {
        List<String> later = List.of(
                "restore 2",
                "restore 2 sway=3",
                "restore 2 yaw=90",
                "restore 2 meaning=mirror",
                "restore 2 reset=softly",
                "restore 2 report=100");
        Mxj rotate = max.create("mxj~ ambulo.rotate 1 @offline 1").send(String.join(", ", later));
        max.pass(200);

        float[][] front = Signals.spread(Signals.impulse(64, 0, 1), 1, 0, 0, 1);
        assertThat(new Series(rotate).dsp(48_000, 64).play(front)[1][0]).isCloseTo(-1, within(1e-6f));
        assertThat(max.posts).singleElement().asString().contains("sway = 3", "meaning = mirror", "update Ambulo");
        assertThat(rotate.all("warning")).hasSize(1);
        assertThat(saved(rotate)).isEqualTo(later);

        rotate.send("meaning scene");
        assertThat(saved(rotate)).contains("restore 2 sway=3", "restore 2 meaning=scene");
        assertThat(saved(rotate.send("clear"))).containsExactly("restore 2", "restore 2 report=100");
    }

    @Test
    void theStaircaseCarriesALaterSettingToo() {
        Mxj staircase = max.create("mxj ambulo.staircase").send("restore 1, restore 1 pace=slow, restore 1 seed=7");
        max.pass(1);
        assertThat(max.posts).singleElement().asString().contains("pace = slow");
        assertThat(saved(staircase)).startsWith("restore 1", "restore 1 pace=slow", "restore 1 seed=7");
    }

    @Test
    void choosingAFileOrAPortMarksThePatchButOpeningItDoesNot() {
        Mxj room = max.create("mxj~ ambulo.room 1 @scene studio").send("restore 1, restore 1 scene=anechoic");
        max.pass(300);
        room.send("x 2, scene anechoic");
        max.pass(300);
        assertThat(max.toPatcher).isEmpty();

        room.send("scene living-room");
        max.pass(300);
        assertThat(max.toPatcher).containsExactly("dirty");
        room.send("osc-port " + Udp.freePort());
        max.pass(300);
        assertThat(max.toPatcher).containsExactly("dirty", "dirty");
    }

    @Test
    void bypassFadesAndKeepsTheLatency() {
        Mxj binaural = max.create("mxj~ ambulo.binaural 1 @offline 1");
        float[] tone = Signals.tone(310, 19_200);
        float[] heard = new Series(binaural)
                .dsp(48_000, 64)
                .play(new float[][] {tone}, frame -> {
                    if (frame == 4800 || frame == 9600) binaural.send("bypass " + (frame == 4800 ? 1 : 0));
                })[0];
        max.pass(100);

        int latency = (int) binaural.last("latency").number(0);
        assertThat(latency).isPositive();
        assertThat(Arrays.copyOfRange(heard, 6000, 9600))
                .isEqualTo(Arrays.copyOfRange(tone, 6000 - latency, 9600 - latency));
        assertThat(Signals.clicksDb(heard, 2000)).isLessThan(-80);
        assertThat(saved(binaural.send("bypass 1"))).contains("restore 1 bypass=1");
    }

    @Test
    void noOldTailPlaysAfterABypassButANewVectorSizeKeepsIt() {
        WavWriter.write(folder.resolve("echo.wav"), new float[][] {Signals.impulse(4000, 3000, 1)}, 48_000);
        Mxj room = max.create("mxj~ ambulo.room 1 @scene echo.wav @align 0 @offline 1");
        Series series = new Series(room).dsp(48_000, 64);
        series.play(Signals.impulse(1024, 0, 1));
        assertThat(series.dsp(48_000, 512).play(new float[4096])[0][3000 - 1024])
                .isCloseTo(1, within(1e-5f));

        series.play(Signals.impulse(512, 0, 1));
        room.send("bypass 1");
        series.play(new float[2048]);
        room.send("bypass 0");
        assertThat(series.play(Signals.impulse(8192, 2000, 0.5))[0])
                .containsExactly(Signals.impulse(8192, 5000, 0.5), within(1e-5f));
    }
}
