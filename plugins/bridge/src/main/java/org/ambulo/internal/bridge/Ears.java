package org.ambulo.internal.bridge;

import java.util.Arrays;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.room.Room;

/**
 * The rest of the chain, for a Room on a track too narrow for Ambisonics: Rotate, turned by Room's own orientation, and
 * Binaural. A scene that is binaural already goes past both.
 */
final class Ears {
    final EngineProcessor rotate = Processors.create("rotate", 1, KernelPath.best());
    final EngineProcessor binaural = Processors.create("binaural", 1, KernelPath.best());
    private final Room room;
    private final double[] head = new double[4];
    private final double[] turned = {1, 0, 0, 0};
    private final double[] work = new double[4];
    private float[][] bus = {};
    private float[][] ambisonics = {};

    Ears(Room room) {
        this.room = room;
        Recommended.applyTo(binaural);
    }

    /** [setup] Prepares Room too. The setup's channels are the track's. */
    void prepare(Setup setup) {
        bus = new float[Room.SPLIT_CHANNEL + setup.channels()][AudioPort.MOST_FRAMES];
        ambisonics = Arrays.copyOf(bus, Room.SPLIT_CHANNEL);
        binaural.prepare(setup.withChannels(Room.SPLIT_CHANNEL));
        rotate.prepare(setup.withChannels(Room.SPLIT_CHANNEL));
        room.prepare(setup.withChannels(bus.length));
    }

    /** [audio] */
    void process(float[][] input, float[][] output, int offset, int frames) {
        room.process(input, bus, offset, frames);
        followHead();
        rotate.process(ambisonics, ambisonics, offset, frames);
        binaural.process(ambisonics, ambisonics, offset, frames);
        for (int c = 0; c < output.length; c++) {
            float[] plain = bus[Room.SPLIT_CHANNEL + c];
            for (int i = offset; i < offset + frames; i++) output[c][i] = ambisonics[c][i] + plain[i];
        }
    }

    private void followHead() {
        room.readHead(head, work);
        if (Arrays.equals(head, turned)) return;
        System.arraycopy(head, 0, turned, 0, head.length);
        rotate.setHeadQuaternion(head[0], head[1], head[2], head[3]);
    }
}
