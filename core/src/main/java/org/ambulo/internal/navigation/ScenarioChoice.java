package org.ambulo.internal.navigation;

import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;

/** Finds the scenario that a user means, by its name or by its number from 1. */
public final class ScenarioChoice {
    private final String scene;
    private final String[] names;
    private final String[] composed;
    private final String[] decomposed;
    private final String[] numbers;

    /** [control] */
    public ScenarioChoice(Scene scene) {
        this.scene = scene.name();
        names = scene.scenarios().stream().map(Scenario::name).toArray(String[]::new);
        // Accents are spelled both ways here, since the audio thread cannot convert what it is asked for.
        composed = Stream.of(names).map(Names::composed).toArray(String[]::new);
        decomposed = Stream.of(names)
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFD))
                .toArray(String[]::new);
        numbers =
                IntStream.rangeClosed(1, names.length).mapToObj(String::valueOf).toArray(String[]::new);
    }

    /** [control] The index, or a refusal that lists the names. */
    public int require(String wanted) {
        Optional<Problem> problem = problem(wanted);
        if (problem.isPresent()) throw problem.get().exception();
        return find(wanted);
    }

    /** [any] The first for no text. A name wins over a number; -1 if neither fits. */
    public int find(String wanted) {
        if (wanted.isEmpty()) return 0;
        for (int i = 0; i < names.length; i++) {
            if (names[i].equalsIgnoreCase(wanted)
                    || composed[i].equalsIgnoreCase(wanted)
                    || decomposed[i].equalsIgnoreCase(wanted)) return i;
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i].equals(wanted)) return i;
        }
        return -1;
    }

    /** [control] */
    public Optional<Problem> problem(String wanted) {
        if (find(wanted) >= 0) return Optional.empty();
        return Optional.of(new Problem(
                Problem.Kind.NO_SUCH_SCENARIO,
                scene + " has no scenario " + Names.quote(wanted) + "; choose from " + String.join(", ", names) + "."));
    }
}
