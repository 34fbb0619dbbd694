package org.ambulo.internal.cli.info;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Declaration;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo parameters}: prints the manual's reference page from the declarations. */
public final class ParametersCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("parameters").usageMessage().description("List the processors' parameters, as Markdown.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        console.result("""
                # Parameters

                `ambulo parameters` prints this page. An id is also the option (`--yaw 30`), the path column and the preset
                name. Every source has the parameters shown for `source1`. Those marked * start a load when they change, and
                cannot be automated.""");
        Set<String> listed = new HashSet<>();
        for (String name : Processors.NAMES) {
            console.result("\n## " + name + "\n\n| Id | Values | Default | Meaning |\n|---|---|---|---|");
            List<Parameter> parameters =
                    Processors.create(name, 1, KernelPath.PORTABLE).parameters();
            List<String> shared = parameters.stream()
                    .map(Parameter::id)
                    .filter(listed::contains)
                    .map(id -> "`" + id + "`")
                    .toList();
            for (Parameter parameter : parameters) {
                if (!listed.add(parameter.id())) continue;
                console.result("| `" + parameter.id() + "`" + (parameter.automatable() ? "" : " *") + " | "
                        + Declaration.range(parameter) + " | " + ParameterOptions.defaultOf(parameter) + " | "
                        + parameter.description()
                        + " |");
            }
            if (!shared.isEmpty()) console.result("\nAlso, as above: " + String.join(", ", shared) + ".");
        }
    }
}
