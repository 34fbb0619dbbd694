package org.ambulo.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A few numbers from which the difference between two sounds can be told. Each is the sum of one slice of one channel, after
 * every sample has been given a fixed random sign. The sums are linear in the sound, and a sum's expected square is its
 * slice's energy. So the differences of two fingerprints estimate the energy of the difference of the sounds, be it in level,
 * phase, timing or channel order. Unlike a hash, they move only a little under rounding.
 *
 * @param sums by channel, then by slice
 */
public record Fingerprint(List<List<Double>> sums) {
    private static final int SLICE_FRAMES = 4096;

    public static Fingerprint of(float[][] sound) {
        List<List<Double>> sums = new ArrayList<>();
        for (float[] channel : sound) {
            // Every Java has the same sequence from Random.
            Random signs = new Random(sums.size());
            List<Double> slices = new ArrayList<>();
            for (int start = 0; start < channel.length; start += SLICE_FRAMES) {
                double sum = 0;
                for (int i = start; i < Math.min(channel.length, start + SLICE_FRAMES); i++)
                    sum += signs.nextBoolean() ? channel[i] : -channel[i];
                slices.add(sum);
            }
            sums.add(slices);
        }
        return new Fingerprint(sums);
    }

    public static Fingerprint parse(List<String> lines) {
        return new Fingerprint(lines.stream()
                .map(line -> Stream.of(line.split(" ")).map(Double::valueOf).toList())
                .toList());
    }

    /** One for each channel. */
    public List<String> lines() {
        return sums.stream()
                .map(slices -> slices.stream()
                        .map(sum -> String.format(Locale.ROOT, "%.7g", sum))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /**
     * The energy of the difference against that of the reference, which has as many channels. The shorter sound counts as
     * followed by silence. NaN if both are silent.
     */
    public double differenceDb(Fingerprint reference) {
        double difference = 0;
        double energy = 0;
        for (int c = 0; c < sums.size(); c++) {
            int slices = Math.max(sums.get(c).size(), reference.sums.get(c).size());
            for (int slice = 0; slice < slices; slice++) {
                difference += Math.pow(at(c, slice) - reference.at(c, slice), 2);
                energy += Math.pow(reference.at(c, slice), 2);
            }
        }
        return Signals.db(difference / energy);
    }

    private double at(int channel, int slice) {
        return slice < sums.get(channel).size() ? sums.get(channel).get(slice) : 0;
    }
}
