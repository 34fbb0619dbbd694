package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final int MOST_FILES = 25;

    /** A package may use only those in earlier layers. Names are below {@code org.ambulo.internal}. */
    private static final List<List<String>> CORE = List.of(
            List.of("api", "text"),
            List.of("geometry", "dsp", "io"),
            List.of("kernels", "ambisonics"),
            List.of("kernels.vector", "convolution", "loudness", "io.audio"),
            List.of("hrtf", "scene", "clustering"),
            List.of("processor"),
            List.of("shoebox", "io.sofa", "navigation", "paths"),
            List.of("free"),
            List.of("room", "rotate", "binaural", "speakers", "io.settings"),
            List.of("foveate", "io.scene", "osc"),
            List.of("io.headphones", "io.layout"),
            List.of("assembly"),
            List.of(""));

    private static final List<List<String>> TOOLS = List.of(
            List.of("sofa", "sounds", "measure", "mesh.tracing", "personal.learning"),
            List.of("mesh.model"),
            List.of("mesh", "personal", "measure.localisation"),
            List.of("personal.files"));

    private static final List<List<String>> LAYERS =
            Stream.concat(CORE.stream(), TOOLS.stream()).toList();

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.ambulo");

    @Test
    void packagesDependOnlyDownward() {
        assertThat(CLASSES).hasSizeGreaterThan(300);
        for (JavaClass from : CLASSES) {
            assertThat(layer(from)).as("the layer of %s", from).isNotNegative();
            from.getDirectDependenciesFromSelf().forEach(dependency -> {
                JavaClass to = dependency.getTargetClass();
                if (!to.getPackageName().startsWith("org.ambulo")
                        || to.getPackageName().equals(from.getPackageName())) return;
                assertThat(layer(to)).as(dependency.getDescription()).isLessThan(layer(from));
            });
        }
    }

    @Test
    void offlineWorkIsInTheToolsAndNothingElseIs() {
        for (JavaClass type : CLASSES) {
            Path source = Path.of("src/main/java", type.getPackageName().split("\\."));
            assertThat(Files.exists(source.resolve("package-info.java")))
                    .as("%s is among the tools", type)
                    .isEqualTo(layer(type) >= CORE.size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "max-externals", "plugins/bridge"})
    void whatPlaysInAHostCarriesNoTools(String module) throws IOException {
        assertThat(Outside.ROOT.resolve(module).resolve("pom.xml")).content().doesNotContain("ambulo-tools");
        assertThat(sources(module))
                .isNotEmpty()
                .noneMatch(file -> file.toString().endsWith(".model"));
    }

    @Test
    void noPackageIsCrowded() throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        for (String module : List.of("core", "tools", "cli", "bench", "max-externals", "plugins/bridge")) {
            for (Path file : sources(module)) {
                String folder = file.getParent().toString().replace("java-vector", "java");
                if (file.toString().endsWith(".java")) counts.merge(folder, 1, Integer::sum);
            }
        }
        assertThat(counts).hasSizeGreaterThan(30);
        counts.forEach((folder, count) -> assertThat(count).as(folder).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        for (JavaClass type : CLASSES) {
            if (type.getPackageName().contains(".internal")) continue;
            for (var method : type.reflect().getMethods())
                assertThat(method.toGenericString()).doesNotContain(".internal.");
        }
    }

    private static List<Path> sources(String module) throws IOException {
        try (Stream<Path> all = Files.walk(Outside.ROOT.resolve(module).resolve("src/main"))) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static int layer(JavaClass type) {
        String name = type.getPackageName().replaceFirst("^org\\.ambulo\\.?(internal\\.)?", "");
        return IntStream.range(0, LAYERS.size())
                .filter(i -> LAYERS.get(i).contains(name))
                .findFirst()
                .orElse(-1);
    }
}
