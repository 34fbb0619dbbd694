package org.ambulo.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo render}: gathers the options of a {@link Rendering}. */
final class RenderCommand implements Subcommand {
    private static final int MOST_BLOCK_FRAMES = 1 << 20;

    private final Map<String, Parameter> parameters = Processors.parameters();
    private final Set<String> laterSources = new LinkedHashSet<>();

    /** Options exist for the first source, and for those of the others that are among the arguments. */
    RenderCommand(String[] args) {
        for (String arg : args) {
            String name = arg.replaceFirst("^--", "").replaceFirst("=.*", "").toLowerCase(Locale.ROOT);
            if (arg.startsWith("--")
                    && !parameters.containsKey(name)
                    && parameters.containsKey(ParameterLookup.ofFirstSource(name))) laterSources.add(name);
        }
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("render")
                .usageMessage()
                .description("Render a WAV file through the processors.")
                .footer("%nEach input channel is a source: --source2.x and so on set the others.");
        Subcommand.positional(spec, "IN.wav", true, "Dry sound with a channel for each source, or Ambisonics.");
        Subcommand.positional(spec, "OUT.wav", true, "32-bit float at the input's rate, with the tail.");
        spec.addOption(Subcommand.option(
                        "chain",
                        "NAMES",
                        "room,rotate,binaural unless set; without a scene rotate,binaural, and room alone for a plain scene.")
                .build());
        spec.addOption(
                Subcommand.option("path", "MOVES.csv", "A time column, and a column for each parameter that moves.")
                        .build());
        spec.addOption(Subcommand.option(
                        "preset", "FILE", "Lines of name = value; options override it, and the path overrides both.")
                .build());
        spec.addOption(Subcommand.option("block", "N", "Frames for each call of the processors; 256 unless set.")
                .build());
        spec.addOption(Subcommand.option(
                        "input-channels",
                        "FORMAT",
                        "ambix, n3d or fuma, for an Ambisonic input; ambix unless the file is marked.")
                .build());
        for (Parameter parameter : parameters.values()) {
            OptionSpec.Builder option = Subcommand.option(
                    parameter.id(),
                    parameter.kind() == Parameter.Kind.FILE ? "FILE" : "VALUE",
                    ParametersCommand.help(parameter));
            spec.addOption((parameter.kind() == Parameter.Kind.TRIGGER
                            ? option.arity("0..1").fallbackValue("1")
                            : option)
                    .build());
        }
        laterSources.forEach(name ->
                spec.addOption(Subcommand.option(name, "VALUE", "").hidden(true).build()));
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        List<Preset.Entry> settings = new ArrayList<>();
        Subcommand.value(arguments, "preset")
                .map(Preset::read)
                .ifPresent(preset -> settings.addAll(entries(preset, console)));
        for (OptionSpec option : arguments.matchedOptions()) {
            String name = option.longestName().substring(2);
            if (parameters.containsKey(name) || laterSources.contains(name))
                settings.add(new Preset.Entry(name, option.getValue(), ""));
        }
        new Rendering(
                        Subcommand.path(arguments, 0, ""),
                        Subcommand.path(arguments, 1, ""),
                        Subcommand.value(arguments, "chain"),
                        settings,
                        Subcommand.value(arguments, "path").map(FileNames::of),
                        Subcommand.value(arguments, "input-channels").map(RenderCommand::inputFormat),
                        Subcommand.value(arguments, "block")
                                .map(RenderCommand::blockFrames)
                                .orElse(Rendering.BLOCK_FRAMES))
                .run(console);
    }

    /** With file names made relative to the preset. */
    private List<Preset.Entry> entries(Preset preset, Console console) {
        preset.warnings().forEach(console::warn);
        if (preset.isRoom())
            throw new AmbuloException(
                    preset.file()
                            + " describes a room; make a scene of it with `ambulo simulate FOLDER --preset`, and give that as --scene.");
        return preset.entries().stream()
                .map(entry -> {
                    Parameter parameter = parameters.get(entry.name());
                    if (parameter == null
                            || parameter.kind() != Parameter.Kind.FILE
                            || entry.value().isEmpty()) return entry;
                    return new Preset.Entry(
                            entry.name(),
                            FileNames.beside(preset.file(), entry.value()).toString(),
                            entry.place());
                })
                .toList();
    }

    private static ChannelFormat inputFormat(String name) {
        return ChannelFormat.named(name)
                .filter(format -> format != ChannelFormat.PLAIN)
                .orElseThrow(() -> new AmbuloException(
                        "--input-channels cannot be " + Names.quote(name) + "; use ambix, n3d or fuma."));
    }

    private static int blockFrames(String text) {
        double frames = Numbers.parse(text);
        if (frames >= 1 && frames <= MOST_BLOCK_FRAMES && frames == Math.rint(frames)) return (int) frames;
        throw new AmbuloException(
                "--block cannot be " + Names.quote(text) + "; use a whole number from 1 to " + MOST_BLOCK_FRAMES + ".");
    }
}
