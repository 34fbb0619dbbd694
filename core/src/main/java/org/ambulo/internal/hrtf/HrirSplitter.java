package org.ambulo.internal.hrtf;

import org.ambulo.internal.dsp.RealFft;

/** Takes measured responses apart into {@link EarShape}s on the bins of a filter at the host's rate. */
final class HrirSplitter {
    /** The cepstrum needs finer bins than the filter has. */
    private static final int OVERSAMPLING = 4;

    private static final double KEPT_SECONDS = 0.004;
    private static final double RISE_SECONDS = 0.0005;
    private static final double DELAY_FROM_HZ = 200;
    private static final double DELAY_TO_HZ = 1200;

    private final double measuredHz;
    private final double hostHz;
    private final RealFft measured;
    private final RealFft host;
    private final double measuredBinHz;
    private final double hostBinHz;

    HrirSplitter(double measuredHz, double hostHz, int taps) {
        this.measuredHz = measuredHz;
        this.hostHz = hostHz;
        int size = RealFft.powerOfTwo((int) (OVERSAMPLING * KEPT_SECONDS * measuredHz));
        measured = new RealFft(size);
        host = new RealFft(OVERSAMPLING * taps);
        measuredBinHz = measuredHz / size;
        hostBinHz = hostHz / (OVERSAMPLING * taps);
    }

    /**
     * The delays have the mean of the two arrivals, and the difference that gives the pair its measured interaural phase
     * at low frequencies, which is what the ear goes by.
     */
    EarShape[] split(Hrir hrir) {
        EarShape[] ears = new EarShape[2];
        double[][] re = new double[2][measured.bins()];
        double[][] im = new double[2][measured.bins()];
        double[] arrivalSeconds = new double[2];
        for (int ear = 0; ear < 2; ear++) {
            int arrival = hrir.arrivalFrame(ear);
            measured.forward(around(hrir.taps(ear), arrival), re[ear], im[ear]);
            ears[ear] = EarShape.minimumPhase(logGains(re[ear], im[ear]), host, OVERSAMPLING);
            arrivalSeconds[ear] = (arrival + hrir.delayFrames(ear)) / measuredHz;
        }
        double leftLaterSeconds = missingDelaySeconds(re, im, ears);
        ears[0].delayFrames = (arrivalSeconds[0] + leftLaterSeconds / 2) * hostHz;
        ears[1].delayFrames = (arrivalSeconds[1] - leftLaterSeconds / 2) * hostHz;
        return ears;
    }

    /** What fits in the filter beside the delay, faded out. */
    private float[] around(float[] taps, int arrival) {
        float[] kept = new float[(int) (KEPT_SECONDS * measuredHz)];
        int first = arrival - (int) (RISE_SECONDS * measuredHz);
        for (int i = Math.max(0, -first); i < kept.length && first + i < taps.length; i++) {
            double late = Math.max(0, 4.0 * i / kept.length - 3);
            kept[i] = (float) (taps[first + i] * (late == 0 ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * late)));
        }
        return kept;
    }

    /** Above the measured band the last value holds; nothing is more than 80 dB under the peak. */
    private double[] logGains(double[] re, double[] im) {
        double[] sizes = new double[re.length];
        double floor = 1e-12;
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = Math.sqrt(re[k] * re[k] + im[k] * im[k]);
            floor = Math.max(floor, 1e-4 * sizes[k]);
        }
        double[] logs = new double[host.bins()];
        for (int k = 0; k < logs.length; k++) {
            double at = Math.min(sizes.length - 1, k * hostBinHz / measuredBinHz);
            int below = Math.min(sizes.length - 2, (int) at);
            logs[k] = Math.log(Math.max(floor, sizes[below] + (at - below) * (sizes[below + 1] - sizes[below])));
        }
        return logs;
    }

    /** The least-squares slope of the interaural phase that the minimum-phase pair, aligned on its arrivals, lacks. */
    private double missingDelaySeconds(double[][] re, double[][] im, EarShape[] ears) {
        double moment = 0;
        double inertia = 0;
        for (int k = (int) Math.ceil(DELAY_FROM_HZ / measuredBinHz); k * measuredBinHz <= DELAY_TO_HZ; k++) {
            double at = k * measuredBinHz / (OVERSAMPLING * hostBinHz);
            int below = (int) at;
            double modelled = (1 - at + below) * (ears[0].phasesRad[below] - ears[1].phasesRad[below])
                    + (at - below) * (ears[0].phasesRad[below + 1] - ears[1].phasesRad[below + 1]);
            double missing = Math.IEEEremainder(
                    Math.atan2(im[0][k], re[0][k]) - Math.atan2(im[1][k], re[1][k]) - modelled, 2 * Math.PI);
            double radPerSecond = 2 * Math.PI * k * measuredBinHz;
            moment -= missing * radPerSecond;
            inertia += radPerSecond * radPerSecond;
        }
        return moment / inertia;
    }
}
