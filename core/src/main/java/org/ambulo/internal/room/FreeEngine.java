package org.ambulo.internal.room;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.free.FreeField;
import org.ambulo.internal.free.FreeListener;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.View;
import org.jspecify.annotations.Nullable;

/** Plays Room's sources in a free field, for one listener. */
final class FreeEngine extends FreeListener implements Engine {
    private final RoomControls controls;
    private final boolean sharesInput;
    private final boolean rotated;
    private final SmoothGain[] inputGains;
    private final float[][] scaled;
    private final double[] position = new double[3];
    private final double[] pattern = new double[3];
    private @Nullable FloorView floor;
    private int sourcesInUse;

    /**
     * @param sharesInput with other listeners, so that the sources' gains must act on this one's paths
     * @param rotated whether a later member of the chain turns the head
     */
    FreeEngine(RoomControls controls, FreeField field, int listener, boolean sharesInput, boolean rotated) {
        super(field, listener);
        this.controls = controls;
        this.sharesInput = sharesInput;
        this.rotated = rotated;
        inputGains = Stream.generate(() -> new SmoothGain(CHUNK_FRAMES))
                .limit(sharesInput ? 0 : controls.sources.length)
                .toArray(SmoothGain[]::new);
        scaled = new float[inputGains.length][BUFFER_FRAMES];
    }

    @Override
    public void readControls() {
        sourcesInUse = controls.scene.sourcesInUse(controls.sources.length);
        Staging staging = staging();
        for (int i = 0; i < controls.sources.length; i++) {
            double amplitude = controls.sources[i].amplitude()
                    * staging.locateSource(controls.scene, controls.sources[i], i, position);
            controls.rendering.directivities[i].pattern(position, staging.listenerHome(), pattern);
            placing(i).setSource(position);
            placing(i).setPattern(pattern);
            if (sharesInput) placing(i).setAmplitude(amplitude);
            else inputGains[i].set(amplitude, fadeFrames());
        }
        applyPlacings(Decibels.amplitude(controls.scene.gain.value()));
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        if (sourcesInUse != controls.scene.sourcesInUse(controls.sources.length)) readControls();
        for (int i = 0; i < inputGains.length; i++) {
            System.arraycopy(input[i], 0, scaled[i], 0, frames);
            inputGains[i].apply(scaled, i, i + 1, frames);
        }
        float[][] voices = sharesInput ? input : scaled;
        render(voices, voices, output, frames, framesAhead);
    }

    @Override
    public void reset() {
        super.reset();
        for (SmoothGain gain : inputGains) gain.reset();
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        super.warnings(),
                        controls.idleSettings(true),
                        rotated ? List.<String>of() : controls.idleOrientation())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public View view() {
        if (floor == null) floor = new FloorView(controls, controls.sources.length, outputChannels());
        return floor.now(floorPlan(), staging());
    }
}
