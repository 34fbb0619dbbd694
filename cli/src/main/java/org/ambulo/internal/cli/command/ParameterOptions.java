package org.ambulo.internal.cli.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.processor.Declaration;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Processors' parameters as options, with a preset underneath. */
public final class ParameterOptions {
    private final Map<String, Parameter> parameters = Processors.parameters();
    private final Set<String> declared = new HashSet<>();

    /** Declares {@code --preset}, and an option for each chosen parameter of the suite. */
    public void declare(CommandSpec spec, Predicate<String> chosen) {
        Options.text(spec, "preset", "FILE", "Lines of name = value; options override it.");
        for (Parameter parameter : parameters.values()) {
            if (!chosen.test(parameter.id())) continue;
            OptionSpec.Builder option = Options.option(
                    parameter.id(), parameter.kind() == Parameter.Kind.FILE ? "FILE" : "VALUE", help(parameter));
            spec.addOption((parameter.kind() == Parameter.Kind.TRIGGER
                            ? option.arity("0..1").fallbackValue("1")
                            : option)
                    .build());
            declared.add(parameter.id());
        }
    }

    /** Declares the options of sources after the first, as far as they are among the arguments. */
    public void declareLaterSources(CommandSpec spec, List<String> args) {
        for (String arg : args) {
            String name = arg.replaceFirst("^--", "").replaceFirst("=.*", "").toLowerCase(Locale.ROOT);
            if (arg.startsWith("--")
                    && parameters.containsKey(ParameterLookup.ofFirstSource(name))
                    && declared.add(name)) {
                spec.addOption(Options.option(name, "VALUE", "").hidden(true).build());
            }
        }
    }

    /** The preset's lines and then the options, in the order that they apply. */
    public Settings read(ParseResult arguments, Console console) {
        List<Preset.Entry> entries = new ArrayList<>();
        Options.value(arguments, "preset")
                .map(Preset::read)
                .ifPresent(preset -> entries.addAll(entries(preset, console)));
        for (OptionSpec option : arguments.matchedOptions()) {
            String name = option.longestName().substring(2);
            if (declared.contains(name)) entries.add(new Preset.Entry(name, option.getValue(), ""));
        }
        return new Settings(entries);
    }

    /** With file names made relative to the preset. */
    public List<Preset.Entry> entries(Preset preset, Console console) {
        preset.warnings().forEach(console::warn);
        if (preset.isRoom())
            throw new AmbuloException(
                    preset.file()
                            + " describes a room; make a scene of it with `ambulo simulate FOLDER --preset`, and give that as --scene.");
        return preset.settings().stream()
                .map(entry -> {
                    Parameter parameter = parameters.get(entry.name());
                    boolean isFile = parameter != null
                            && parameter.kind() == Parameter.Kind.FILE
                            && !entry.value().isEmpty();
                    return isFile
                            ? new Preset.Entry(entry.name(), preset.fileOrShipped(entry.value()), entry.place())
                            : entry;
                })
                .toList();
    }

    /** One parameter for {@code --help}. */
    public static String help(Parameter parameter) {
        return parameter.description()
                + (Declaration.isText(parameter)
                        ? ""
                        : " [" + Declaration.range(parameter) + "; " + defaultOf(parameter) + "]");
    }

    /** Empty for text. */
    public static String defaultOf(Parameter parameter) {
        return Declaration.isText(parameter) ? "" : Declaration.format(parameter, parameter.defaultValue());
    }
}
