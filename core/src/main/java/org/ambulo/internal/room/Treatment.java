package org.ambulo.internal.room;

/** What is done to a scene's responses as they load, beyond what {@link SceneControls} ask. */
record Treatment(boolean splitsDirect) {
    static final Treatment NONE = new Treatment(false);
}
