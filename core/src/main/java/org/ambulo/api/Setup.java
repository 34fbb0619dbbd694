package org.ambulo.api;

/** The conditions that a host runs a processor under. Immutable. */
public final class Setup {
    private final double sampleRateHz;
    private final int channels;
    private final int blockFrames;
    private final boolean offline;

    private Setup(double sampleRateHz, int channels, int blockFrames, boolean offline) {
        if (!(sampleRateHz >= 8_000 && sampleRateHz <= 384_000)) {
            throw new AmbuloException("A sample rate of " + sampleRateHz + " Hz is not supported; use 8 to 384 kHz.");
        }
        if (channels < 1 || channels > 64) {
            throw new AmbuloException(channels + " channels are not supported; use 1 to 64 (order 7).");
        }
        if (blockFrames < 1) {
            throw new AmbuloException("A block of " + blockFrames + " frames is not possible; use 1 or more.");
        }
        this.sampleRateHz = sampleRateHz;
        this.channels = channels;
        this.blockFrames = blockFrames;
        this.offline = offline;
    }

    /** [any] Real time: processing never waits for a load, nor for longer than it is ahead of the clock. Starts with 16 channels and blocks of 256 frames. */
    public static Setup live(double sampleRateHz) {
        return new Setup(sampleRateHz, 16, 256, false);
    }

    /** [any] A bounce: processing waits for loads and workers, so the result is complete and repeatable. */
    public static Setup offline(double sampleRateHz) {
        return new Setup(sampleRateHz, 16, 256, true);
    }

    /** [any] The width of the Ambisonic bus, {@code (order + 1)^2} for a whole order. */
    public Setup withChannels(int count) {
        return new Setup(sampleRateHz, count, blockFrames, offline);
    }

    /** [any] The usual block size. It only tunes speed: any size may be passed to {@code process}. */
    public Setup withBlockFrames(int frames) {
        return new Setup(sampleRateHz, channels, frames, offline);
    }

    /** [any] */
    public double sampleRateHz() {
        return sampleRateHz;
    }

    /** [any] */
    public int channels() {
        return channels;
    }

    /** [any] */
    public int blockFrames() {
        return blockFrames;
    }

    /** [any] */
    public boolean isOffline() {
        return offline;
    }
}
