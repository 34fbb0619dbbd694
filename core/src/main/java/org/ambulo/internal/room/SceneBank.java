package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.navigation.ResponseCuts;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A scene's responses as a bank, which cuts, treats and transforms them as it is filled. Its methods are [control]. */
final class SceneBank {
    final ResponseCuts cuts;
    final ResponseBank bank;
    final @Nullable DirectSounds direct;
    final List<String> warnings = new ArrayList<>();

    SceneBank(
            Scene scene,
            boolean align,
            Treatment treatment,
            int channels,
            Setup setup,
            KernelPath path,
            Progress progress) {
        boolean ambisonic = scene.format() != ChannelFormat.PLAIN;
        boolean splits = treatment.splitsDirect() && ambisonic;
        if (treatment.splitsDirect() && !splits)
            warnings.add(
                    scene.name() + " has plain channels, which hold no direction, so its direct sound stays panned.");
        cuts = new ResponseCuts(scene, align, splits, setup.sampleRateHz(), progress.part(0, 0.25));
        if (splits) cuts.occlusion(scene.name()).ifPresent(warnings::add);
        direct = splits ? new DirectSounds(cuts.routes(), setup.sampleRateHz()) : null;
        if (treatment.maxErrorSone() == 0) {
            bank = new ResponseBank(cuts.lengths(), channels, this::read, setup, path);
            return;
        }
        BandDecay.Analyser analyser = new BandDecay.Analyser(setup.sampleRateHz());
        List<TailTrim> trims = IntStream.range(0, cuts.lengths().length)
                .mapToObj(index -> {
                    progress.report(0.25 + 0.5 * index / cuts.lengths().length);
                    return new TailTrim(
                            Arrays.stream(cuts.read(index)).limit(channels).toArray(float[][]::new),
                            ambisonic,
                            treatment.maxErrorSone(),
                            analyser,
                            setup.sampleRateHz());
                })
                .toList();
        int[][] lengths = trims.stream().map(trim -> trim.lengths).toArray(int[][]::new);
        bank = new ResponseBank(lengths, channels, index -> trims.get(index).apply(read(index)), setup, path);
        tellOfTrims(scene.name(), trims, setup.sampleRateHz());
    }

    private float[][] read(int index) {
        float[][] taps = cuts.read(index);
        if (direct != null) direct.split(index, taps);
        return taps;
    }

    private void tellOfTrims(String name, List<TailTrim> trims, double sampleRateHz) {
        int[] whole = cuts.lengths();
        double all = IntStream.range(0, whole.length)
                .mapToDouble(i -> (double) whole[i] * trims.get(i).lengths.length)
                .sum();
        double kept = trims.stream()
                .flatMapToInt(trim -> Arrays.stream(trim.lengths))
                .asDoubleStream()
                .sum();
        int last = trims.stream()
                .mapToInt(trim -> trim.lengths[trim.lengths.length - 1])
                .max()
                .orElseThrow();
        warnings.add("max-error keeps " + Math.round(100 * kept / all) + "% of " + name + ", in "
                + Math.round(bank.bytes() / 1e6) + " MB: up to "
                + Numbers.rounded(bank.longestFrames() / sampleRateHz, 2) + " s, and "
                + Numbers.rounded(last / sampleRateHz, 2)
                + " s of all channels, for a predicted error of at most "
                + Numbers.rounded(
                        trims.stream().mapToDouble(trim -> trim.sone).max().orElseThrow(), 3)
                + " sone in steady sound.");
    }
}
