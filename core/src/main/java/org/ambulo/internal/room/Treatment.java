package org.ambulo.internal.room;

import org.ambulo.internal.navigation.SceneControls;

/**
 * What is done to a scene's responses as they load, beyond what {@link SceneControls} ask.
 *
 * @param maxErrorSone what trimming the tails may cost; zero keeps them whole
 */
record Treatment(boolean splitsDirect, double maxErrorSone) {
    static final Treatment NONE = new Treatment(false, 0);
}
