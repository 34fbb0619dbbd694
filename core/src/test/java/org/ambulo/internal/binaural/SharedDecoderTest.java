package org.ambulo.internal.binaural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.View;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

/** A processor's view is that of its design, so it tells who shares one. */
class SharedDecoderTest {
    private static final Setup SETUP = Host.OFFLINE.withChannels(9);

    /** What the file holds for every direction and ear. */
    private volatile float height = 1;

    private Binaural binaural(Setup setup, String... settings) {
        Binaural binaural =
                new Binaural(new HeadFiles(this::read, HeadFiles.standIn().filters()), KernelPath.best());
        binaural.set("hrtf", "pulses.sofa");
        Host.ready(binaural, setup, settings);
        return binaural;
    }

    private Hrtf read(String file) {
        return new Hrtf(
                file,
                8000,
                SphereGrid.even(12).directions().stream()
                        .map(direction -> new Hrir(direction, new float[][] {{height}, {height}}))
                        .toList());
    }

    private static double gainDb(Processor binaural) {
        return Signals.gainDb(Host.run(binaural, Signals.impulse(1024, 0, 1))[0], 500, Signals.RATE);
    }

    @Test
    void aDesignIsSharedUntilItsLastUserCloses() {
        View design;
        try (Binaural last = binaural(SETUP)) {
            design = last.view();
            try (Binaural other = binaural(SETUP, "headphones", "filter.wav")) {
                assertThat(other.view()).isSameAs(design);
                assertThat(gainDb(other)).isCloseTo(gainDb(last), within(1e-3));
            }
            try (Binaural other = binaural(SETUP)) {
                assertThat(other.view()).isSameAs(design);
            }
        }
        try (Binaural later = binaural(SETUP)) {
            assertThat(later.view()).isEqualTo(design).isNotSameAs(design);
        }
    }

    @Test
    void anyOtherSettingOrRateGetsItsOwnDesign() {
        try (Binaural first = binaural(SETUP)) {
            for (String setting : List.of("order=1", "method=ls", "diffuse=flat", "hrtf=copy.sofa")) {
                try (Binaural other = binaural(SETUP, setting.split("=", -1))) {
                    assertThat(other.view()).as(setting).isNotSameAs(first.view());
                }
            }
            try (Binaural other = binaural(Setup.offline(44_100).withChannels(9))) {
                assertThat(other.view()).isNotSameAs(first.view());
            }
        }
    }

    @Test
    void aFileThatHasChangedIsHeardAsItIsNow() {
        try (Binaural first = binaural(SETUP)) {
            height = 0.1f;
            try (Binaural second = binaural(SETUP)) {
                assertThat(gainDb(second) - gainDb(first)).isCloseTo(-20, within(0.01));
            }
        }
    }
}
