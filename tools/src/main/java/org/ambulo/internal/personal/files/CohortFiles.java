package org.ambulo.internal.personal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.personal.Cohort;
import org.ambulo.internal.personal.Field;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.text.Names;

/**
 * The files that a model learns from. Its methods are [control].
 *
 * @param table of measures, with a row for each subject
 * @param subjects SOFA files, each with its subject's name in its own
 * @param others SOFA files of other databases
 */
public record CohortFiles(Path table, List<Path> subjects, List<Path> others) {
    private static final int MOST_FILES = 500;

    /** The folder and each of the others may be a folder of SOFA files or one such file. */
    public static CohortFiles find(Path table, Path folder, List<Path> others) {
        CohortFiles files = new CohortFiles(
                table,
                list(folder),
                others.stream().flatMap(other -> list(other).stream()).toList());
        if (files.heads().size() > MOST_FILES)
            throw new AmbuloException(
                    "There are " + files.heads().size() + " SOFA files; train on " + MOST_FILES + " at most.");
        for (Path other : files.others) {
            if (files.subjects.stream()
                    .anyMatch(subject -> subject.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize())))
                throw new AmbuloException(other + " is a subject already; give it only once.");
        }
        return files;
    }

    /** Whether two names of a subject are the same but for case and leading zeros, which spreadsheets drop. */
    public static boolean isSameSubject(String one, String other) {
        return plain(one).equals(plain(other));
    }

    public List<Path> heads() {
        return Stream.concat(subjects.stream(), others.stream()).toList();
    }

    /** What the files say of their makers and terms, each statement once. */
    public String credit() {
        Set<String> statements = new LinkedHashSet<>();
        for (Path head : heads()) {
            try (SofaFile file = SofaFile.open(head)) {
                statements.add(Stream.of("DatabaseName", "Organization", "License")
                        .map(name -> file.attribute("", name))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")));
            }
        }
        statements.remove("");
        return String.join(" | ", statements);
    }

    /** A file that has no row counts as a subject without measures. */
    public Cohort read(Consumer<String> warnings, Progress progress) {
        Map<String, double[]> people = MeasuresFile.read(table, warnings);
        Map<Path, String> names = match(people.keySet(), warnings);
        List<Cohort.Subject> read = new ArrayList<>();
        for (Path file : subjects) {
            progress.report((double) read.size() / heads().size());
            String name = names.getOrDefault(file, String.valueOf(file.getFileName()));
            read.add(Cohort.Subject.of(name, people.getOrDefault(name, Measure.unknown()), head(file, warnings), read));
        }
        Cohort cohort = new Cohort(
                read,
                others.stream().map(file -> Field.of(head(file, warnings))).toList());
        if (cohort.measured().size() < Cohort.FEWEST_MEASURED)
            throw new AmbuloException(table + " has measures for "
                    + cohort.measured().size() + " of the SOFA files, and " + Cohort.FEWEST_MEASURED
                    + " are needed; put each subject's name in the column subject and in the name of its file.");
        return cohort;
    }

    private static Hrtf head(Path file, Consumer<String> warnings) {
        Hrtf hrtf = SofaHrtf.read(file);
        hrtf.mirrorWarning().ifPresent(warnings);
        return hrtf;
    }

    private Map<Path, String> match(Set<String> people, Consumer<String> warnings) {
        Map<Path, String> names = new HashMap<>();
        for (String name : people) {
            List<Path> found = subjects.stream()
                    .filter(file -> plain(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                            .contains(plain(name)))
                    .toList();
            if (found.isEmpty())
                warnings.accept(table + ": no SOFA file has the subject " + Names.quote(name)
                        + " in its name, so it is left out.");
            else if (found.size() > 1)
                throw new AmbuloException(table + ": the subject " + Names.quote(name) + " fits both " + found.get(0)
                        + " and " + found.get(1) + "; move or rename one.");
            else if (names.put(found.get(0), name) != null)
                throw new AmbuloException(found.get(0) + " fits two subjects of " + table + "; rename it.");
        }
        return names;
    }

    /** The words and numbers of a name, each between spaces. */
    private static String plain(String name) {
        return Pattern.compile("\\p{L}+|\\d+")
                .matcher(Names.key(name))
                .results()
                .map(word -> word.group().replaceFirst("^0+(?=\\d)", ""))
                .collect(Collectors.joining(" ", " ", " "));
    }

    private static List<Path> list(Path place) {
        if (!Files.isDirectory(place)) {
            FileErrors.checkReadable(place);
            return List.of(place);
        }
        List<Path> files = FileNames.within(place, "(?i)[^.].*\\.sofa");
        if (files.isEmpty()) throw new AmbuloException(place + " holds no .sofa files; name the folder that does.");
        return files;
    }
}
