package org.ambulo.internal.io.audio;

/** Turns one open file into samples, whose full scale is 1. */
interface Decoder {
    SoundHeader header();

    /** Fills the first frames of each of the file's channels. Returns how many, which is fewer only at the end. */
    int read(float[][] channels, int frames);

    /** Goes to a frame, counted from 0, which is at most the file's length. */
    void seek(long frame);
}
