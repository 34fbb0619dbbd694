package org.ambulo.internal.sounds;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** People clapping, one to a channel, each at their own pace and pitch. Endless and dry. */
public final class Applause {
    private static final double CLAP_SECONDS = 0.008;
    private static final double RESONANCE = 0.93;

    private final class Person {
        final int paceFrames = (int) (sampleRateHz / random.nextDouble(2.5, 4.5));
        final double turn = 2 * RESONANCE * Math.cos(2 * Math.PI * random.nextDouble(700, 2400) / sampleRateHz);
        int untilClap = random.nextInt(3 * paceFrames);
        double level;
        double latest;
        double before;

        /** A burst of noise through the resonance of the cupped hands. */
        float next() {
            if (--untilClap < 0) {
                untilClap = (int) (paceFrames * random.nextDouble(0.9, 1.1));
                level = random.nextDouble(0.6, 1);
            }
            if (level < 1e-4) return 0;
            double noise = level * (random.nextDouble() - 0.5);
            double ring = 0.06 * noise + turn * latest - RESONANCE * RESONANCE * before;
            before = latest;
            latest = ring;
            level *= decay;
            return (float) (ring + 0.15 * noise);
        }
    }

    private final SplittableRandom random;
    private final double sampleRateHz;
    private final double decay;
    private final List<Person> people;

    public Applause(int count, double sampleRateHz, long seed) {
        this.sampleRateHz = sampleRateHz;
        random = new SplittableRandom(seed);
        decay = Math.exp(-1 / (CLAP_SECONDS * sampleRateHz));
        people = Stream.generate(Person::new).limit(count).toList();
    }

    /** Fills the channels with what comes next. */
    public void next(float[][] channels) {
        for (int p = 0; p < channels.length; p++) {
            Person person = people.get(p);
            for (int i = 0; i < channels[p].length; i++) channels[p][i] = person.next();
        }
    }
}
