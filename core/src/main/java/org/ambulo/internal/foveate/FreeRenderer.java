package org.ambulo.internal.foveate;

import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.free.FreeField;
import org.ambulo.internal.free.FreeListener;
import org.jspecify.annotations.Nullable;

/**
 * Plays each cluster as a source in a free field. A cluster's members may be at many distances, so it has two signals: one with
 * each member's gain toward the listener, for the direct sound, and one with its gain toward the room, for all the rest.
 */
final class FreeRenderer extends FreeListener implements Renderer {
    private final FoveateControls controls;

    // By voice; null while it is not in use.
    private final float[] @Nullable [] direct;
    private final float[] @Nullable [] room;

    private final double[] listener = new double[3];
    private final double[] position = new double[3];
    private boolean moved;

    FreeRenderer(FoveateControls controls, FreeField field, int voices) {
        super(field, 0);
        this.controls = controls;
        direct = new float[voices][];
        room = new float[voices][];
    }

    @Override
    public void readControls() {
        staging().locateListener(controls.scene, listener);
        moved = true;
    }

    @Override
    public void aim(int voice, Bearings centres, boolean atOnce) {
        centres.locate(voice, listener, position);
        staging().hold(position);
        placing(voice).setSource(position);
        moved = true;
    }

    @Override
    public void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead) {
        if (moved) applyPlacings(1);
        moved = false;
        for (int voice = 0; voice < direct.length; voice++) {
            direct[voice] = voices.isQuiet(voice) ? null : voices.signals[voice];
            room[voice] = voices.isQuiet(voice) ? null : voices.signals[voices.roomSignal(voice)];
        }
        render(direct, room, output, frames, framesAhead);
    }
}
