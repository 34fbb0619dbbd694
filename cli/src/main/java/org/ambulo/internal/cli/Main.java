package org.ambulo.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.cluster.ClusterCommand;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Shell;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.cli.demo.DemoCommand;
import org.ambulo.internal.cli.info.InfoCommand;
import org.ambulo.internal.cli.info.ParametersCommand;
import org.ambulo.internal.cli.live.LiveCommand;
import org.ambulo.internal.cli.live.OscCommand;
import org.ambulo.internal.cli.live.ReplayCommand;
import org.ambulo.internal.cli.measure.MeasureCommand;
import org.ambulo.internal.cli.personal.EvaluateCommand;
import org.ambulo.internal.cli.personal.PersonaliseCommand;
import org.ambulo.internal.cli.personal.TrainCommand;
import org.ambulo.internal.cli.simulate.SimulateCommand;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.text.Names;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the subcommand, and turns every mistake into one sentence and exit status 2. */
public final class Main {
    private static final int MISTAKE = 2;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        try {
            System.exit(run(System.out, messages(), Shell.arguments(args)));
        } catch (AmbuloException e) {
            new Console(System.out, messages(), false).error(String.valueOf(e.getMessage()));
            System.exit(MISTAKE);
        }
    }

    /**
     * The launcher filters the JVM's standard error, and passes the real one under another number. Java has no public way to
     * write to that: opening /dev/fd/N again fails for a socket, such as systemd's journal, and loses the place in a file.
     */
    private static PrintStream messages() {
        Integer number = Integer.getInteger("ambulo.messages");
        if (number == null) return System.err;
        try {
            Constructor<FileDescriptor> numbered = FileDescriptor.class.getDeclaredConstructor(int.class);
            if (!numbered.trySetAccessible()) return System.err;
            return new PrintStream(new FileOutputStream(numbered.newInstance(number)), true, Charset.defaultCharset());
        } catch (ReflectiveOperationException e) {
            // The filter passes them on, only a line at a time.
            return System.err;
        }
    }

    /** Returns the exit status. */
    public static int run(PrintStream out, PrintStream err, String... args) {
        Console console = new Console(out, err, Boolean.getBoolean("ambulo.terminal"));
        CommandLine commands = commands(args);
        JobFiles files = JobFiles.begin();
        try (files) {
            ParseResult parsed = commands.parseArgs(args);
            ParseResult chosen = parsed;
            while (chosen.hasSubcommand()) chosen = chosen.subcommand();
            if (parsed.isVersionHelpRequested()) {
                out.println("Ambulo "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
            } else if (!chosen.isUsageHelpRequested()
                    && chosen.commandSpec().userObject() instanceof Subcommand subcommand
                    && subcommand.children().isEmpty()) {
                Options.warnOfRepeats(chosen, console);
                subcommand.run(chosen, console);
            } else {
                chosen.commandSpec().commandLine().usage(out);
            }
            return 0;
        } catch (ParameterException e) {
            console.error(explain(e));
        } catch (AmbuloException e) {
            console.error(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.error("This needs more than Java's " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory; raise it with -Xmx in AMBULO_JAVA_OPTS.");
        }
        return MISTAKE;
    }

    private static List<Subcommand> subcommands(String[] args) {
        return List.of(
                new DemoCommand(),
                new ReplayCommand(args),
                new LiveCommand(args),
                new OscCommand(),
                new ClusterCommand(),
                new SimulateCommand(),
                new MeasureCommand(),
                new PersonaliseCommand(),
                new TrainCommand(),
                new EvaluateCommand(),
                new InfoCommand(),
                new ParametersCommand());
    }

    private static void attach(CommandSpec parent, Subcommand subcommand) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(subcommand);
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(28);
        subcommand.declare(spec);
        for (Subcommand child : subcommand.children()) attach(spec, child);
        parent.addSubcommand(spec.name(), withHelp(spec));
    }

    static CommandLine commands(String[] args) {
        CommandSpec root = withHelp(CommandSpec.create().name("ambulo"));
        root.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .description("Walk through a room on headphones and hear it stay put. Start with: ambulo demo");
        for (Subcommand subcommand : subcommands(args)) attach(root, subcommand);
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setOverwrittenOptionsAllowed(true)
                .setOptionsCaseInsensitive(true);
    }

    /** The library's own help options need its variables, which are off so that users' text stays text. */
    private static CommandSpec withHelp(CommandSpec spec) {
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static String explain(ParameterException mistake) {
        CommandSpec spec = mistake.getCommandLine().getCommandSpec();
        String help = "`" + spec.qualifiedName() + " --help` shows how it is used.";
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) return mistake.getMessage() + "; " + help;
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("--")) {
            List<String> known = spec.options().stream()
                    .map(option -> option.longestName().substring(2))
                    .toList();
            return "There is no option " + Names.quote(word) + "; "
                    + Names.suggest(word.substring(2).replaceFirst("=.*", ""), known, help)
                            .replace("you mean ", "you mean --");
        }
        if (!spec.subcommands().isEmpty())
            return "There is no command " + Names.quote(word) + "; "
                    + Names.suggest(word, spec.subcommands().keySet(), help);
        return Names.quote(word) + " is not expected here; " + help;
    }
}
