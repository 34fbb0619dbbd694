package org.ambulo.internal.scene;

import org.ambulo.internal.geometry.Vec3;

/** A response and where it was taken, in metres. */
public record Node(Vec3 source, Vec3 listener, Response response) {}
