package org.ambulo.internal.cli.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.io.OutputFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The files that a spatial measure writes on request: a picture, and every reading as CSV. */
final class ResultFiles implements AutoCloseable {
    private final Optional<OutputFile> plot;
    private final Optional<OutputFile> csv;

    /** Opens the outputs first, so that a bad name does not cost the measurement. */
    ResultFiles(ParseResult arguments, List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        Function<String, Optional<OutputFile>> open =
                option -> Options.file(arguments, option).map(name -> {
                    OutputFile.checkApart(name, taken);
                    // Any sound or scene may be part of an input that is a folder or a list.
                    FileKind kind =
                            Files.isRegularFile(name) ? JobFiles.unnoted(() -> FileKind.of(name)) : FileKind.EMPTY;
                    if (kind.isSound() || kind == FileKind.SOFA || kind == FileKind.XML)
                        throw kind.refuse(name, "give --" + option + " another name");
                    taken.add(name);
                    return new OutputFile(name);
                });
        plot = open.apply("plot");
        try {
            csv = open.apply("csv");
        } catch (AmbuloException e) {
            plot.ifPresent(OutputFile::close);
            throw e;
        }
    }

    static void declare(CommandSpec spec, String picture) {
        Options.text(spec, "plot", "FILE.png", "Draws " + picture + ".");
        Options.text(spec, "csv", "FILE.csv", "Writes every reading.");
    }

    void write(Supplier<byte[]> png, String header, Stream<String> rows) {
        plot.ifPresent(file -> fill(file, png.get()));
        csv.ifPresent(file -> fill(
                file,
                rows.collect(Collectors.joining("\n", header + "\n", "\n")).getBytes(UTF_8)));
        plot.ifPresent(OutputFile::commit);
        csv.ifPresent(OutputFile::commit);
    }

    @Override
    public void close() {
        plot.ifPresent(OutputFile::close);
        csv.ifPresent(OutputFile::close);
    }

    private static void fill(OutputFile file, byte[] content) {
        try {
            Files.write(file.draft(), content);
        } catch (IOException e) {
            throw FileErrors.writing(file.name(), e);
        }
    }
}
