package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.OpenPatch;
import org.ambulo.internal.maxhost.Series;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

class SpeakersExternalTest extends InMax {
    @Test
    void theHelpOpensWithAudioOffAndThenPlaysOnHeadphonesOrLoudspeakers() {
        OpenPatch patch = new OpenPatch(max, Max.PACKAGE.resolve("help/ambulo.speakers~.maxhelp")).ready();
        max.pass(1300);
        assertThat(patch.box("mc.ezdac~").received).isEmpty();
        assertThat(patch.listen(5)).isEmpty();

        patch.box("mc.ezdac~").receive("1");
        assertThat(sounding(patch)).isEqualTo(2);
        patch.box("audition").receive("0");
        patch.listen(100);
        assertThat(sounding(patch)).isEqualTo(8);
        PatchesTest.useEveryControl(patch, max);
    }

    @Test
    void playsALayoutBesideThePatchAsJavaDoes() throws IOException {
        Path stored = Outside.ROOT.resolve("core/src/test/resources/stored/v1/layout.json");
        String file = Files.copy(stored, folder.resolve("hall.json")).toString();
        float[][] input = Signals.noise(4, 4096, 1);
        Mxj box = max.create("mxj~ ambulo.speakers 1 8 @layout hall.json @offline 1");

        float[][] heard = new Series(box).dsp(Signals.RATE, 64).play(input);

        try (Processor java = Host.ready(Ambulo.speakers(), Host.OFFLINE.withChannels(4), "layout", file)) {
            assertThat(Signals.errorDb(heard, Host.run(java, input))).isLessThan(-120);
        }
    }

    /** Max passes 5.1 as a number. */
    @Test
    void tooFewOutputsAreAProblemUntilTheLayoutFits() {
        Mxj box = max.create("mxj~ ambulo.speakers 3 6 @layout 7.1.4").await("problem");
        assertThat(takeError()).contains("7.1.4 needs 12 channels, but Speakers has 6 outputs");

        box.send("layout 5.1").ready();
        assertThat(box.get("layout").toString()).isEqualTo("layout 5.1");
    }

    @Test
    void reportsTheChannelThatHasTheTestSignal() {
        Mxj box = max.create("mxj~ ambulo.speakers 1 @layout quad @test 1 @offline 1");

        new Series(box).dsp(Signals.RATE, 64).play(new float[4][5 * Signals.RATE / 2]);

        max.await(() -> box.all("testing").stream().anyMatch(report -> report.number(0) == 3));
    }

    private static long sounding(OpenPatch patch) {
        return Arrays.stream(patch.listen(20)).filter(energy -> energy > 1e-9).count();
    }
}
