package org.ambulo.internal.processor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.Clustering;
import org.ambulo.api.Status;

/** A processor's status at one moment. */
record Report(
        boolean loading,
        double progress,
        Optional<Problem> cause,
        List<String> warnings,
        long overruns,
        Optional<Clustering> clustering)
        implements Status {
    @Override
    public Optional<String> problem() {
        return cause.map(Problem::message);
    }

    /** Two members of a chain as one. */
    static Status merge(Status first, Status second) {
        return new Report(
                first.loading() || second.loading(),
                Math.min(first.progress(), second.progress()),
                Problem.of(first).or(() -> Problem.of(second)),
                Stream.concat(first.warnings().stream(), second.warnings().stream())
                        .toList(),
                first.overruns() + second.overruns(),
                first.clustering().or(second::clustering));
    }
}
