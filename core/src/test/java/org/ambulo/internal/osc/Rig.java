package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Host;

/** A processor under remote control, without a port. */
final class Rig implements AutoCloseable {
    final Processor processor;
    final Remote remote;
    final List<Message> replies = new ArrayList<>();

    /** The settings are pairs of id and text. */
    Rig(Processor processor, String... settings) {
        this.processor = processor;
        remote = Processors.remote(processor, () -> {});
        for (int i = 0; i < settings.length; i += 2) remote.set(settings[i], settings[i + 1]);
    }

    static Rig chain(String... settings) {
        return new Rig(Ambulo.chain("room,rotate,binaural", 3), settings);
    }

    static Rig rotate(String... settings) {
        return new Rig(Host.ready(Ambulo.rotate(), Host.OFFLINE.withChannels(4)), settings);
    }

    Reading offer(String address, Object... arguments) {
        return remote.receive(Message.of(address, arguments), replies::add);
    }

    Rig send(String address, Object... arguments) {
        assertThat(offer(address, arguments)).matches(reading -> !reading.isRefused());
        return this;
    }

    double[] get(String... ids) {
        return Stream.of(ids).mapToDouble(processor::get).toArray();
    }

    /** Azimuth and elevation at which Rotate's output has a source in front, and then one on the left. */
    double[] heard() {
        return Stream.of(3, 1)
                .flatMapToDouble(channel -> {
                    float[][] field = new float[4][1];
                    field[channel][0] = 1;
                    processor.reset();
                    processor.process(field, field, 0, 1);
                    Vec3 direction = new Vec3(field[3][0], field[1][0], field[2][0]);
                    return DoubleStream.of(direction.azimuthDeg(), direction.elevationDeg());
                })
                .toArray();
    }

    /** The quaternion of Rz(a) Ry(b) Rx(c), by the textbook formula. */
    static double[] zyx(double aDeg, double bDeg, double cDeg) {
        return times(times(about(3, aDeg), about(2, bDeg)), about(1, cDeg));
    }

    static double[] about(int axis, double angleDeg) {
        double[] q = {Math.cos(Math.toRadians(angleDeg / 2)), 0, 0, 0};
        q[axis] = Math.sin(Math.toRadians(angleDeg / 2));
        return q;
    }

    static double[] times(double[] a, double[] b) {
        Vec3 u = new Vec3(a[1], a[2], a[3]);
        Vec3 v = new Vec3(b[1], b[2], b[3]);
        Vec3 vector = v.times(a[0]).plus(u.times(b[0])).plus(u.cross(v));
        return new double[] {a[0] * b[0] - u.dot(v), vector.x(), vector.y(), vector.z()};
    }

    @Override
    public void close() {
        remote.close();
        processor.close();
    }
}
