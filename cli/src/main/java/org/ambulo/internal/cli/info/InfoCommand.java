package org.ambulo.internal.cli.info;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.headphones.HeadphoneFiles;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.PathFile;
import org.ambulo.internal.io.settings.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo info}: says what a file is and what Ambulo makes of it. Each is read as fully as when it is used. */
public final class InfoCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("info")
                .usageMessage()
                .description(
                        "Check and describe a sound, HRTF, scene, model, preset, path, source list, layout, profile or installation.");
        Options.positional(spec, "FILE", true, "The file to check.");
        LayoutInfo.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path file = Options.path(arguments, 0);
        LayoutInfo layout = new LayoutInfo(arguments, console);
        if (layout.isAskedFor()) {
            layout.describe(file);
            return;
        }
        if (FileKind.isModel(file) && !Files.isDirectory(file)) {
            new RoomInfo(console).model(file);
            return;
        }
        FileKind kind = Files.isDirectory(file) ? FileKind.XML : Files.exists(file) ? FileKind.of(file) : FileKind.TEXT;
        switch (kind) {
            case SOFA -> new SoundInfo(console).sofa(file);
            case XML -> new RoomInfo(console).scene(file);
            case TEXT -> {
                if (LiveInfo.hasHeading(file)) new LiveInfo(console).describe(file);
                else if (Files.exists(file) && HeadphoneFiles.isEqualiser(file))
                    new HeadphoneInfo(console).describe(file, "equaliser");
                else if (SceneFiles.isTable(file)) new RoomInfo(console).scene(file);
                else if (!isLog(file) && LayoutFiles.is(file)) layout.describe(file);
                else if (isSourceList(file)) new SettingsInfo(console).sources(file);
                else if (isPath(file)) new SettingsInfo(console).path(file);
                else if (!Files.exists(file) || !new LiveInfo(console).describe(file))
                    new SettingsInfo(console).preset(Preset.read(file.toString()));
            }
            default -> {
                if (!kind.isSound())
                    throw kind.refuse(file, "Ambulo reads sound files, SOFA, scene XML, models, presets and paths");
                new SoundInfo(console).sound(file);
            }
        }
    }

    private static boolean isSourceList(Path file) {
        return Files.exists(file)
                && !PathFile.isPath(file)
                && (CsvTable.hasColumn(file, "azimuth") || CsvTable.hasColumn(file, "y"))
                && !file.toString().endsWith(".txt");
    }

    private static boolean isPath(Path file) {
        return file.toString().matches("(?i).*\\.[ct]sv") || isLog(file);
    }

    private static boolean isLog(Path file) {
        return Files.exists(file) && PathFile.isPath(file);
    }
}
