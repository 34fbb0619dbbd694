package org.ambulo.internal.processor;

/** The engine of a processor that has loaded nothing. */
public final class Silence implements Engine {
    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {}

    @Override
    public void reset() {}

    @Override
    public int outputChannels() {
        return 0;
    }
}
