package org.ambulo.internal.foveate;

import static org.ambulo.internal.processor.Declaration.AUTO;

import java.util.List;
import org.ambulo.internal.binaural.HeadControls;
import org.ambulo.internal.binaural.HeadCorrections;
import org.ambulo.internal.clustering.Clusterer;
import org.ambulo.internal.clustering.Model;
import org.ambulo.internal.clustering.ThresholdCurve;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.navigation.RenderingControls;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OrientationControls;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Foveate's parameters. New ones go last, after the sources. */
final class FoveateControls extends Controls {
    enum Output {
        AMBISONIC,
        ROOM,
        STEMS,
        BINAURAL
    }

    private static final List<Output> OUTPUTS = List.of(Output.values());
    private static final List<Model> MODELS = List.of(Model.values());

    private final Control output = add(Declaration.choice(
                    "output",
                    "Output",
                    Output.AMBISONIC,
                    "Ambisonics, Ambisonics through a scene, a channel for each cluster, or two ears.")
            .reloading());
    private final Control clustering =
            add(Declaration.toggle("clustering", "Clustering", true, "Off renders every source apart."));
    private final Control model = add(Declaration.choice(
            "model",
            "Model",
            Model.SAFE,
            "safe moves no source by more than its threshold; paper also merges left with right."));
    private final Control percentile = add(Declaration.number(
            "percentile",
            "Percentile",
            "",
            0.1,
            99.9,
            10,
            "The share of listeners, in percent, whose thresholds are finer than those used."));
    private final Control budget = add(Declaration.integer(
            "budget",
            "Budget",
            1,
            Foveate.MOST_SOURCES,
            AUTO,
            "The most clusters; the percentile rises to meet it. auto sets no limit."));
    private final Control[] ownThresholds = ThresholdCurve.MEASURED_DEG.stream()
            .map(Numbers::exact)
            .map(angle -> add(Declaration.number(
                    "threshold-" + angle,
                    "Threshold " + angle,
                    "deg",
                    0.1,
                    90,
                    AUTO,
                    "A listener's own threshold at " + angle + " degrees, in place of the percentile's.")))
            .toArray(Control[]::new);
    private final Control focus = add(Declaration.choice(
            "focus",
            "Focus",
            List.of("auto", "head", "direction"),
            0,
            "Where hearing is taken to be finest; auto is the focus direction once that is set, else the head's."));
    private final Control focusAzimuth = add(Declaration.angle(
            "focus-azimuth", "Focus Azimuth", "The focus direction to the left, in the room's frame."));
    private final Control focusElevation = add(
            Declaration.number("focus-elevation", "Focus Elevation", "deg", -90, 90, 0, "The focus direction upward."));
    private final Control rolloff = add(Declaration.number(
            "rolloff", "Rolloff", "", 0, 2, 1, "A source's gain is 1 / distance to this power, held within 0.2 m."));
    final Control nearField = add(Declaration.toggle(
            "near-field", "Near Field", true, "Whether distance changes the ears' filters in the binaural output."));
    final OrientationControls orientation = new OrientationControls(this);
    final HeadControls head = new HeadControls(this);
    final SceneControls scene = new SceneControls(this);
    final SourceControls[] sources;
    final RenderingControls rendering;
    final HeadCorrections corrections;
    /** Whether the host has only two ears to fill, so that they take the place of Ambisonics. */
    volatile boolean headphones;

    FoveateControls(int sourceCount) {
        sources = SourceControls.declare(this, "Foveate", sourceCount, Foveate.MOST_SOURCES);
        rendering = new RenderingControls(this, sourceCount);
        corrections = new HeadCorrections(this);
        scene.declareShares(this, sources);
    }

    /** [control] */
    Output output() {
        Output chosen = OUTPUTS.get(output.requestedOr(0));
        return headphones && chosen == Output.AMBISONIC ? Output.BINAURAL : chosen;
    }

    /** [audio] Writes the listener's x, y and z. */
    void listener(@Nullable Staging staging, Vec3 home, Extent extent, double[] position) {
        if (staging != null) staging.locateListener(scene, position);
        else scene.listener(home, extent, position);
    }

    /**
     * [audio] Writes a source's x, y and z, and returns its gain for being outside a room. Without a staging, one with no position
     * is {@code homeMetres} in front of {@code home}.
     */
    double position(
            int source, @Nullable Staging staging, Vec3 home, double homeMetres, Extent extent, double[] position) {
        if (staging != null) return staging.locateSource(scene, sources[source], source, position);
        sources[source].position(home, home, homeMetres, extent, position);
        if (!sources[source].isPlaced()) position[0] += homeMetres;
        return 1;
    }

    /** [audio] */
    double distanceGain(double metres) {
        double held = Math.max(Propagation.NEAREST_METRES, metres);
        return rolloff.value() == 1 ? 1 / held : Math.pow(held, -rolloff.value());
    }

    /** What one reader works in. */
    final class Scratch {
        private final double[] ownDeg = new double[ownThresholds.length];
        private final double[] quaternion = new double[4];
        private final double[] matrix = new double[9];
    }

    /** [audio] */
    void configure(Clusterer clusterer, Scratch scratch) {
        double[] ownDeg = scratch.ownDeg;
        clusterer.configure(clustering.index() == 1, MODELS.get(model.index()), (int) budget.or(Integer.MAX_VALUE));
        for (int i = 0; i < ownDeg.length; i++) ownDeg[i] = ownThresholds[i].value();
        clusterer.curve.set(percentile.value(), ownDeg);
        focus(clusterer.focus, scratch);
    }

    /** [audio] Writes the focus's front and left axes. */
    void focus(double[] axes, Scratch scratch) {
        double[] quaternion = scratch.quaternion;
        double[] matrix = scratch.matrix;
        boolean apart = focus.index() == 0 ? focusAzimuth.stamp() + focusElevation.stamp() > 0 : focus.index() == 2;
        if (apart) Quaternions.fromAngles(focusAzimuth.value(), focusElevation.value(), 0, quaternion);
        else orientation.read(quaternion, matrix);
        Quaternions.invert(quaternion);
        Quaternions.toMatrix(quaternion, matrix);
        System.arraycopy(matrix, 0, axes, 0, 6);
    }
}
