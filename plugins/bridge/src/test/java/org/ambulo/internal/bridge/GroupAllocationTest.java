package org.ambulo.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupAllocationTest {
    private static final int FRAMES = 256;
    private static final int BLOCKS = 100;
    private static final int MOST_ROUNDS = 50;

    /** The least of several rounds counts, since the compiler's own work now and then shows on a thread. */
    @Test
    void twoRoomsOnStereoTracksShareAWalkAndATurnWithoutAllocating() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Plugin leader = new Plugin("room");
        Plugin follower = new Plugin("room");
        List<String> ids = leader.declarations().parameters().stream()
                .map(HostParameters.Declared::id)
                .toList();
        ByteBuffer values = ByteBuffer.allocate(Double.BYTES * ids.size());
        for (HostParameters.Declared each : leader.declarations().parameters())
            values.putDouble(each.defaultValue() == null ? Double.NaN : each.defaultValue());
        leader.attach(values.rewind(), ByteBuffer.allocate(Plugin.FACT_BYTES));
        ByteBuffer samples = ByteBuffer.allocate(Float.BYTES * 2 * FRAMES);
        for (Plugin plugin : List.of(leader, follower)) {
            plugin.set("group", "walk");
            plugin.set("scene", "anechoic");
            plugin.prepare(new AudioPort(samples, 2, 2), 48_000, FRAMES, true);
        }
        int along = Double.BYTES * ids.indexOf("along");
        int yaw = Double.BYTES * ids.indexOf("yaw");
        long leastBytes = Long.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && leastBytes > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int block = 1; block <= BLOCKS; block++) {
                values.putDouble(along, 0.5 * block / BLOCKS).putDouble(yaw, block);
                samples.putFloat(0, 0.5f).putFloat(Float.BYTES * FRAMES, 0.5f);
                leader.process(FRAMES, false, false, false);
                follower.process(FRAMES, false, false, false);
            }
            leastBytes = Math.min(leastBytes, threads.getCurrentThreadAllocatedBytes() - before);
        }
        String followed = follower.state.save();
        leader.close();
        follower.close();
        assertThat(followed).contains("along = 0.5", "yaw = 100");
        assertThat(leastBytes).isZero();
    }
}
