package org.ambulo.internal.room;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;

/** Finds the scenario that a user means, by its name or by its number from 1. */
public final class ScenarioChoice {
    private final String scene;
    private final String[] names;
    private final String[] numbers;

    /** [control] */
    public ScenarioChoice(Scene scene) {
        this.scene = scene.name();
        names = scene.scenarios().stream().map(Scenario::name).toArray(String[]::new);
        numbers =
                IntStream.rangeClosed(1, names.length).mapToObj(String::valueOf).toArray(String[]::new);
    }

    /** [control] The index, or a refusal that lists the names. */
    public int require(String wanted) {
        Optional<String> problem = problem(wanted);
        if (problem.isPresent()) throw new AmbuloException(problem.get());
        return find(wanted);
    }

    /** [any] The first for no text. A name wins over a number; -1 if neither fits. */
    int find(String wanted) {
        if (wanted.isEmpty()) return 0;
        for (int i = 0; i < names.length; i++) {
            if (names[i].equalsIgnoreCase(wanted)) return i;
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i].equals(wanted)) return i;
        }
        return -1;
    }

    /** [control] */
    Optional<String> problem(String wanted) {
        if (find(wanted) >= 0) return Optional.empty();
        return Optional.of(
                scene + " has no scenario " + Names.quote(wanted) + "; choose from " + String.join(", ", names) + ".");
    }
}
