package org.ambulo.internal.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SofaWriterTest {
    private static final String LONG_TEXT =
            "A notice that is far longer than sixty-four bytes. ".repeat(40).trim();

    @TempDir
    Path folder;

    private static SofaWriter head() {
        return new SofaWriter("SimpleFreeFieldHRIR", "1.0", 3, 2, 4, 44_100)
                .attribute("License", LONG_TEXT)
                .cartesian("ReceiverPosition", "R,C,I", 0, 0.09, 0, 0, -0.09, 0)
                .spherical("SourcePosition", "M,C", 0, 0, 1, 90, 0, 1, 180, 45, 2);
    }

    private Path write(SofaWriter writer) {
        Path file = folder.resolve("head.sofa");
        writer.write(file, m -> new float[][] {{m + 1, 0.5f, -0.25f, 0.125f}, {-m - 1}});
        return file;
    }

    @Test
    void ambuloReadsItBack() {
        Path file = write(head());
        Hrtf hrtf = SofaHrtf.read(file);
        assertThat(hrtf.sampleRateHz()).isEqualTo(44_100);
        assertThat(hrtf.hrirs().get(2).taps(0)).containsExactly(3, 0.5f, -0.25f, 0.125f);
        assertThat(hrtf.hrirs().get(1).taps(1)).containsExactly(-2, 0, 0, 0);
        assertThat(hrtf.hrirs().get(2).position().distanceTo(Vec3.polar(180, 45, 2)))
                .isLessThan(1e-9);
        try (SofaFile sofa = SofaFile.open(file)) {
            assertThat(sofa.attribute("", "License")).isEqualTo(LONG_TEXT);
        }
    }

    @Test
    void theNetCdfLibraryReadsAnyDimensionsAndAttributes() {
        SofaWriter writer = head().dimension("Corner", 2).dimension("Unused", 7).attribute("Title", "Zo\u00eb");
        for (int i = 0; i < 70; i++)
            writer.attribute("Note" + i, "n" + i).variable("Extra" + i, "I,Corner,I", Map.of(), i, -i);
        Outside.Result dump = Outside.run(Outside.program("ncdump"), write(writer));
        assertThat(dump.err()).isEmpty();
        assertThat(dump.out().replaceAll("\\s+", " "))
                .contains(
                        "M = 3 ;",
                        "Unused = 7 ;",
                        "double Data.IR(M, R, N) ;",
                        "double Extra69(I, Corner, I) ;",
                        "Extra69 = 69, -69 ;")
                .contains(
                        "SourcePosition:Type = \"spherical\"", ":Note69 = \"n69\"", ":Title = \"Zo\u00eb\"", LONG_TEXT)
                .contains("3, 0.5, -0.25, 0.125, -3, 0, 0, 0 ;")
                .doesNotContain("phony");
    }

    @Test
    void libmysofaAcceptsIt() {
        Outside.Result json = Outside.run(Outside.program("mysofa2json"), "-c", write(head()));
        assertThat(json.status()).as(json.err()).isZero();
        assertThat(json.out()).contains(LONG_TEXT, "-2.500000e-01");
    }

    @Test
    void aWrongShapeLeavesNoFile() {
        assertThatThrownBy(() -> write(head().cartesian("ListenerPosition", "M,C", 1, 2, 3)))
                .hasMessageContaining("ListenerPosition");
        assertThatThrownBy(() -> head().write(folder.resolve("x.sofa"), m -> new float[2][m < 2 ? 4 : 5]))
                .hasMessageContaining("4 frames");
        assertThat(folder).isEmptyDirectory();
    }
}
