package org.ambulo.internal.free;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the fewest responses whose late parts can stand for all: again and again the one that decays like most of those left.
 * Its methods are [control].
 */
final class TailChoice {
    static final int MOST_TAILS = 8;

    /** How far a node's reverberation time may lie from its tail's, as the log of the ratio. */
    private static final double TOLERANCE = 0.07;

    private static final double WIDENING = 1.2;
    private static final int MOST_CANDIDATES = 128;

    /** By tail: the response that it is taken from. */
    final int[] responses;

    /** By response: its tail, or -1 if it has no late part. */
    final int[] tails;

    /** The greatest difference of reverberation time that is left, as a share. */
    final double greatestError;

    TailChoice(List<LateDecay> decays) {
        double tolerance = TOLERANCE;
        List<Integer> chosen = cover(decays, tolerance);
        while (chosen.size() > MOST_TAILS) {
            tolerance *= WIDENING;
            chosen = cover(decays, tolerance);
        }
        responses = chosen.stream().mapToInt(Integer::intValue).toArray();
        tails = decays.stream()
                .mapToInt(decay -> decay.isSilent()
                        ? -1
                        : IntStream.range(0, responses.length)
                                .boxed()
                                .min(Comparator.comparingDouble(tail -> decay.distanceTo(decays.get(responses[tail]))))
                                .orElseThrow())
                .toArray();
        greatestError = Math.expm1(IntStream.range(0, tails.length)
                .filter(i -> tails[i] >= 0)
                .mapToDouble(i -> decays.get(i).distanceTo(decays.get(responses[tails[i]])))
                .max()
                .orElse(0));
    }

    /** Gives up at one too many. */
    private static List<Integer> cover(List<LateDecay> decays, double tolerance) {
        List<Integer> left = new ArrayList<>(IntStream.range(0, decays.size())
                .filter(i -> !decays.get(i).isSilent())
                .boxed()
                .toList());
        List<Integer> chosen = new ArrayList<>();
        while (!left.isEmpty() && chosen.size() <= MOST_TAILS) {
            int best = left.get(0);
            double bestScore = 0;
            for (int i = 0; i < left.size(); i += 1 + left.size() / MOST_CANDIDATES) {
                double score = score(decays.get(left.get(i)), decays, left, tolerance);
                if (score > bestScore) best = left.get(i);
                bestScore = Math.max(bestScore, score);
            }
            LateDecay tail = decays.get(best);
            left.removeIf(i -> decays.get(i).distanceTo(tail) <= tolerance);
            chosen.add(best);
        }
        return chosen;
    }

    /** How many it stands for; of equals, the more central wins. */
    private static double score(LateDecay candidate, List<LateDecay> decays, List<Integer> left, double tolerance) {
        return left.stream()
                .mapToDouble(i -> decays.get(i).distanceTo(candidate))
                .filter(distance -> distance <= tolerance)
                .map(distance -> 1 - distance / tolerance / (left.size() + 1))
                .sum();
    }
}
