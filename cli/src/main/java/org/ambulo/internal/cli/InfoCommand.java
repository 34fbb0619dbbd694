package org.ambulo.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.internal.format.CsvTable;
import org.ambulo.internal.format.FileKind;
import org.ambulo.internal.format.ObjFile;
import org.ambulo.internal.format.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo info}: says what a file is and what Ambulo makes of it. */
final class InfoCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("info")
                .usageMessage()
                .description(
                        "Check and describe a sound, HRTF, scene, model, preset, path, source list, profile or installation.");
        Subcommand.positional(spec, "FILE", true, "The file to check.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path file = Subcommand.path(arguments, 0, "");
        Descriptions describe = new Descriptions(console);
        FileKind kind = Files.isDirectory(file) ? FileKind.XML : Files.exists(file) ? FileKind.of(file) : FileKind.TEXT;
        switch (kind) {
            case WAV -> describe.wav(file);
            case SOFA -> describe.sofa(file);
            case XML -> describe.scene(file);
            case TEXT -> {
                if (ObjFile.isModel(file)) describe.model(file);
                else if (isSourceList(file)) describe.sources(file);
                else if (isPath(file)) describe.path(file);
                else if (!Files.exists(file) || !new LiveDescriptions(describe, console).describe(file))
                    describe.preset(Preset.read(file.toString()));
            }
            default -> throw kind.refuse(file, "Ambulo reads WAV, SOFA, scene XML, presets and paths");
        }
    }

    private static boolean isSourceList(Path file) {
        return Files.exists(file)
                && !CsvTable.hasColumn(file, "time")
                && (CsvTable.hasColumn(file, "azimuth") || CsvTable.hasColumn(file, "y"))
                && !file.toString().endsWith(".txt");
    }

    private static boolean isPath(Path file) {
        return file.toString().matches("(?i).*\\.[ct]sv") || (Files.exists(file) && CsvTable.hasColumn(file, "time"));
    }
}
