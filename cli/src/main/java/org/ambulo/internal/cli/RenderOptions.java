package org.ambulo.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;

/** The options that {@code render} and {@code live} share. */
final class RenderOptions {
    /** Those that are no processor's parameters. */
    static final List<String> NAMES = List.of("chain", "path", "sources", "clusters", "block", "input-channels");

    final ParameterOptions parameters = new ParameterOptions();

    private final List<String> args;

    RenderOptions(String[] args) {
        this.args = List.of(args);
    }

    void declare(CommandSpec spec) {
        spec.usageMessage().footer("%nEach input channel is a source: --source2.x and so on set the others.");
        Stream.of(
                        Subcommand.option(
                                "chain",
                                "NAMES",
                                "room or foveate, then rotate, then binaural; unless set, as many as lead to two ears."),
                        Subcommand.option(
                                "path",
                                "MOVES.csv",
                                "A time column, and a column for each parameter that moves; it overrides the options."),
                        Subcommand.option(
                                "sources", "SOURCES.csv", "A row for each input channel, with its position and level."),
                        Subcommand.option(
                                "clusters", "OUT.csv", "Also writes where Foveate's clusters are, every 20 ms."),
                        Subcommand.option("block", "N", "Frames for each call of the processors; 256 unless set."),
                        Subcommand.option(
                                "input-channels",
                                "FORMAT",
                                "ambix, n3d or fuma, for an Ambisonic input; ambix unless the file is marked."))
                .forEach(option -> spec.addOption(option.build()));
        parameters.declare(spec, id -> true);
        parameters.declareLaterSources(spec, args);
    }

    /** {@code label} starts the message about a wrong value. */
    static ChannelFormat inputFormat(String label, String text) {
        return ChannelFormat.named(text)
                .filter(format -> format != ChannelFormat.PLAIN)
                .orElseThrow(() ->
                        new AmbuloException(label + " cannot be " + Names.quote(text) + "; use ambix, n3d or fuma."));
    }

    static int whole(String label, String text, int least, int most) {
        double value = Numbers.parse(text);
        if (value >= least && value <= most && value == Math.rint(value)) return (int) value;
        throw new AmbuloException(
                label + " cannot be " + Names.quote(text) + "; use a whole number from " + least + " to " + most + ".");
    }
}
