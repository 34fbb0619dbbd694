package org.ambulo.internal.room;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.FirstArrival;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.ThirdOctaves;

/**
 * Where each degree of one response may end. The error is what is left out, heard with pink noise at the criterion's
 * listening level. It is kept under a loudness in every channel, and at the ears. Only the reverberation counts as its masker,
 * since the direct sound may fall in a channel's null or in the head's shadow. Its methods are [control].
 */
final class TailTrim {
    /** The last quarter of what is kept fades out. */
    private static final double FADE_SHARE = 0.25;

    private static final int LEAST_HOPS = 4;

    /** By channel. */
    final int[] lengths;

    /** The predicted error. */
    final double sone;

    private final int frames;
    private final int arrivalFrame;

    /** Uses the taps up. Channels that are not {@code ambisonic} all end together. */
    TailTrim(float[][] taps, boolean ambisonic, double mostSone, BandDecay.Analyser analyser, double sampleRateHz) {
        frames = taps[0].length;
        arrivalFrame = Onset.of(taps, sampleRateHz).arrivalFrame();
        float[][] direct = FirstArrival.take(taps, arrivalFrame, sampleRateHz);
        List<BandDecay> decays = Arrays.stream(taps).map(analyser::of).toList();
        List<ThirdOctaves> wholes = decays.stream().map(BandDecay::whole).toList();
        double gain = IntStream.range(0, taps.length)
                .mapToObj(c -> wholes.get(c).plus(analyser.of(direct[c]).whole()))
                .max(Comparator.comparingDouble(ThirdOctaves::total))
                .orElseThrow()
                .gainTo(ErrorLoudness.LISTENING_DB);
        Prediction prediction = new Prediction(decays, wholes, gain);
        int hop = analyser.hopFrames;
        int[] ends = new int[taps.length];
        for (int c = 0; c < ends.length; c++) {
            int channel = c;
            int end = least(
                    arrivalFrame + LEAST_HOPS * hop,
                    hop / 2,
                    length -> prediction.inChannel(channel, length) <= mostSone);
            int sharing = ambisonic ? Math.min(ends.length, Harmonics.channels((int) Math.sqrt(c))) : ends.length;
            for (int other = 0; other < sharing; other++) ends[other] = Math.max(ends[other], end);
        }
        int more = !ambisonic ? 0 : least(0, hop / 2, extra -> prediction.atEars(extended(ends, extra)) <= mostSone);
        lengths = extended(ends, more);
        sone = Math.max(
                ambisonic ? prediction.atEars(lengths) : 0,
                IntStream.range(0, lengths.length)
                        .mapToDouble(c -> prediction.inChannel(c, lengths[c]))
                        .max()
                        .orElseThrow());
    }

    /** Fades and cuts the channels that have a length. */
    float[][] apply(float[][] taps) {
        float[][] kept = new float[lengths.length][];
        for (int c = 0; c < kept.length; c++) {
            kept[c] = Arrays.copyOf(taps[c], lengths[c]);
            for (int i = 0; i < lengths[c]; i++) kept[c][i] *= (float) (1 - lost(i, lengths[c]));
        }
        return kept;
    }

    /** The part of a frame's amplitude that goes when a channel has this length. */
    private double lost(int frame, int length) {
        double fade = FADE_SHARE * (length - arrivalFrame);
        if (length >= frames || frame <= length - fade) return 0;
        return frame >= length ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * (length - frame) / fade);
    }

    private int[] extended(int[] ends, int extra) {
        return Arrays.stream(ends).map(end -> Math.min(frames, end + extra)).toArray();
    }

    /** The least number of frames that is enough, by bisection; the whole response always is. */
    private int least(int from, int stepFrames, IntPredicate enough) {
        if (from >= frames || enough.test(from)) return Math.min(frames, from);
        int low = from;
        int high = frames;
        while (high - low > stepFrames) {
            int middle = (low + high) >>> 1;
            if (enough.test(middle)) high = middle;
            else low = middle;
        }
        return high;
    }

    /** The loudness of the error for any lengths. */
    private final class Prediction {
        private final List<BandDecay> decays;
        private final List<ThirdOctaves> wholes;
        private final double gain;

        Prediction(List<BandDecay> decays, List<ThirdOctaves> wholes, double gain) {
            this.decays = decays;
            this.wholes = wholes;
            this.gain = gain;
        }

        double inChannel(int channel, int length) {
            return ErrorLoudness.sone(
                    wholes.get(channel).times(gain), error(channel, length).times(gain));
        }

        /** Under SN3D the channels of each degree sum to the power of the whole field. */
        double atEars(int[] ends) {
            int order = Harmonics.orderWithin(ends.length);
            ThirdOctaves sound = ThirdOctaves.of(band -> 0);
            ThirdOctaves error = sound;
            for (int c = 0; c < ends.length; c++) {
                int degree = (int) Math.sqrt(c);
                DoubleUnaryOperator share = hz -> strength(degree, hz)
                        / IntStream.rangeClosed(0, order)
                                .mapToDouble(l -> strength(l, hz))
                                .sum();
                sound = sound.plus(wholes.get(c).filtered(share));
                error = error.plus(error(c, ends[c]).filtered(share));
            }
            return ErrorLoudness.sone(sound.times(gain), error.times(gain));
        }

        private ThirdOctaves error(int channel, int length) {
            return decays.get(channel).part(frame -> lost(frame, length));
        }

        /** A degree l reaches an ear with its 2l + 1 channels from about kr = l up, and falls by 6l dB an octave below. */
        private static double strength(int degree, double hz) {
            double kr = 2 * Math.PI * hz * Propagation.HEAD_RADIUS_METRES / Propagation.SOUND_METRES_PER_SECOND;
            return degree == 0 ? 1 : (2 * degree + 1) / (1 + Math.pow(degree / kr, 2 * degree));
        }
    }
}
