package org.ambulo.internal.io.sofa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ambulo.api.AmbuloException;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The HDF5 layer, on files that netCDF's own library writes. */
class SofaContainerTest {
    private static final String CHUNKED = "Data.IR:_ChunkSizes = 1, 2, 2; Data.IR:_DeflateLevel = 1;";
    private static final String RESPONSES = "Data.IR = 1, 2, 3, 4;";

    @TempDir
    Path folder;

    /** One measurement of two ears and two frames, with further lines in netCDF's notation. */
    private Path filter(String declarations, String data) throws IOException {
        Path text = Files.writeString(folder.resolve("filter.cdl"), """
                netcdf filter {
                dimensions: M = 1; R = 2; N = 2; I = 1;
                variables: double Data.IR(M, R, N); double Data.SamplingRate(I); double Data.Delay(I, R);
                %s
                data: Data.SamplingRate = 48000; %s
                }
                """.formatted(declarations, data));
        Path file = folder.resolve("filter.sofa");
        Outside.Result made = Outside.run(Outside.program("ncgen"), "-k", "nc4", "-o", file, text);
        assertThat(made.status()).as(made.err()).isZero();
        return file;
    }

    private static float[][] read(Path path) {
        try (SofaFile file = SofaFile.open(path)) {
            file.convention();
            return new SofaData(file).delayed(0);
        }
    }

    /** Lengths over 1 kB make the heap skip blocks, over 4 kB leave it, and over 0.5 MB in all give it a second level. */
    @ParameterizedTest
    @ValueSource(ints = {3, 12, 40, 600})
    void attributesOfAnyLengthAreAllRead(int count) throws IOException {
        SplittableRandom random = new SplittableRandom(count);
        int[] longest = {20, 1000, 4000, 4000, count < 100 ? 100_000 : 5000};
        List<String> values = new ArrayList<>();
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < count; i++) {
            values.add(i + "x".repeat(random.nextInt(longest[random.nextInt(longest.length)])) + i);
            lines.append(":Text%d = \"%s\"; Data.IR:Text%1$d = \"%2$s\";\n".formatted(i, values.get(i)));
        }
        lines.append("string :SOFAConventions = \"GeneralFIR\"; :Number = 3.5;");
        try (SofaFile file = SofaFile.open(filter(lines.toString(), RESPONSES))) {
            assertThat(file.convention()).isEqualTo("GeneralFIR");
            for (int i = 0; i < count; i++) {
                assertThat(file.attribute("", "Text" + i)).isEqualTo(values.get(i));
                assertThat(file.attribute("Data.IR", "Text" + i)).isEqualTo(values.get(i));
            }
            assertThat(file.attribute("Absent", "Type")).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Data.Delay:_ChunkSizes = 1, 2;"})
    void aVariableThatWasNeverWrittenHasItsFillValueOrIsAbsent(String storage) throws IOException {
        assertThat(read(filter(storage + "Data.Delay:_FillValue = 1.;", RESPONSES)))
                .isDeepEqualTo(new float[][] {{0, 1, 2}, {0, 3, 4}});
        for (String fill : List.of("Data.Delay:_FillValue = 0.;", "Data.Delay:_NoFill = \"true\";", ""))
            assertThat(read(filter(storage + fill, RESPONSES))).isDeepEqualTo(new float[][] {{1, 2}, {3, 4}});
        assertThat(read(filter(storage + "Data.IR:_FillValue = 0.5;", "")))
                .isDeepEqualTo(new float[][] {{0.5f, 0.5f}, {0.5f, 0.5f}});
        assertThatThrownBy(() -> read(filter(storage, ""))).hasMessageContaining("values in neither Data.IR");
    }

    /** Each size in turn is made 90 MB, which the file could hold, and 1.5 GB. */
    @Test
    void aDamagedSizeInALargeFileTakesNoMemory() throws IOException {
        byte[] good = Files.readAllBytes(filter(CHUNKED, RESPONSES));
        String text = new String(good, ISO_8859_1);
        // The first chunk's size follows the header of its index, and an object's size the flags and times of its own.
        int chunkSize = text.indexOf("TREE") + 24;
        int flags = text.indexOf("OHDR") + 5;
        int headerSize = flags + 1 + ((good[flags] & 0x20) == 0 ? 0 : 16) + ((good[flags] & 0x10) == 0 ? 0 : 4);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int at : new int[] {chunkSize, headerSize}) {
            for (int bytes : new int[] {90 << 20, 1500 << 20}) {
                byte[] bad = good.clone();
                if (at == headerSize) bad[flags] = (byte) ((good[flags] & ~3) | 2);
                ByteBuffer.wrap(bad).order(ByteOrder.LITTLE_ENDIAN).putInt(at, bytes);
                Path file = large(at + "-" + bytes + ".sofa", bad);
                long before = threads.getCurrentThreadAllocatedBytes();
                assertThatThrownBy(() -> read(file))
                        .isInstanceOf(AmbuloException.class)
                        .hasMessageContaining("is damaged");
                assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20 << 20);
            }
        }
        assertThat(read(large("good.sofa", good))).isDeepEqualTo(new float[][] {{1, 2}, {3, 4}});
    }

    @Test
    void damageIsRefusedInWords() throws IOException {
        StringBuilder lines = new StringBuilder(CHUNKED);
        for (int i = 0; i < 12; i++) lines.append(":Text%d = \"%s\";".formatted(i, "x".repeat(i < 2 ? 4100 : 5)));
        byte[] good = Files.readAllBytes(filter(lines.toString(), RESPONSES));
        Damage.survives(folder.resolve("bad.sofa"), good, 200, SofaContainerTest::read);
    }

    private Path large(String name, byte[] start) throws IOException {
        Path file = Files.write(folder.resolve(name), start);
        try (RandomAccessFile grown = new RandomAccessFile(file.toFile(), "rw")) {
            grown.setLength(100 << 20);
        }
        return file;
    }
}
