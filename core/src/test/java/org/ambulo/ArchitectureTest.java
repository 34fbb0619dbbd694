package org.ambulo;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those in earlier layers. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("api", "text"),
            List.of("geometry", "dsp"),
            List.of("ambisonics", "convolution", "loudness", "learning"),
            List.of("hrtf", "scene", "processor", "clustering"),
            List.of("room", "rotate", "binaural"),
            List.of("foveate"),
            List.of("tracing", "acoustics", "localisation", "personal"),
            List.of("simulation"),
            List.of("format"),
            List.of("osc"),
            List.of("assembly"),
            List.of("ambulo"));

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ambulo");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void packagesDependOnlyDownward() {
        assertThat(CORE).hasSizeGreaterThan(50);
        for (JavaClass from : CORE) {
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
    void thePublicApiShowsNoInternalType() {
        for (JavaClass type : CORE) {
            if (type.getPackageName().contains(".internal")) continue;
            for (var method : type.reflect().getMethods())
                assertThat(method.toGenericString()).doesNotContain(".internal.");
        }
    }

    private static int layer(JavaClass type) {
        String name = type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
        return IntStream.range(0, LAYERS.size())
                .filter(i -> LAYERS.get(i).contains(name))
                .findFirst()
                .orElse(-1);
    }
}
