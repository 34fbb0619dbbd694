package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The script ./ambulo, beside a jar that points to the classes under test. */
class LauncherTest {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        Files.copy(Outside.ROOT.resolve("ambulo"), folder.resolve("ambulo"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("ambulo.jar")), manifest).close();
        WavWriter.write(folder.resolve("x.wav"), Signals.noise(3, 4410, 1), 44_100);
    }

    private Outside.Result shell(String line) {
        return Outside.run(
                Outside.program("bash"),
                "-c",
                "cd \"$0\" && export JAVA_HOME=\"$1\" && " + line,
                folder,
                System.getProperty("java.home"));
    }

    @Test
    void aFileOnStandardInputIsRead() {
        Outside.Result result = shell("bash ambulo info /dev/stdin <x.wav");

        assertThat(result.err()).isEmpty();
        assertThat(result.out())
                .isEqualTo(Commands.succeed("info", folder.resolve("x.wav"))
                        .replace(folder.resolve("x.wav").toString(), "/dev/stdin"));
    }

    @Test
    void aPipeIsNamedAsOne() {
        Outside.Result result = shell("cat x.wav | bash ambulo info /dev/stdin");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .isEqualTo("ambulo: /dev/stdin is a device or a pipe; save the data to a file first.\n");
    }

    /** A message that went through the filter, or a reopened file, could come late or be overwritten. */
    @Test
    void messagesKeepTheirPlaceInASharedLog() {
        shell("{ echo before; bash ambulo info lost.wav; echo after; } >log 2>&1");

        assertThat(folder.resolve("log")).content().matches("before\nambulo: .*lost.wav.*\nafter\n");
    }

    @Test
    void a32BitJavaGetsNoOptionThatItLacks() {
        String options = "mkdir -p jdk/bin && printf '\\177ELF\\00%d' >jdk/bin/java && chmod +x jdk/bin/java"
                + " && JAVA_HOME=jdk bash ambulo --java-options live";

        assertThat(shell(options.formatted(2)).out()).contains("ObjectAlignmentInBytes", "UseZGC");
        assertThat(shell(options.formatted(1)).out())
                .contains("jdk.incubator.vector")
                .doesNotContain("ObjectAlignmentInBytes", "UseZGC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_402", "9", "11.0.22", "16-ea"})
    void anOldJavaIsNamedOrGivesWayToTheArchivesOwn(String version) {
        shell("mkdir -p old/bin && touch old/bin/java && chmod +x old/bin/java && echo 'JAVA_VERSION=\"" + version
                + "\"' >old/release");

        Outside.Result alone = shell("ln -s old/bin/java java && PATH=$PWD:$PATH JAVA_HOME= bash ambulo --version");
        assertThat(alone.status()).isEqualTo(2);
        assertThat(alone.err()).contains("old/bin/java is older than Java 17");

        Outside.Result withOwn =
                shell("ln -s \"$JAVA_HOME\" runtime && JAVA_HOME=old bash ambulo --version; rm runtime");
        assertThat(withOwn.out()).startsWith("Ambulo ");
        assertThat(withOwn.err()).contains("Ambulo's own is used");
    }

    @Test
    void withoutMavenTheWrapperBuilds() throws IOException {
        Files.writeString(folder.resolve("mvnw"), "#!/bin/sh\nmv ambulo.jar cli/target\n");

        Outside.Result result = shell("""
                chmod +x mvnw && touch pom.xml && mkdir bin &&
                ln -s $(type -P bash dirname find grep mkdir mv tail touch) bin &&
                PATH=$PWD/bin bash ambulo --version; rm -r bin""");

        assertThat(result.out()).as(result.err()).startsWith("Ambulo ");
    }
}
