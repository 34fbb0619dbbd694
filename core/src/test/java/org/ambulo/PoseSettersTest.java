package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoseSettersTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachSetsItsOwnParametersAndNoOthers(boolean wrapped) {
        assertThat(after(wrapped, it -> it.setListenerPosition(1, 2, 3))).isEqualTo("x=1 y=2 z=3");
        assertThat(after(wrapped, it -> it.setHeadAngles(10, 20, 30))).isEqualTo("yaw=10 pitch=20 roll=30");
        assertThat(after(wrapped, it -> it.setHeadQuaternion(0.1, 0.2, 0.3, 0.4)))
                .isEqualTo("qw=0.1 qx=0.2 qy=0.3 qz=0.4");
        assertThat(after(wrapped, it -> it.setSourcePosition(12, 4, 5, 6)))
                .isEqualTo("source12.x=4 source12.y=5 source12.z=6");
        assertThat(after(wrapped, it -> it.setSourcePolar(1, 40, 50, 6)))
                .isEqualTo("source1.azimuth=40 source1.elevation=50 source1.distance=6");
    }

    @Test
    void whatAProcessorLacksIsRefusedInWords() {
        try (Processor room = Ambulo.room(2);
                Processor rotate = Ambulo.rotate()) {
            assertThatThrownBy(() -> room.setSourcePosition(0, 1, 2, 3))
                    .isInstanceOf(AmbuloException.class)
                    .hasMessage("There is no source 0; room has 2 sources, and they count from 1.");
            assertThatThrownBy(() -> room.setSourcePolar(3, 1, 2, 3)).hasMessageContaining("no source 3");
            assertThatThrownBy(() -> rotate.setListenerPosition(1, 2, 3)).hasMessageContaining("no parameter \"x\"");
        }
    }

    @Test
    void aGroupWithAWrongIdOrAMissingValueChangesNothing() {
        for (Processor processor : List.of(Ambulo.room(1), Ambulo.chain("room,rotate", 1))) {
            assertThatThrownBy(() -> processor.set(new String[] {"x", "why"}, new double[] {1, 2}))
                    .isInstanceOf(AmbuloException.class)
                    .hasMessageContaining("no parameter \"why\"");
            assertThatThrownBy(() -> processor.set(new String[] {"x", "y"}, new double[] {1}))
                    .isInstanceOf(AmbuloException.class)
                    .hasMessage("There are 2 ids and only 1 value; give a value for each.");
            assertThat(processor.settings()).isEmpty();
        }
    }

    @Test
    void aScenarioIsChosenByItsNumber(@TempDir Path folder) throws IOException {
        String scenario =
                "<scenario name='%1$s'><response source='1 0 0' listener='0 0 0' file='%1$s.wav'/></scenario>";
        WavWriter.write(folder.resolve("loud.wav"), Signals.spread(new float[] {1}, 1, 0, 0, 0), Signals.RATE);
        WavWriter.write(folder.resolve("soft.wav"), Signals.spread(new float[] {1}, 0.25, 0, 0, 0), Signals.RATE);
        Files.writeString(
                folder.resolve("scene.xml"),
                "<scene version='1' channels='ambix'>" + scenario.formatted("loud") + scenario.formatted("soft")
                        + "</scene>");
        try (Processor room = Host.ready(Ambulo.room(1), Host.OFFLINE, "scene", folder.toString())) {
            room.set("scenario", 2);
            assertThat(Host.run(room, new float[] {1})[0][0]).isCloseTo(0.25f, within(1e-6f));
            room.set(new String[] {"scenario"}, new double[] {300});
            assertThat(room.settings()).containsEntry("scenario", "300");
        }
    }

    private static String after(boolean wrapped, Consumer<Processor> setter) {
        try (Processor chain = Ambulo.chain("room,rotate", 12)) {
            setter.accept(wrapped ? withDefaultMethods(chain) : chain);
            return chain.settings().entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
        }
    }

    /** Stands for a user's own implementation, which has only the interface's abstract methods. */
    private static Processor withDefaultMethods(Processor inner) {
        return (Processor) Proxy.newProxyInstance(
                Processor.class.getClassLoader(),
                new Class<?>[] {Processor.class},
                (proxy, method, arguments) -> method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(inner, arguments));
    }
}
