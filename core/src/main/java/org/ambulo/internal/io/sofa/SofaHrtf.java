package org.ambulo.internal.io.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.hrtf.TimeSense;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads HRTFs from SOFA files. The first receiver is the left ear: many files misstate their receivers' positions. */
public final class SofaHrtf {
    private static final String BUILT_IN = "hrtf/MIT_KEMAR_normal_pinna.sofa";
    private static final long MOST_SAMPLES = 1L << 27;
    private static final double LONGEST_SECONDS = 0.2;

    private SofaHrtf() {}

    public static Hrtf builtIn() {
        try (SofaFile file = SofaFile.of("MIT KEMAR", Resources.bytes(BUILT_IN))) {
            return read(file);
        }
    }

    public static Hrtf read(Path path) {
        try (SofaFile file = SofaFile.open(path)) {
            return read(file);
        }
    }

    public static Hrtf read(SofaFile file) {
        checkKind(file);
        SofaData data = new SofaData(file);
        check(file, data);
        SofaGeometry geometry = new SofaGeometry(file, data.measurements());
        List<Hrir> hrirs = new ArrayList<>();
        for (int m = 0; m < data.measurements(); m++) {
            hrirs.add(new Hrir(geometry.relativeSource(m), data.taps(m), new double[] {
                data.delayFrames(m, 0), data.delayFrames(m, 1)
            }));
        }
        Vec3 first = hrirs.get(0).position().unit();
        if (hrirs.stream().allMatch(hrir -> hrir.position().unit().distanceTo(first) < 1e-3)) {
            if (isBinauralRoom(file)) throw roomRefusal(file);
            throw new AmbuloException(file.name
                    + " has only one direction, so it is no HRTF set; give a file with directions round the head.");
        }
        if (data.isCircular() && TimeSense.isReversed(hrirs, data.sampleRateHz(), true))
            hrirs.forEach(SofaHrtf::conjugate);
        double[] energy = energyByFrame(hrirs);
        if (Arrays.stream(energy).sum() == 0)
            throw new AmbuloException(file.name + " holds only silence; export it again.");
        if (data.isCircular()) unwrap(hrirs, energy);
        return new Hrtf(file.name, data.sampleRateHz(), hrirs);
    }

    private static void checkKind(SofaFile file) {
        if (file.isRoom()) throw roomRefusal(file);
        if (file.isHeadphones())
            throw new AmbuloException(file.name + " holds measurements of headphones (" + file.convention()
                    + "), not an HRTF set; give it as the headphones.");
        if (isBinauralRoom(file) && file.has("Data.IR")) {
            int[] shape = file.dimensions("Data.IR");
            if (shape.length == 4 && shape[2] > 1 && shape[3] > 1) throw roomRefusal(file);
        }
    }

    /** Anechoic sets of one loudspeaker are saved so too, and do as an HRTF. */
    private static boolean isBinauralRoom(SofaFile file) {
        return Names.key(file.convention()).contains("brir");
    }

    private static AmbuloException roomRefusal(SofaFile file) {
        return new AmbuloException(file.name + " holds room responses (" + file.convention()
                + "), not an HRTF set; give it as the scene.");
    }

    private static void check(SofaFile file, SofaData data) {
        if (data.receivers() == 2 && data.frames() > LONGEST_SECONDS * data.sampleRateHz()) {
            throw new AmbuloException(
                    file.name + " has responses of "
                            + Numbers.rounded(data.frames() / data.sampleRateHz(), 3)
                            + " s, as binaural room responses are; give it as the scene, or for an HRTF cut them to at most 0.2 s.");
        }
        if (data.measurements() == 1) {
            throw new AmbuloException(
                    file.name + " holds one filter, with " + Names.count(data.receivers(), "receiver")
                            + ", and no HRTF set; give a file with two ears and many directions, or give this one as the headphone filter.");
        }
        if (data.receivers() != 2)
            throw new AmbuloException(
                    file.name + " has " + Names.count(data.receivers(), "receiver") + "; an HRTF set needs two ears.");
        if (2L * data.measurements() * data.frames() > MOST_SAMPLES) {
            throw new AmbuloException(file.name + " has " + data.measurements() + " responses of "
                    + Numbers.rounded(data.frames() / data.sampleRateHz(), 3) + " s; cut them to at most "
                    + MOST_SAMPLES + " samples in all.");
        }
    }

    /** Turns circular responses round in time, as conjugating their spectra would. */
    private static void conjugate(Hrir hrir) {
        for (int ear = 0; ear < 2; ear++) {
            float[] before = hrir.taps(ear).clone();
            for (int i = 1; i < before.length; i++) hrir.taps(ear)[i] = before[before.length - i];
        }
    }

    private static double[] energyByFrame(List<Hrir> hrirs) {
        double[] energy = new double[hrirs.get(0).taps(0).length];
        for (Hrir hrir : hrirs) {
            for (int ear = 0; ear < 2; ear++) {
                float[] taps = hrir.taps(ear);
                for (int i = 0; i < energy.length; i++) energy[i] += taps[i] * taps[i];
            }
        }
        return energy;
    }

    /** Spectra referred to the head's centre start before time zero: turns all so that their peak is a quarter in. */
    private static void unwrap(List<Hrir> hrirs, double[] energy) {
        int frames = energy.length;
        int peak = IntStream.range(0, frames)
                .boxed()
                .max(Comparator.comparingDouble(i -> energy[i]))
                .orElseThrow();
        for (Hrir hrir : hrirs) {
            for (int ear = 0; ear < 2; ear++) {
                float[] before = hrir.taps(ear).clone();
                for (int i = 0; i < frames; i++)
                    hrir.taps(ear)[i] = before[Math.floorMod(i + peak - frames / 4, frames)];
            }
        }
    }
}
