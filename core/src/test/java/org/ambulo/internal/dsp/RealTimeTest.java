package org.ambulo.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether the system grants the priority is asked of {@code chrt}, and what the workers have is read from the kernel. */
@EnabledOnOs(OS.LINUX)
class RealTimeTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void liveWorkersGetItOrTheUserIsTold(boolean unprivileged) {
        List<Object> wrapper = new ArrayList<>();
        if (unprivileged) wrapper.addAll(List.of(Outside.program("prlimit"), "--rtprio=0"));
        if (unprivileged && System.getProperty("user.name").equals("root"))
            wrapper.addAll(List.of(Outside.program("setpriv"), "--bounding-set=-sys_nice", "--inh-caps=-sys_nice"));
        boolean granted =
                run(wrapper, Outside.program("chrt"), "--fifo", 5, "true").status() == 0;
        Outside.Result result = run(
                wrapper,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                System.getProperty("java.class.path"),
                Play.class.getName());
        assertThat(result.out())
                .as(result.err())
                .startsWith(
                        granted ? "bounce 0, live 4, no advice" : "bounce 0, live 0, The system grants no real-time");
    }

    private static Outside.Result run(List<Object> wrapper, Object... command) {
        return Outside.run(Stream.concat(wrapper.stream(), Stream.of(command)).toArray());
    }

    static final class Play {
        private Play() {}

        public static void main(String[] args) throws IOException {
            try (Processor room =
                    Host.ready(Ambulo.room(1), Setup.offline(Signals.RATE).withChannels(4), "rendering", "free")) {
                Host.run(room, Signals.noise(1, 30_000, 1));
                int bounce = highestWorkerPriority();
                room.setOffline(false);
                Host.run(room, Signals.noise(1, 30_000, 1));
                RealTime.probe();
                Host.run(room, Signals.noise(1, 30_000, 1));
                System.out.print("bounce " + bounce + ", live " + highestWorkerPriority() + ", "
                        + RealTime.refusal().orElse("no advice"));
            }
        }

        /** It is field 40 of a thread's {@code stat}, whose second is the name. */
        private static int highestWorkerPriority() throws IOException {
            int highest = -1;
            try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
                for (Path thread : threads.toList()) {
                    try {
                        String[] fields =
                                Files.readString(thread.resolve("stat")).split(" ", -1);
                        if (fields[1].startsWith("(ambulo-tail"))
                            highest = Math.max(highest, Integer.parseInt(fields[39]));
                    } catch (IOException e) {
                        // The JVM's compiler threads come and go.
                    }
                }
            }
            return highest;
        }
    }
}
