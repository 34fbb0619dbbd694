package org.ambulo.internal.osc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ambulo.internal.io.settings.PathAxes;
import org.ambulo.internal.osc.Profile.Rule;
import org.ambulo.internal.osc.Profile.Term;

/**
 * What a tracker profile means for the columns of a log. A sender lists its own x, y and z in that order, so the first address with a
 * whole position, or a whole quaternion, shows where each goes. {@code /euler} does so for angles about the axes. A column named yaw,
 * pitch or roll keeps its name, and takes that angle's sign and scale.
 */
public final class ProfileAxes {
    private ProfileAxes() {}

    /** [control] */
    public static PathAxes of(Profile profile, Consumer<String> warnings) {
        profile.warnings().forEach(warnings);
        if (profile.centred())
            warnings.accept("A path's positions count from the origin, although the profile " + profile.name()
                    + " counts from the middle of the grid.");
        Map<String, PathAxes.Axis> axes = new HashMap<>();
        for (Rule rule : profile.rules()) {
            boolean scene = rule.meaning() == Pose.Meaning.SCENE;
            inOrder(axes, "", terms(rule, Pose.X), 1);
            // The scene's rotation is the inverse of the head's.
            inOrder(axes, "q", terms(rule, Pose.QW + 1), scene ? -1 : 1);
            if (!scene && rule.parts().equals(List.of("euler"))) inOrder(axes, "r", terms(rule, Pose.YAW), 1);
            for (Term term : rule.terms()) {
                if (term.field() == Pose.QW || (!scene && term.field() >= Pose.YAW && term.field() < Pose.QW))
                    axes.putIfAbsent(Pose.FIELDS.get(term.field()), axis(term, 1));
            }
        }
        return new PathAxes(profile.name(), Map.copyOf(axes));
    }

    /** Those for three fields in a row. */
    private static List<Term> terms(Rule rule, int firstField) {
        return rule.terms().stream()
                .filter(term -> term.field() >= firstField && term.field() < firstField + 3)
                .toList();
    }

    private static void inOrder(Map<String, PathAxes.Axis> axes, String prefix, List<Term> terms, int sign) {
        if (terms.size() < 3) return;
        for (int i = 0; i < 3; i++) axes.putIfAbsent(prefix + Pose.FIELDS.get(i), axis(terms.get(i), sign));
    }

    private static PathAxes.Axis axis(Term term, int sign) {
        return new PathAxes.Axis(Pose.FIELDS.get(term.field()), sign * term.factor(), sign * term.offset());
    }
}
