package org.ambulo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jars that Max and the plug-ins load. */
public final class HostJar {
    private HostJar() {}

    /** It must hold the core, and no class or resource of the tools, of which one derives from the CIPIC data. */
    public static void assertCarriesNoTools(Path jar) throws IOException {
        List<String> tools = Stream.concat(folders("java").stream(), folders("resources").stream())
                .toList();
        assertThat(tools).contains("org/ambulo/internal/mesh/", "org/ambulo/personal/");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains("org/ambulo/Ambulo.class")
                    .filteredOn(name -> tools.stream().anyMatch(name::startsWith)
                            || name.matches("(?i).*(cipic.*|\\.model|\\.obj)"))
                    .as("the tools' files in %s", jar)
                    .isEmpty();
        }
    }

    private static List<String> folders(String kind) throws IOException {
        Path sources = Outside.ROOT.resolve("tools/src/main").resolve(kind);
        try (Stream<Path> files = Files.walk(sources)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> sources.relativize(file.getParent()).toString().replace('\\', '/') + "/")
                    .distinct()
                    .toList();
        }
    }
}
