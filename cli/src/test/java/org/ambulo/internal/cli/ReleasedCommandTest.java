package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.personal.files.ModelFile;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Released;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Every released verb and option is still taken, and every released sample is unchanged and still opens. */
class ReleasedCommandTest {
    private static final List<String> MODULES = List.of("core", "tools", "cli", "max-externals", "plugins/shell");

    @Test
    void verbsAndOptionsRemain() throws IOException {
        List<String> forms = new ArrayList<>();
        addForms(Main.commands(new String[] {"--source2.gain"}).getCommandSpec(), forms);
        Released.assertKept("options.txt", forms);
    }

    /** A line for each way to call the verb, so that taking more is no change, and asking for more is one. */
    private static void addForms(CommandSpec verb, List<String> forms) {
        String name = verb.qualifiedName();
        List<PositionalParamSpec> positional = verb.positionalParameters();
        long least = positional.stream().filter(PositionalParamSpec::required).count();
        for (long count = least; count <= positional.size(); count++) forms.add(name + " ARGUMENT".repeat((int) count));
        for (OptionSpec option : verb.options()) {
            assertThat(option.required()).as("%s needs %s", name, option).isFalse();
            for (String word : option.names()) {
                if (option.arity().min() == 0) forms.add(name + " " + word);
                if (option.arity().max() > 0) forms.add(name + " " + word + " VALUE");
                if (option.isMultiValue()) forms.add(name + " " + word + " VALUE " + word + " VALUE");
            }
        }
        verb.subcommands().values().forEach(child -> addForms(child.getCommandSpec(), forms));
    }

    @Test
    void samplesAreUnchanged() throws Exception {
        Released.assertKept("samples.sha256", checksums());
    }

    /** The hosts' own tests open the hosts' states, and ReleasedSoundTest plays the installation. */
    @Test
    void samplesStillOpen() throws Exception {
        List<Path> samples = Released.records("samples.sha256", checksums()).values().stream()
                .flatMap(List::stream)
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .filter(name -> name.matches("(core|tools)/.*"))
                // The first is a list of promises, and the description beside them reads the other two.
                .filter(name -> !name.matches(".*/(parameters.txt|materials.csv|room.obj)"))
                .map(Outside.ROOT::resolve)
                .toList();
        assertThat(samples).isNotEmpty();
        for (Path sample : samples) {
            if (sample.toString().endsWith(".model"))
                assertThat(ModelFile.read(sample).credit()).isNotEmpty();
            else assertThat(Commands.succeed("info", sample)).isNotEmpty();
        }
    }

    /** Of the samples in each module's stored/v1, stored/mesh-v1 and so on, as sha256sum writes them. */
    private static List<String> checksums() throws IOException, NoSuchAlgorithmException {
        List<String> lines = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Outside.ROOT.resolve(module).resolve("src/test/resources/stored"))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    String name = Outside.ROOT.relativize(file).toString().replace('\\', '/');
                    if (!name.matches(".*/stored/(\\w+-)?v\\d+/.*")) continue;
                    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                    lines.add(HexFormat.of().formatHex(digest) + "  " + name);
                }
            }
        }
        return lines;
    }
}
