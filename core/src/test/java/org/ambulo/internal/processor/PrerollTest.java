package org.ambulo.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrerollTest {
    private static final Setup SETUP = Host.OFFLINE.withChannels(4).withBlockFrames(100);

    @ParameterizedTest
    @CsvSource({
        "room,rendering=free align=off",
        "room,scene=living-room direct=geometric",
        "rotate,meaning=scene",
        "binaural,order=1",
        "foveate,output=binaural",
        "foveate,output=ambisonic",
        "foveate,output=room rendering=free"
    })
    void leavesNoTraceEvenIfTheControlsChangeAfterIt(String name, String settings) {
        float[][] fresh = play(name, settings, false);
        assertThat(Signals.energy(fresh[0])).isPositive();
        assertThat(Signals.errorDb(play(name, settings, true), fresh)).isLessThan(-120);
    }

    private static float[][] play(String name, String settings, boolean prerolled) {
        EngineProcessor processor = Processors.create(name, 4, KernelPath.best());
        for (String setting : settings.split(" ", -1))
            processor.set(setting.split("=", -1)[0], setting.split("=", -1)[1]);
        try (Engine engine = processor.load(SETUP, Progress.NONE)) {
            engine.complete(Progress.NONE);
            if (prerolled) Preroll.run(engine, SETUP, 4, 4, () -> {});
            processor.parameters().stream()
                    .map(Parameter::id)
                    .filter(Stream.of("x", "yaw", "gain", "source1.y", "source2.gain")
                            .toList()::contains)
                    .forEach(id -> processor.set(id, 2.2));
            processor.controls.refresh();
            engine.watch(new float[] {1, 1, 1, 1});
            engine.readControls();
            float[][] heard = new float[engine.outputChannels()][40 * Engine.CHUNK_FRAMES];
            float[][] output = new float[4][Engine.BUFFER_FRAMES];
            for (int frame = 0; frame < heard[0].length; frame += Engine.CHUNK_FRAMES) {
                float[][] input = Signals.noise(4, Engine.BUFFER_FRAMES, frame);
                engine.process(input, output, Engine.CHUNK_FRAMES, Engine.NO_DEADLINE);
                for (int c = 0; c < heard.length; c++)
                    System.arraycopy(output[c], 0, heard[c], frame, Engine.CHUNK_FRAMES);
            }
            return heard;
        }
    }
}
