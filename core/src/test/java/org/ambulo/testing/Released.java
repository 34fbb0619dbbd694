package org.ambulo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Holds this build to what each release did. A release's records are in the module's {@code stored/VERSION/}, and
 * {@code -Dambulo.record=VERSION} writes those that are not there yet.
 */
public final class Released {
    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final String VERSION = "\\d+\\.\\d+\\.\\d+";
    /** Below a change of gain by 0.001 dB. */
    public static final double MOST_DIFFERENCE_DB = -80;

    private Released() {}

    /** A sample of format version 1 that the core keeps. */
    public static Path sample(String name) {
        return Outside.ROOT.resolve("core").resolve(STORED).resolve("v1").resolve(name);
    }

    /** Every line that a release gave must still be given; there may be more. */
    public static void assertKept(String name, List<String> now) throws IOException {
        records(name, now)
                .forEach((file, lines) -> assertThat(lines.stream().filter(line -> !now.contains(line)))
                        .as("the lines of %s that no longer hold", file)
                        .isEmpty());
    }

    /** Every line that a release gave must still be at its index; more may follow. */
    public static void assertOnlyAppended(String name, List<String> now) throws IOException {
        records(name, now).forEach((file, lines) -> {
            for (int i = 0; i < lines.size(); i++) {
                assertThat(i < now.size() ? now.get(i) : "nothing")
                        .as("line %d of %s", i + 1, file)
                        .isEqualTo(lines.get(i));
            }
        });
    }

    /** The sound must be each release's, but for rounding. */
    public static void assertSound(String name, float[][] sound) throws IOException {
        assertSound(name, sound, MOST_DIFFERENCE_DB);
    }

    /** The same for a sound from which a fault has been removed since, with a limit that leaves room for that fault alone. */
    public static void assertSound(String name, float[][] sound, double mostDifferenceDb) throws IOException {
        Fingerprint now = Fingerprint.of(sound);
        records(name + ".fingerprint", now.lines()).forEach((file, lines) -> {
            assertThat(sound.length).as("the channels of %s", file).isEqualTo(lines.size());
            double differenceDb = now.differenceDb(Fingerprint.parse(lines));
            System.out.printf("%s differs by %.0f dB, of %.0f%n", file, differenceDb, mostDifferenceDb);
            assertThat(differenceDb).as("the difference from %s, in dB", file).isLessThan(mostDifferenceDb);
        });
    }

    /** The lines of each release's record of this name. */
    public static Map<Path, List<String>> records(String name, List<String> now) throws IOException {
        String recording = System.getProperty("ambulo.record");
        if (recording != null) {
            assertThat(recording).as("the version to record").matches(VERSION);
            Path file = Files.createDirectories(STORED.resolve(recording)).resolve(name);
            if (!Files.exists(file)) Files.write(file, now);
        }
        Map<Path, List<String>> records = new LinkedHashMap<>();
        try (Stream<Path> folders = Files.list(STORED)) {
            for (Path folder : folders.sorted().toList()) {
                Path file = folder.resolve(name);
                if (folder.getFileName().toString().matches(VERSION) && Files.exists(file))
                    records.put(file, Files.readAllLines(file));
            }
        }
        assertThat(records).as("the records named %s", name).isNotEmpty().doesNotContainValue(List.of());
        return records;
    }
}
