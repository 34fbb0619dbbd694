package org.ambulo.internal.cli.render;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.PathOptions;
import picocli.CommandLine.Model.CommandSpec;

/** The options that {@code render} and {@code live} share. */
public final class RenderOptions {
    /** Those that are no processor's parameters. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of("chain", "sources", "clusters", "block", "input-channels"), PathOptions.NAMES.stream())
            .toList();

    public final ParameterOptions parameters = new ParameterOptions();

    private final List<String> args;

    public RenderOptions(String[] args) {
        this.args = List.of(args);
    }

    public void declare(CommandSpec spec) {
        spec.usageMessage().footer("%nEach input channel is a source: --source2.x and so on set the others.");
        Options.text(
                spec,
                "chain",
                "NAMES",
                "room or foveate, then rotate, then binaural or speakers; unless set, as many as lead to two ears, or to the --layout.");
        PathOptions.declare(spec);
        Options.text(
                spec,
                "sources",
                "SOURCES.csv",
                "A row for each input channel, with its position, level, directivity and facing.");
        Options.text(spec, "clusters", "OUT.csv", "Also writes where Foveate's clusters are, every 20 ms.");
        Options.text(spec, "block", "N", "Frames for each call of the processors; 256 unless set.");
        Options.text(
                spec,
                "input-channels",
                "FORMAT",
                "What the input holds: ambix, n3d, fuma, a-format, speakers or sources; as the file is marked unless set.");
        parameters.declare(spec, id -> true);
        parameters.declareLaterSources(spec, args);
    }
}
